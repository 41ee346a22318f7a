package org.hhoverify.internal.methods;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hhoverify.method.Method;
import org.hhoverify.solver.problem.Problem;

/** Asks a method whether it can take a problem. */
public final class Support {
    private Support() {}

    /** Why the method cannot solve this problem at this degree; empty if it can. */
    public static Optional<String> obstacle(Method method, Problem problem, int degree) {
        if (!method.degrees().contains(degree)) {
            return Optional.of(method.name() + " has no degree " + degree + ", only " + method.degrees());
        }
        if (!method.supports(problem.mesh())) {
            return Optional.of(method.name() + " does not support this mesh");
        }
        if (!IntStream.range(0, problem.mesh().cellCount())
                .mapToObj(problem::law)
                .distinct()
                .allMatch(method::supports)) {
            return Optional.of(method.name() + " does not support this law");
        }
        return Optional.empty();
    }
}
