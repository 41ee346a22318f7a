package org.hhoverify.internal.catalogue.engine;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hhoverify.internal.check.CheckDefinition;
import org.hhoverify.internal.check.Evidence;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.internal.check.Orders;
import org.hhoverify.internal.check.ProblemSequence;
import org.hhoverify.internal.check.Reproduction;
import org.hhoverify.internal.experiment.Job;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.problem.ProblemOnMesh;

/** The base of a class of checks. An expectation finds fresh evidence to fill. */
public abstract class Checks {
    private final CurrentRun run = CurrentRun.get();
    protected final MethodUnderTest underTest = run.underTest();
    protected Evidence evidence = new Evidence();

    protected final void expect(CheckDefinition check) {
        if (run.stated() == null) {
            check.expectation().accept(run.solutions(), evidence);
            return;
        }
        // It is judged later, and its cases must then still find this run's solver.
        run.stated()
                .add(new CheckDefinition(
                        check.jobs(),
                        (solutions, fresh) -> run.during(() -> {
                            evidence = fresh;
                            check.expectation().accept(solutions, fresh);
                            return fresh;
                        })));
    }

    protected final void expect(List<Job> jobs, Consumer<List<SolvedProblem>> expectation) {
        expect(new CheckDefinition(
                jobs,
                (solutions, fresh) ->
                        expectation.accept(jobs.stream().map(solutions).toList())));
    }

    protected final void expect(int degree, Stream<ProblemOnMesh> problems, Consumer<List<SolvedProblem>> expectation) {
        expect(problems.map(underTest.at(degree)::job).toList(), expectation);
    }

    protected final void expect(int degree, ProblemOnMesh problem, Consumer<SolvedProblem> expectation) {
        expect(degree, Stream.of(problem), solves -> expectation.accept(solves.get(0)));
    }

    /** The errors along the sequence fall at the orders that the method claims. */
    protected final void expectOrders(int degree, ProblemSequence sequence) {
        expect(sequence.check(underTest.at(degree), Orders.claimedBy(underTest.at(degree))));
    }

    /** The exact solutions come back to round-off. */
    protected final void expectReproduction(int degree, ProblemOnMesh... problems) {
        expect(ProblemSequence.of(List.of(problems)).check(underTest.at(degree), Reproduction.TO_ROUND_OFF));
    }
}
