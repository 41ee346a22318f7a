package org.hhoverify.rates;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The asymptotic window: the finest levels whose orders agree, and the order fitted to them. */
record Window(List<Level> levels, double order, double uncertainty) {
    static final Window NONE = new Window(List.of(), Double.NaN, Double.NaN);

    /** Two steps that differ by more than this have no order in common. */
    private static final double APART = 1;

    /** Starts from the finest step, and takes in coarser ones while their orders agree. */
    static Window of(Steps steps, Target target) {
        List<Level> usable = steps.levels();
        int last = steps.last();
        double change = steps.order(last) - steps.order(last - 1);
        // A slow start: the step before was short, and the last has risen by over a tolerance to within half of one.
        boolean slowStart = !target.isReachedBy(steps.order(last - 1))
                && change > target.tolerance()
                && target.isReachedBy(steps.order(last) - target.tolerance() / 2);
        int first = slowStart || Math.abs(steps.sureChange()) > APART ? last : last - 1;
        double centre = slope(usable.subList(first, usable.size()));
        double agreement = Math.max(target.tolerance() / 2, Math.min(target.tolerance(), Math.abs(change)));
        while (first > 0
                && Math.abs(steps.order(first - 1) - centre) <= Math.max(agreement, steps.scatter(first - 1))) {
            first--;
        }
        List<Level> levels = usable.subList(first, usable.size());
        double order = slope(levels);
        // A term one order higher halves its effect with h, so the last change is also what is still to come.
        double uncertainty = DoubleStream.concat(
                        Arrays.stream(Level.orders(levels)), DoubleStream.of(steps.order(last) + change))
                .map(step -> Math.abs(step - order))
                .reduce(0, Math::max);
        return new Window(levels, order, uncertainty);
    }

    /** Of fewer than three levels. */
    static Window ofFew(List<Level> usable) {
        return usable.size() < 2 ? NONE : new Window(usable, slope(usable), Double.NaN);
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
