package org.hhoverify.rates;

import static org.hhoverify.rates.Verdict.FAIL;
import static org.hhoverify.rates.Verdict.INCONCLUSIVE;
import static org.hhoverify.rates.Verdict.PASS;

import java.util.Locale;

/**
 * The verdict on a series of steps. It rests on the finest steps and on where they are heading, never on an average,
 * in which good coarse levels would hide a defect that is taking over.
 */
record Trend(Steps steps, Window window, Target target) {
    /** A change of order is followed this many levels on: about as far as anyone refines. */
    private static final double LEVELS_AHEAD = 3;

    /** A term of lower order makes the fall grow. Growing by three quarters a level, it adds up to this many falls. */
    private static final double GROWING_FALLS = 10;

    /** A rise that keeps this share of the one before is not fading, as one that halves with h would. */
    private static final double UNABATED = 0.75;

    /** Three levels show a failure only if they miss by this share of the order: half an order at order three. */
    private static final double CLEAR_MISS = 0.16;

    /** Errors of three digits move an order by this much, so a smaller rise is none. */
    private static final double NO_CHANGE = 0.01;

    Finding finding() {
        return target.isReachedBy(last()) ? whenReached() : whenShort();
    }

    private Finding whenReached() {
        // One good step can be luck.
        if (!target.isReachedBy(previous() + target.tolerance()) || !target.isReachedBy(window.order())) {
            return finding(INCONCLUSIVE, "The orders are still climbing, and only the last reaches the expected %s");
        }
        if (!target.isReachedBy(heading()) && !steps.areStraightAt(target)) {
            return finding(INCONCLUSIVE, "The orders are falling, and may end below the expected %s");
        }
        return finding(
                PASS,
                target.isExceededBy(Math.min(last(), previous()))
                        ? "The order is faster than the expected %s"
                        : "The order reaches the expected %s");
    }

    private Finding whenShort() {
        int n = steps.last();
        if (!steps.surelyMiss(target.bound())) {
            return steps.scatter(n) == 0
                    ? uncertain()
                    : finding(
                            INCONCLUSIVE,
                            String.format(
                                    Locale.ROOT,
                                    "The steps scatter around %.2f, too widely to show whether the order is the expected %%s",
                                    steps.meanOrder()));
        }
        if (target.isStall(last())) {
            String what = target.isStall(-last()) ? "The error stalls" : "The error grows";
            return finding(FAIL, what + " instead of falling at order %s");
        }
        if (target.isReachedBy(previous())) {
            return finding(
                    INCONCLUSIVE,
                    "The last order drops below the expected %s, through scatter or a defect that is taking over");
        }
        if (isClimbing()) {
            return finding(INCONCLUSIVE, "The orders are still climbing toward the expected %s");
        }
        if (n == 1 && last() > (1 - CLEAR_MISS) * target.order()) {
            return finding(
                    INCONCLUSIVE,
                    "The orders are somewhat below the expected %s, but three levels cannot show that they have settled");
        }
        if (!steps.surelyMissedBefore(target.bound())) {
            return uncertain();
        }
        String how = previous() - last() > target.tolerance() / 2 ? "The order has fallen" : "The order has settled";
        return finding(FAIL, how + " below the expected %s");
    }

    /**
     * Where the orders end if their last fall goes on. Down to the expected order, a fall is a term of higher order
     * that fades: it halves with h, so as much again is to come, and half more if it has gone on for two steps. Below,
     * nothing fades: the fall recurs at each level, and grows if it has gone on.
     */
    private double heading() {
        double fall = Math.max(0, -steps.sureChange());
        double below = Math.min(fall, target.order() - last());
        boolean goesOn = changeBefore() < NO_CHANGE;
        return last() - (goesOn ? Math.max(1.5 * fall, GROWING_FALLS * below) : Math.max(fall, LEVELS_AHEAD * below));
    }

    private boolean isClimbing() {
        // Among short orders, a rise that only makes up for a dip is no climb.
        double earlier = previous() - changeBefore();
        double rise = last() - (earlier > previous() && !target.isReachedBy(earlier) ? earlier : previous());
        boolean unabated = steps.last() == 1
                ? rise > target.tolerance()
                : rise > target.tolerance() / 2 && changeBefore() > 0 && rise > UNABATED * changeBefore();
        return unabated || target.isReachedBy(last() + LEVELS_AHEAD * rise);
    }

    private double last() {
        return steps.order(steps.last());
    }

    private double previous() {
        return steps.order(steps.last() - 1);
    }

    /** NaN on three levels, which makes each comparison with it false. */
    private double changeBefore() {
        return steps.last() > 1 ? previous() - steps.order(steps.last() - 2) : Double.NaN;
    }

    private Finding uncertain() {
        return finding(INCONCLUSIVE, "The levels are too uncertain to show whether the order is the expected %s")
                .adding("Too few digits, round-off, a solver's tolerance or a coarse outline can cause that.");
    }

    private Finding finding(Verdict verdict, String sentence) {
        return new Finding(verdict, sentence.replace("%s", target.toString()) + ": " + steps + ".");
    }
}
