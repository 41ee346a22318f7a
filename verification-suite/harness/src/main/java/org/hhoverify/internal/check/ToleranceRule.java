package org.hhoverify.internal.check;

import java.util.List;
import org.hhoverify.internal.experiment.MeasuredLevel;
import org.hhoverify.internal.experiment.Uncertainty;
import org.hhoverify.internal.result.Status;

/**
 * Chooses how much of a solver's tolerance its levels are judged with. That uncertainty is a worst case, often a
 * hundred times the truth. So a pass takes as little of it as will do, and a failure must stand with all of it.
 */
final class ToleranceRule {
    private ToleranceRule() {}

    static void judge(Expectation expectation, List<MeasuredLevel> levels, Evidence evidence) {
        List<MeasuredLevel> exact = asIfExact(levels);
        if (exact.equals(levels)) {
            expectation.judge(levels, evidence);
            return;
        }
        List<MeasuredLevel> excused = upTo(Uncertainty.MOST_EXCUSED, levels);
        Status ifExact = status(expectation, exact);
        if (ifExact != Status.PASS && status(expectation, excused) == Status.PASS) {
            expectation.judge(excused, evidence);
        } else if (ifExact != Status.FAIL) {
            expectation.judge(exact, evidence);
        } else {
            expectation.judge(levels, evidence);
            if (evidence.status() != Status.FAIL) {
                evidence.leaveOpen(Uncertainty.TOO_LOOSE);
            }
        }
    }

    /** These also decide on a finer mesh, which cannot lift a doubt that the tolerance casts. */
    static List<MeasuredLevel> asIfExact(List<MeasuredLevel> levels) {
        return upTo(0, levels);
    }

    private static List<MeasuredLevel> upTo(double share, List<MeasuredLevel> levels) {
        return levels.stream().map(level -> level.withToleranceUpTo(share)).toList();
    }

    private static Status status(Expectation expectation, List<MeasuredLevel> levels) {
        Evidence trial = new Evidence();
        expectation.judge(levels, trial);
        return trial.status();
    }
}
