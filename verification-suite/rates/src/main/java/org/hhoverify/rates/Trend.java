package org.hhoverify.rates;

import static org.hhoverify.rates.Verdict.FAIL;
import static org.hhoverify.rates.Verdict.INCONCLUSIVE;
import static org.hhoverify.rates.Verdict.PASS;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * The verdict on the orders of two or more successive steps. It rests on the finest steps and on where they are
 * heading, never on an average, in which good coarse levels would hide a defect that is taking over.
 */
final class Trend {
    /** How many more times a change of order is assumed to recur, when asking where the orders are heading. */
    private static final double RECURRENCES = 3;
    /** The same for a fall that gathers speed, the mark of a lower-order term: it doubles, or more, at each level. */
    private static final double RECURRENCES_OF_A_QUICKENING_FALL = 10;
    /** Two steps alone show a failure only if they miss the expected order by this share; high orders set in late. */
    private static final double CLEAR_MISS = 0.16;
    /** Printing errors to three digits moves an order by about this much. */
    private static final double ROUNDING = 0.01;

    private final double[] orders;
    private final Target target;
    private final double last;
    private final double previous;
    /** The order before the previous one; NaN if there are only two, which makes each comparison with it false. */
    private final double earlier;

    Trend(double[] orders, Target target) {
        int n = orders.length;
        this.orders = orders;
        this.target = target;
        last = orders[n - 1];
        previous = orders[n - 2];
        earlier = n > 2 ? orders[n - 3] : Double.NaN;
    }

    Finding finding() {
        if (target.isStall(last)) {
            return finding(
                    FAIL,
                    (target.isStall(-last) ? "The error stalls" : "The error grows")
                            + " instead of falling at order %s");
        }
        return target.isReachedBy(last) ? whenReached() : whenShort();
    }

    private Finding whenReached() {
        if (!isConfirmed()) {
            return finding(INCONCLUSIVE, "The orders are still climbing, and only the last reaches the expected %s");
        }
        if (!target.isReachedBy(heading())) {
            return finding(INCONCLUSIVE, "The orders are falling, and may end below the expected %s");
        }
        return finding(
                PASS,
                target.isExceededBy(Math.min(last, previous))
                        ? "The order is faster than the expected %s"
                        : "The order reaches the expected %s");
    }

    private Finding whenShort() {
        if (target.isReachedBy(previous)) {
            return finding(
                    INCONCLUSIVE,
                    "The last order drops below the expected %s, through scatter or a defect that is taking over");
        }
        if (isClimbing()) {
            return finding(INCONCLUSIVE, "The orders are still climbing toward the expected %s");
        }
        if (orders.length == 2 && last > (1 - CLEAR_MISS) * target.order()) {
            return finding(
                    INCONCLUSIVE,
                    "The orders are somewhat below the expected %s, but three levels cannot show that they have settled");
        }
        return finding(
                FAIL,
                (previous - last > target.tolerance() / 2 ? "The order has fallen" : "The order has settled")
                        + " below the expected %s");
    }

    /** One good step can be luck: the one before must come near, and together they must do well enough. */
    private boolean isConfirmed() {
        double tolerance = target.tolerance();
        return target.isReachedBy(previous + tolerance)
                && (target.isReachedBy((previous + last) / 2) || target.isReachedBy(last - tolerance / 2));
    }

    /** Where the orders end if their last fall goes on, leaving out the part of it that scatter explains. */
    private double heading() {
        double scatter = Math.min(scatter(), previous - last);
        double fall = previous - last - scatter;
        if (fall <= 0) {
            return last;
        }
        double end = last + scatter / 2;
        double fallBefore = earlier - previous;
        // Coming down from above is how a higher-order term fades: by a steady ratio, ½ if nothing shows otherwise.
        double recurrences = orders.length == 2 ? 1 : fallBefore > 1.5 * fall ? fall / (fallBefore - fall) : 2;
        // Sinking further below the expected order is how a lower-order term takes over.
        double sinking = Math.min(fall, target.order() - end);
        boolean quickening = fallBefore > -ROUNDING && fall > 1.5 * fallBefore;
        return end
                - Math.max(recurrences * fall, (quickening ? RECURRENCES_OF_A_QUICKENING_FALL : RECURRENCES) * sinking);
    }

    /** The largest fall of order for which the series itself gives evidence of being scatter. */
    private double scatter() {
        if (orders.length == 2) {
            return 0;
        }
        // A level that is too good raises the order before it and lowers the one after it, by as much. Smooth
        // convergence would have closed at most three quarters of the gap to the expected order in that step.
        double smooth = Math.max(earlier, target.order() - (target.order() - earlier) / 4);
        double scatter = Math.max(0, 2 * (previous - smooth));
        for (int i = orders.length - 3;
                i > 0 && target.isMatchedBy(orders[i - 1]) && target.isMatchedBy(orders[i]);
                i--) {
            double into = orders[i] - orders[i - 1];
            double out = orders[i + 1] - orders[i];
            if (into * out < 0) {
                scatter = Math.max(scatter, Math.min(Math.abs(into), Math.abs(out)));
            }
        }
        return scatter;
    }

    private boolean isClimbing() {
        // After a dip, part of a rise only makes up for the dip.
        boolean dip = earlier > previous && !target.isReachedBy(earlier);
        double rise = last - (dip ? (earlier + previous) / 2 : previous);
        boolean unabated = orders.length == 2
                ? rise > target.tolerance()
                : rise > target.tolerance() / 2 && previous > earlier && rise > 0.75 * (previous - earlier);
        return unabated || target.isReachedBy(last + RECURRENCES * rise);
    }

    private Finding finding(Verdict verdict, String sentence) {
        String shown = Arrays.stream(orders, Math.max(0, orders.length - 3), orders.length)
                .mapToObj(order -> String.format(Locale.ROOT, "%.2f", Math.abs(order) < 0.005 ? 0 : order))
                .collect(Collectors.joining(", "));
        return new Finding(
                verdict, sentence.replace("%s", target.toString()) + ": the finest steps give " + shown + ".");
    }
}
