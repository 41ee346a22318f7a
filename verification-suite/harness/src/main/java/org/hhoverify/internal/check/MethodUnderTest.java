package org.hhoverify.internal.check;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.hhoverify.internal.experiment.Abilities;
import org.hhoverify.internal.experiment.JavaSolver;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.NotApplicable;
import org.hhoverify.internal.experiment.Solver;
import org.hhoverify.method.Capability;
import org.hhoverify.method.Method;

/**
 * The solver under test, and how hard to test it.
 *
 * @param shrinking whether properties shrink their counterexamples
 * @param fewDigits whether it gets the problems whose ids end in {@link Tags#FEW_DIGITS}
 */
public record MethodUnderTest(Solver solver, Profile profile, long seed, boolean shrinking, boolean fewDigits) {
    public static final long DEFAULT_SEED = 2017;

    public MethodUnderTest(Solver solver, Profile profile, long seed, boolean shrinking) {
        this(solver, profile, seed, shrinking, solver.abilities().digits().isPresent());
    }

    public MethodUnderTest(Method method, Profile profile, long seed, boolean shrinking) {
        this(new JavaSolver(method), profile, seed, shrinking);
    }

    public Abilities abilities() {
        return solver.abilities();
    }

    /** The method's degrees up to a limit, and its lowest in any case. */
    public List<Integer> degreesUpTo(int limit) {
        // A degree that claims no order, as 0 often is, has no order to be checked for.
        List<Integer> ordered =
                abilities().degrees().stream().filter(k -> at(k).order() > 0).toList();
        List<Integer> degrees = ordered.isEmpty() ? abilities().degrees() : ordered;
        int lowest = Collections.min(degrees);
        return degrees.stream()
                .filter(degree -> degree <= Math.max(limit, lowest))
                .sorted()
                .toList();
    }

    public MethodAtDegree at(int degree) {
        return new MethodAtDegree(solver, degree);
    }

    /** The solver's insides; the check is not applicable unless it declares the capability. */
    public Method with(Capability needed) {
        return NotApplicable.unless(solver, needed);
    }

    /** Random numbers that depend on the seed and the case alone, so that a check replays by itself. */
    public Random random(Object key) {
        return new Random(31 * seed + key.toString().hashCode());
    }
}
