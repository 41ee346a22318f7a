package org.hhoverify.internal.check;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.hhoverify.internal.methods.HybridMethod;
import org.hhoverify.internal.methods.Support;
import org.hhoverify.method.Method;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.problem.Problem;

/**
 * The method under test, and how hard to test it.
 *
 * @param shrinking whether properties shrink their counterexamples
 */
public record Subject(Method method, Profile profile, long seed, boolean shrinking) {
    public static final long DEFAULT_SEED = 2017;

    /** The method's degrees up to a limit, and its lowest in any case. */
    public List<Integer> degreesUpTo(int limit) {
        int lowest = Collections.min(method.degrees());
        return method.degrees().stream()
                .filter(degree -> degree <= Math.max(limit, lowest))
                .sorted()
                .toList();
    }

    /** Solves; the check is not applicable if the method does not take the problem. */
    public Solution solve(Problem problem, int degree) {
        Support.obstacle(method, problem, degree).ifPresent(obstacle -> {
            throw new NotApplicable(obstacle);
        });
        return method.solve(problem, degree);
    }

    /** The method with its parts in view; the check is not applicable if it has none. */
    public HybridMethod hybrid() {
        if (method instanceof HybridMethod hybrid) {
            return hybrid;
        }
        throw new NotApplicable(method.name() + " is not built from the hybrid solver's parts");
    }

    /** The method, if it claims to be the paper's. */
    public HybridMethod papers() {
        if (method instanceof HybridMethod hybrid && hybrid.isThePapers()) {
            return hybrid;
        }
        throw new NotApplicable("these numbers belong to the paper's method, not to " + method.name());
    }

    /** Random numbers that depend on the seed and the case alone, so that a check replays by itself. */
    public Random random(Object key) {
        return new Random(31 * seed + key.toString().hashCode());
    }
}
