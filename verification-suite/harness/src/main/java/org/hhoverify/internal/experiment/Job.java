package org.hhoverify.internal.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.internal.problem.ProblemOnMesh;
import org.hhoverify.solver.problem.VectorField;

/** One problem for one method. Equal jobs have the same solution. */
public record Job(MethodAtDegree method, ProblemOnMesh problem, Optional<VectorField> guess) {
    public PosedProblem posed() {
        return problem.posed();
    }

    /** Why the method cannot take it; empty if it can. */
    public Optional<String> obstacle() {
        return method.obstacle(posed());
    }

    /** Solves it now, as a batch of one. */
    public SolvedProblem solve() {
        return read(() -> method.solver().submit(List.of(this)).get(0).get());
    }

    /** Takes its answer. The check is not applicable if there is an obstacle. */
    public SolvedProblem read(Supplier<Answer> submitted) {
        obstacle().ifPresent(obstacle -> {
            throw new NotApplicable(obstacle);
        });
        long start = System.nanoTime();
        Answer answer = submitted.get();
        return new SolvedProblem(method, posed(), answer, (System.nanoTime() - start) * 1e-9);
    }
}
