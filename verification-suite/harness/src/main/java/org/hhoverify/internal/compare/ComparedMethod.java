package org.hhoverify.internal.compare;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.experiment.NotApplicable;
import org.hhoverify.internal.experiment.Solver;

/**
 * A method at one degree.
 *
 * @param number the same for a method in every case; it picks the colour
 * @param factory makes the method; only a built-in one takes the options
 */
public record ComparedMethod(
        String method,
        int degree,
        int number,
        String label,
        boolean isBuiltIn,
        Function<MethodOptions, Solver> factory) {

    /** On one thread, if it is built in. */
    public MethodAtDegree with(OptionalDouble gamma) {
        if (gamma.isPresent() && !isBuiltIn) {
            throw new NotApplicable("γ can be set for the built-in methods only");
        }
        return new MethodAtDegree(factory.apply(new MethodOptions(gamma, OptionalInt.empty(), 1)), degree);
    }
}
