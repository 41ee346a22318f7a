package org.hhoverify.internal.catalogue.problem;

import java.util.List;
import java.util.stream.IntStream;
import org.hhoverify.internal.check.Evidence;
import org.hhoverify.internal.experiment.RoundOff;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.reports.internal.text.Numbers;

/** Judges a history of Newton's residuals. */
public final class NewtonRate {
    /** Relative to the residual at the start. Below this, round-off bends the history. */
    private static final double TRUSTED = 1e-11;

    private NewtonRate() {}

    /** The last steps converge quadratically, down to round-off. */
    public static void judge(List<Double> history, Evidence evidence) {
        int trusted = (int) history.stream()
                .takeWhile(norm -> norm > TRUSTED * history.get(0))
                .count();
        // Round-off can only raise a residual, so the step that reaches it still bounds the order from below.
        double order = IntStream.of(trusted - 1, trusted)
                .filter(i -> i >= 2 && i < history.size())
                .mapToDouble(i ->
                        Math.log(Math.max(history.get(i), RoundOff.EPSILON * history.get(0)) / history.get(i - 1))
                                / Math.log(history.get(i - 1) / history.get(i - 2)))
                .max()
                .orElse(Double.NaN);
        evidence.atLeast(
                "order of the last steps",
                order,
                1.5,
                "halfway from linear convergence, which an inexact tangent gives, to quadratic");
        double last = history.get(history.size() - 1) / history.get(0);
        evidence.atMost(
                "final residual over the first", last, TRUSTED, "five digits above ε, for the growth of round-off");
        List<List<String>> rows = IntStream.range(0, history.size())
                .mapToObj(i -> List.of(Integer.toString(i), Numbers.scientific(history.get(i))))
                .toList();
        evidence.show(new Exhibit.Grid("Newton history", List.of("iteration", "residual"), rows));
    }
}
