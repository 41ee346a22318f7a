package org.hhoverify.rates;

import java.util.Arrays;
import java.util.List;

/** The asymptotic window: the finest levels whose orders agree, and the order fitted to them. */
record Window(List<Level> levels, double order, double uncertainty) {
    static final Window NONE = new Window(List.of(), Double.NaN, Double.NaN);

    /**
     * Starts from the finest three levels, and takes in coarser ones while their orders agree. A window never puts its
     * order on the other side of the bound from the finest step, so that the order shown is the one that was judged.
     */
    static Window of(List<Level> usable, Target target) {
        int n = usable.size();
        if (n < 3) {
            return n < 2 ? NONE : new Window(usable, slope(usable), Double.NaN);
        }
        double[] orders = Level.orders(usable);
        double finest = orders[n - 2];
        double centre = slope(usable.subList(n - 3, n));
        double agreement =
                Math.max(target.tolerance() / 2, Math.min(target.tolerance(), Math.abs(finest - orders[n - 3])));
        int first = n - 3;
        while (first > 0 && Math.abs(orders[first - 1] - centre) <= agreement) {
            first--;
        }
        while (first < n - 2 && target.isReachedBy(slope(usable.subList(first, n))) != target.isReachedBy(finest)) {
            first++;
        }
        Window window = whole(usable.subList(first, n));
        // A term one order higher halves its effect at each halving of h, so the last change is also what is still to
        // come.
        double toCome = Math.abs(2 * finest - orders[n - 3] - window.order);
        return new Window(window.levels, window.order, Math.max(toCome, window.uncertainty));
    }

    /** All the levels, however widely their orders scatter. */
    static Window whole(List<Level> usable) {
        double order = slope(usable);
        double scatter = Arrays.stream(Level.orders(usable))
                .map(step -> Math.abs(step - order))
                .max()
                .orElseThrow();
        return new Window(usable, order, scatter);
    }

    /** The least-squares slope of log(error) against log(size). */
    private static double slope(List<Level> levels) {
        double mean = levels.stream()
                .mapToDouble(level -> Math.log(level.size()))
                .average()
                .orElseThrow();
        double covariance = 0;
        double variance = 0;
        for (Level level : levels) {
            double offset = Math.log(level.size()) - mean;
            covariance +=
                    offset * (Math.log(level.value()) - Math.log(levels.get(0).value()));
            variance += offset * offset;
        }
        return covariance / variance;
    }
}
