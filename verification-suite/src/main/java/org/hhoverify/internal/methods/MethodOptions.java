package org.hhoverify.internal.methods;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.hhoverify.solver.internal.hho.Settings;
import org.hhoverify.solver.internal.parallel.Workers;

/** What the command line may set of a built-in method. */
public record MethodOptions(OptionalDouble gamma, OptionalInt quadratureDegree, int threads) {
    public static final MethodOptions DEFAULTS = new MethodOptions(
            OptionalDouble.empty(), OptionalInt.empty(), Runtime.getRuntime().availableProcessors());

    public Settings settings(int degree) {
        return new Settings(degree, gamma, quadratureDegree);
    }

    public Workers workers() {
        return new Workers(threads);
    }
}
