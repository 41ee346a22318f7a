package org.hhoverify.internal.baseline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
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

    /** The file keeps six digits of h. */
    private static final double RELATIVE_SIZE_TOLERANCE = 1e-5;

    /** One mesh, before and after. */
    private record Move(Recorded.Level old, Series.Level now) {
        double before() {
            return old.error();
        }

        double after() {
            return now.error();
        }

        double ratio() {
            return after() / before();
        }

        int newtonChange() {
            return Math.abs(now.newtonIterations() - old.newton());
        }

        boolean meshChanged() {
            return old.unknowns() != now.unknowns() || Math.abs(now.h() - old.h()) > RELATIVE_SIZE_TOLERANCE * now.h();
        }
    }

    private final Recorded old;
    private final Series now;
    private final List<Move> levels;
    private final List<Move> aboveFloor;

    Drift(Recorded old, Series now, List<Pair<Recorded.Level, Series.Level>> pairs) {
        this.old = old;
        this.now = now;
        levels = pairs.stream().map(pair -> new Move(pair.old(), pair.now())).toList();
        aboveFloor = levels.stream()
                .filter(level -> !(isRoundOff(level.before()) && isRoundOff(level.after())))
                .toList();
    }

    /** Each one that does not hold has a {@linkplain #findings finding}. */
    List<Measurement> measurements() {
        return List.of(orderShift(), errorChange(), newtonChange());
    }

    /** What moved and by how much, in words. */
    List<String> findings() {
        List<String> findings = new ArrayList<>();
        if (aboveFloor.stream().anyMatch(level -> !Double.isFinite(level.before() + level.after()))) {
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
                .filter(level -> level.newtonChange() > 0)
                .max(Comparator.comparingInt(Move::newtonChange))
                .ifPresent(level -> findings.add(
                        "the Newton count moved from " + newton(level.old().newton()) + " to "
                                + newton(level.now().newtonIterations()) + " on "
                                + level.now().mesh()));
        levels.stream()
                .filter(Move::meshChanged)
                .findFirst()
                .ifPresent(level ->
                        findings.add("the discretisation on " + level.now().mesh() + " changed from "
                                + size(level.old().h(), level.old().unknowns()) + " to "
                                + size(level.now().h(), level.now().unknowns())));
        return findings;
    }

    private Measurement orderShift() {
        return atMost("shift of the order", Math.abs(shift()), ORDER_TOLERANCE, ORDER_BASIS);
    }

    private Measurement errorChange() {
        double largest = aboveFloor.stream().mapToDouble(this::change).max().orElse(0);
        return atMost("relative change of an error", largest, RELATIVE_ERROR_TOLERANCE, ERROR_BASIS);
    }

    private Measurement newtonChange() {
        int largest = levels.stream().mapToInt(Move::newtonChange).max().orElse(0);
        return atMost("change of a Newton count", largest, 0, NEWTON_BASIS);
    }

    private Measurement atMost(String what, double value, double bound, String basis) {
        return new Measurement(now.name() + ": " + what, value, Relation.AT_MOST, bound, basis);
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
        List<Move> clear = aboveFloor.stream()
                .filter(level -> !isRoundOff(level.before()) && !isRoundOff(level.after()))
                .toList();
        if (clear.size() < 2) {
            return 0;
        }
        Move coarse = clear.get(clear.size() - 2);
        Move fine = clear.get(clear.size() - 1);
        if (Math.max(change(coarse), change(fine)) <= RELATIVE_ERROR_TOLERANCE) {
            return sameMeshes && Double.isFinite(judged) ? judged : 0;
        }
        double slope = Math.log(coarse.ratio() / fine.ratio())
                / Math.log(coarse.now().h() / fine.now().h());
        return Double.isFinite(slope) ? slope : 0;
    }

    /** The part of the change that round-off cannot explain, relative to the old error. */
    private double change(Move level) {
        double excess = Math.abs(level.after() - level.before()) - floor();
        return excess <= 0 ? 0 : excess / Math.max(Math.abs(level.before()), floor());
    }

    private String factors() {
        DoubleSummaryStatistics ratios =
                aboveFloor.stream().mapToDouble(Move::ratio).summaryStatistics();
        String least = Numbers.brief(ratios.getMin());
        String most = Numbers.brief(ratios.getMax());
        return least.equals(most) ? least : least + " to " + most;
    }

    private String largestMove() {
        Move level = Collections.max(aboveFloor, Comparator.comparingDouble(this::change));
        return "from " + Numbers.scientific(level.before()) + " to " + Numbers.scientific(level.after()) + " on "
                + level.now().mesh();
    }

    private double floor() {
        return Double.isFinite(now.floor()) ? Math.max(0, now.floor()) : 0;
    }

    private boolean isRoundOff(double error) {
        return Math.abs(error) <= floor();
    }

    private static String size(double h, long unknowns) {
        return "h = " + Numbers.brief(h, 6) + " with " + Numbers.count(unknowns, "unknown");
    }

    private static String newton(int count) {
        return count < 0 ? "unknown" : Integer.toString(count);
    }
}
