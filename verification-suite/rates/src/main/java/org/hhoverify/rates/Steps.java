package org.hhoverify.rates;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The orders of the steps from each of three or more levels to the next, and how far they can be trusted. A level is
 * in doubt by its own uncertainty, and by the scatter that the series shows.
 */
final class Steps {
    /** A series has few turns, so the next may well be larger than those seen. */
    private static final double SCATTER_PER_TURN = 2;

    /** Of an error. Rounding to two digits, in it and in the size, stays under this; more uncertainty buys no pass. */
    private static final double TWO_DIGITS = 0.1;

    /** Of its gap to the expected order, the least that a slow start keeps in a step: the share that a term in h² keeps. */
    private static final double GAP_LEFT = 0.25;

    private final List<Level> levels;
    private final double[] orders;
    private final double scatter;

    Steps(List<Level> levels, Target target) {
        this.levels = levels;
        orders = Level.orders(levels);
        // The turns of the finer half, and at least the last two: coarser ones say nothing of the finest levels.
        int turns = Math.max(2, orders.length / 2);
        scatter = IntStream.range(Math.max(1, orders.length - 1 - turns), orders.length - 1)
                .mapToDouble(step -> SCATTER_PER_TURN * turn(step, target) * length(step, step + 1))
                .reduce(0, Math::max);
    }

    List<Level> levels() {
        return levels;
    }

    /** The index of the finest step. Step i leads from level i to level i + 1. */
    int last() {
        return orders.length - 1;
    }

    double order(int step) {
        return orders[step];
    }

    /** From the coarsest level to the finest. */
    double meanOrder() {
        return levels.get(orders.length).orderFrom(levels.get(0));
    }

    /** How far scatter can move the order of a step. */
    double scatter(int step) {
        return scatter / length(step, step + 1);
    }

    /** The highest order from one level to a finer one that their uncertainties allow. */
    double highestOrder(int coarser, int finer) {
        double doubt = levels.get(coarser).doubt() + levels.get(finer).doubt();
        return levels.get(finer).orderFrom(levels.get(coarser)) + doubt / length(coarser, finer);
    }

    /** Whether the finest level falls short of an order, seen from some coarser one, whatever the doubt. */
    boolean surelyMiss(double order) {
        int finest = orders.length;
        return IntStream.range(0, finest)
                .anyMatch(level -> highestOrder(level, finest) + scatter / length(level, finest) < order);
    }

    /** Whether one of the short steps that lead up to the last falls short of an order, whatever its uncertainty. */
    boolean surelyMissedBefore(double order) {
        return IntStream.iterate(last() - 1, step -> step >= 0 && orders[step] < order, step -> step - 1)
                .anyMatch(step -> highestOrder(step, step + 1) < order);
    }

    /** The change of order into the last step, less scatter. That counts twice: a level that is off moves two orders apart. */
    double sureChange() {
        double change = orders[last()] - orders[last() - 1];
        return Math.copySign(Math.max(0, Math.abs(change) - 2 * scatter(last())), change);
    }

    /** Whether, within their uncertainties, the finest four levels lie on a line of the expected order or more, and on none below its bound. */
    boolean areStraightAt(Target target) {
        double least = Double.NEGATIVE_INFINITY;
        double most = Double.POSITIVE_INFINITY;
        for (int coarser = Math.max(0, last() - 2); coarser <= last(); coarser++) {
            for (int finer = coarser + 1; finer < levels.size(); finer++) {
                double highest = highestOrder(coarser, finer);
                least = Math.max(least, 2 * levels.get(finer).orderFrom(levels.get(coarser)) - highest);
                most = Math.min(most, highest);
            }
        }
        Level finest = levels.get(orders.length);
        return finest.uncertainty() <= TWO_DIGITS * finest.value()
                && target.isReachedBy(least)
                && Math.max(least, target.order()) <= most;
    }

    @Override
    public String toString() {
        return Arrays.stream(orders, Math.max(0, orders.length - 3), orders.length)
                .mapToObj(order -> String.format(Locale.ROOT, "%.2f", Math.abs(order) < 0.005 ? 0 : order))
                .collect(Collectors.joining(", ", "the finest steps give ", ""));
    }

    /**
     * How far an order sticks out below or above both its neighbours. A peak counts only above what a slow start could
     * reach: a lower one is how a defect overtakes such a start.
     */
    private double turn(int step, Target target) {
        double before = orders[step - 1];
        double smooth = target.order() - GAP_LEFT * (target.order() - before);
        double high = Math.max(Math.max(before, orders[step + 1]), smooth);
        return Math.max(Math.min(before, orders[step + 1]) - orders[step], orders[step] - high);
    }

    private double length(int coarser, int finer) {
        return Math.log(levels.get(coarser).size() / levels.get(finer).size());
    }
}
