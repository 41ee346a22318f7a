package org.hhoverify.rates;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The round-off floor of a series.
 *
 * @param height errors up to this can be round-off
 * @param doubt a stall up to this is not well above round-off, so it neither passes nor fails
 */
record Floor(double height, double doubt, boolean stated) {
    /** Round-off after a linear solve, relative to a solution of size one, or to the errors if they are larger. */
    private static final double ROUND_OFF = 1e-11;
    /** Small errors may only mean small units, so a stall counts as round-off only this far below the largest error. */
    private static final double LEAST_FALL = 1e-6;
    /** A stall is in doubt up to this many times a stated floor, and up to its square times one that is only assumed. */
    private static final double DOUBT = 10;

    static Floor stated(double height) {
        if (!(height >= 0 && Double.isFinite(height))) {
            throw new IllegalArgumentException("the floor must be finite and not negative, not " + height);
        }
        return new Floor(height, DOUBT * height, true);
    }

    static Floor assumedFor(List<Level> levels) {
        double[] errors = levels.stream().mapToDouble(Level::value).sorted().toArray();
        double largest = errors.length == 0 ? 0 : errors[errors.length - 1];
        // The third largest error sets the scale, so that a coarse level that blew up cannot raise the floor.
        double roundOff = ROUND_OFF * Math.max(1, errors.length < 3 ? 0 : errors[errors.length - 3]);
        boolean exact = largest <= roundOff && !fallsSteadily(levels);
        return new Floor(
                exact ? roundOff : Math.min(roundOff, LEAST_FALL * largest),
                DOUBT * DOUBT * ROUND_OFF * Math.max(1, largest),
                false);
    }

    /** Whether a failure of these steps may be round-off, as a floor is only an estimate. */
    boolean mayExplain(Steps steps, Target target) {
        List<Level> levels = steps.levels();
        return (target.isStall(steps.order(steps.last()))
                        && levels.get(levels.size() - 1).value() <= doubt)
                || (!stated && levels.stream().allMatch(level -> level.value() <= ROUND_OFF));
    }

    boolean covers(Level level) {
        return level.value() <= height;
    }

    /** Whether the series ends before this level. Below a floor that is only assumed, a good step still counts. */
    boolean ends(Level coarser, Level level, Target target) {
        return covers(level) && (stated || level.value() == 0 || !target.isReachedBy(level.orderFrom(coarser)));
    }

    /** A level below a floor that is only assumed is in use because its step is good, so it is no round-off. */
    Level addTo(Level level) {
        return covers(level) ? level : level.uncertainByAtLeast(height);
    }

    /** Round-off does not fall at a steady order, one that stays within half of itself, as the mesh is refined. */
    private static boolean fallsSteadily(List<Level> levels) {
        DoubleSummaryStatistics orders = Arrays.stream(Level.orders(levels)).summaryStatistics();
        return orders.getCount() > 0 && orders.getMin() > Target.STALL && orders.getMax() < 1.5 * orders.getMin();
    }
}
