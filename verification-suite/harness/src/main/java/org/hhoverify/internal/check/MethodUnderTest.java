package org.hhoverify.internal.check;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.NotApplicable;
import org.hhoverify.internal.experiment.SolveObserver;
import org.hhoverify.internal.experiment.SolverCommand;
import org.hhoverify.method.Capability;
import org.hhoverify.method.Method;

/**
 * The method under test, and how hard to test it.
 *
 * @param shrinking whether properties shrink their counterexamples
 */
public record MethodUnderTest(Method method, Profile profile, long seed, boolean shrinking, SolveObserver observer) {
    public static final long DEFAULT_SEED = 2017;

    public MethodUnderTest(Method method, Profile profile, long seed, boolean shrinking) {
        this(method, profile, seed, shrinking, SolveObserver.NONE);
    }

    public MethodUnderTest observedBy(SolveObserver other) {
        return new MethodUnderTest(method, profile, seed, shrinking, other);
    }

    /** The method's degrees up to a limit, and its lowest in any case. */
    public List<Integer> degreesUpTo(int limit) {
        // A degree that claims no order, as 0 often is, has nothing to be checked for.
        List<Integer> ordered = method.degrees().stream()
                .filter(degree -> method.strainOrder(degree) > 0)
                .toList();
        List<Integer> degrees = ordered.isEmpty() ? method.degrees() : ordered;
        int lowest = Collections.min(degrees);
        return degrees.stream()
                .filter(degree -> degree <= Math.max(limit, lowest))
                .sorted()
                .toList();
    }

    /** Whether the method runs outside Java. */
    public boolean isCommand() {
        return method instanceof SolverCommand;
    }

    public MethodAtDegree at(int degree) {
        return new MethodAtDegree(method, degree, observer);
    }

    /** The method; the check is not applicable unless it declares the capability. */
    public Method with(Capability needed) {
        NotApplicable.unless(method, needed);
        return method;
    }

    /** Random numbers that depend on the seed and the case alone, so that a check replays by itself. */
    public Random random(Object key) {
        return new Random(31 * seed + key.toString().hashCode());
    }
}
