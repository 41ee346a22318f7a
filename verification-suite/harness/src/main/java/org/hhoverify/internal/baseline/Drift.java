package org.hhoverify.internal.baseline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hhoverify.internal.baseline.Pairing.Pair;
import org.hhoverify.internal.result.Measurement;
import org.hhoverify.internal.result.Measurement.Relation;
import org.hhoverify.internal.result.Series;
import org.hhoverify.reports.internal.text.Numbers;

/** How one series has moved on the meshes that both sides have. With error = C h^p, either the order p moved, or C. */
final class Drift {
    static final double RELATIVE_ERROR_TOLERANCE = 1e-3;
    static final String ERROR_BASIS =
            "The same discretisation repeats its errors up to round-off, which the series' floor"
                    + " allows for, and up to Newton's stopping error, which lies far below 0.1%.";
    private static final double ORDER_TOLERANCE = 0.05;
    private static final String ORDER_BASIS =
            "Errors that repeat to 0.1% shift an order by 0.003 over one halving of h;"
                    + " a real loss of order is 0.5 or more.";
    private static final String NEWTON_BASIS =
            "Round-off changes a count only if a residual lies on the stopping threshold.";

    private final Recorded old;
    private final Series now;
    private final List<Pair<Recorded.Level, Series.Level>> levels;
    private final List<Pair<Recorded.Level, Series.Level>> aboveFloor;

    Drift(Recorded old, Series now, List<Pair<Recorded.Level, Series.Level>> levels) {
        this.old = old;
        this.now = now;
        this.levels = levels;
        aboveFloor = levels.stream()
                .filter(level -> !(isRoundOff(level.old().error())
                        && isRoundOff(level.now().error())))
                .toList();
    }

    /** All of them hold exactly when there is no {@linkplain #findings finding}. */
    List<Measurement> measurements() {
        return List.of(orderShift(), errorChange(), newtonChange());
    }

    /** What moved and by how much, in words. */
    List<String> findings() {
        List<String> findings = new ArrayList<>();
        if (aboveFloor.stream()
                .anyMatch(level ->
                        !Double.isFinite(level.old().error() + level.now().error()))) {
            findings.add("an error is not finite (" + largestMove() + ")");
        } else if (!orderShift().holds()) {
            double shift = shift();
            String ends = Double.isFinite(old.order())
                    ? ", from " + Numbers.fixed(old.order(), 2) + " to " + Numbers.fixed(old.order() + shift, 2)
                    : "";
            findings.add("the order moved by " + (shift > 0 ? "+" : "") + Numbers.fixed(shift, 2) + ends);
        } else if (!errorChange().holds()) {
            findings.add("the constant moved: the errors are " + factors() + " times the baseline's (" + largestMove()
                    + ")");
        }
        levels.stream()
                .filter(level -> newtonChange(level) > 0)
                .max(Comparator.comparingInt(Drift::newtonChange))
                .ifPresent(level -> findings.add(
                        "the Newton count moved from " + newton(level.old().newton()) + " to "
                                + newton(level.now().newtonIterations()) + " on "
                                + level.now().mesh()));
        return findings;
    }

    private Measurement orderShift() {
        return new Measurement(
                now.name() + ": shift of the order", Math.abs(shift()), Relation.AT_MOST, ORDER_TOLERANCE, ORDER_BASIS);
    }

    private Measurement errorChange() {
        double largest = aboveFloor.stream().mapToDouble(this::change).max().orElse(0);
        return new Measurement(
                now.name() + ": relative change of an error",
                largest,
                Relation.AT_MOST,
                RELATIVE_ERROR_TOLERANCE,
                ERROR_BASIS);
    }

    private Measurement newtonChange() {
        int largest = levels.stream().mapToInt(Drift::newtonChange).max().orElse(0);
        return new Measurement(now.name() + ": change of a Newton count", largest, Relation.AT_MOST, 0, NEWTON_BASIS);
    }

    /**
     * The change of the judged order, where both sides judged the same meshes. Otherwise the slope of log(new/old)
     * against log h between the two finest levels, if their errors moved at all.
     */
    private double shift() {
        boolean sameMeshes = levels.size() == old.levels().size()
                && levels.size() == now.levels().size();
        double judged = now.order() - old.order();
        if (sameMeshes && !aboveFloor.isEmpty() && Double.isFinite(judged) && Math.abs(judged) > ORDER_TOLERANCE) {
            return judged;
        }
        List<Pair<Recorded.Level, Series.Level>> clear = aboveFloor.stream()
                .filter(level -> !isRoundOff(level.old().error())
                        && !isRoundOff(level.now().error()))
                .toList();
        if (clear.size() < 2) {
            return 0;
        }
        Pair<Recorded.Level, Series.Level> coarse = clear.get(clear.size() - 2);
        Pair<Recorded.Level, Series.Level> fine = clear.get(clear.size() - 1);
        if (Math.max(change(coarse), change(fine)) <= RELATIVE_ERROR_TOLERANCE) {
            return sameMeshes && Double.isFinite(judged) ? judged : 0;
        }
        double slope = Math.log(ratio(coarse) / ratio(fine))
                / Math.log(coarse.now().h() / fine.now().h());
        return Double.isFinite(slope) ? slope : 0;
    }

    /** The part of the change that round-off cannot explain, relative to the old error. */
    private double change(Pair<Recorded.Level, Series.Level> level) {
        double excess = Math.abs(level.now().error() - level.old().error()) - floor();
        return excess <= 0 ? 0 : excess / Math.max(Math.abs(level.old().error()), floor());
    }

    private String factors() {
        String least = Numbers.brief(
                aboveFloor.stream().mapToDouble(Drift::ratio).min().orElseThrow());
        String most = Numbers.brief(
                aboveFloor.stream().mapToDouble(Drift::ratio).max().orElseThrow());
        return least.equals(most) ? least : least + " to " + most;
    }

    private String largestMove() {
        Pair<Recorded.Level, Series.Level> level = aboveFloor.stream()
                .max(Comparator.comparingDouble(this::change))
                .orElseThrow();
        return "from " + Numbers.scientific(level.old().error()) + " to "
                + Numbers.scientific(level.now().error()) + " on " + level.now().mesh();
    }

    private double floor() {
        return Double.isFinite(now.floor()) ? Math.max(0, now.floor()) : 0;
    }

    private boolean isRoundOff(double error) {
        return Math.abs(error) <= floor();
    }

    private static double ratio(Pair<Recorded.Level, Series.Level> level) {
        return level.now().error() / level.old().error();
    }

    private static int newtonChange(Pair<Recorded.Level, Series.Level> level) {
        return Math.abs(level.now().newtonIterations() - level.old().newton());
    }

    private static String newton(int count) {
        return count < 0 ? "unknown" : Integer.toString(count);
    }
}
