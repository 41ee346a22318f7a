package org.hhoverify.internal.diagnosis;

import java.util.List;
import java.util.function.Consumer;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.NotApplicable;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.problem.PosedProblem;

/**
 * The way of the probes to the solver.
 *
 * @param runAhead runs side by side the jobs that some work announces; it does nothing for a method in Java
 */
record Solves(MethodAtDegree experiment, Consumer<Runnable> runAhead) {
    SolvedProblem one(PosedProblem posed) {
        return experiment.solve(posed);
    }

    List<SolvedProblem> all(List<PosedProblem> problems) {
        runAhead.accept(() -> {
            try {
                experiment.announce(() -> problems);
            } catch (NotApplicable collected) {
                // That is how a command ends the work whose jobs it has noted.
            }
        });
        return experiment.solveAll(problems);
    }

    boolean takes(PosedProblem posed) {
        return experiment.obstacle(posed).isEmpty();
    }
}
