package org.hhoverify.internal.check;

import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.internal.result.CheckResult;

/** Is told how a run goes. The solves between a check's start and its result are that check's. */
public interface RunObserver {
    default void started(Heading check) {}

    default void asked(PosedProblem posed, int degree) {}

    default void solved(SolvedProblem solved) {}

    /** Just before the result of a check that ran to its end. */
    default void measured(Evidence evidence) {}

    default void checked(CheckResult result) {}
}
