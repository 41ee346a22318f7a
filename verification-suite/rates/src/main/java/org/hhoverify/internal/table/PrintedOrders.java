package org.hhoverify.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;

/** Tells by arithmetic whether a column holds the orders of another, or the ratios of its successive errors. */
final class PrintedOrders {
    /** Orders stand near their errors; looking further would make a wide table slow. */
    private static final int REACH = 24;
    /** An order that was computed from unrounded numbers, or from slightly other sizes, differs by up to this share. */
    private static final double SLACK = 0.01;
    /** The same where the name says that the column holds orders, which may then be fitted or rounded by hand. */
    private static final double SLACK_IF_NAMED = 0.15;
    /** Small numbers all look like the orders of a column that stalls, so one order must be at least this. */
    private static final double LEAST_ORDER = 0.3;

    /** The orders by the table's own sizes, and the ratios. */
    private static final int PLAIN_MEASURES = 2;

    /** How much besides its numbers speaks for a column's holding orders. The less, the better they must fit. */
    enum Hint {
        NAMED,
        WEAK,
        NONE
    }

    /** The step in log h to a group's level from the one before; NaN to compare ratios instead of orders. */
    private record Measure(String words, ToDoubleBiFunction<Group, Integer> step) {}

    private final Table table;
    private final List<Group> groups;
    private final double[][] numbers;
    private final double[][] rounding;
    private final List<Measure> measures = new ArrayList<>();
    private final boolean[] counts;
    private final List<Integer> sources;

    /** @param numbers of each column, with NaN for any other cell */
    PrintedOrders(Table table, List<Group> groups, double[][] numbers) {
        this.table = table;
        this.groups = groups;
        this.numbers = numbers;
        rounding = new double[numbers.length][];
        counts = new boolean[numbers.length];
        table.columns()
                .forEach(i -> counts[i] = table.heading(i).isCount() || table.all(i, cell -> cell.matches("\\d++")));
        Set<Heading> mayHaveOrders = Set.of(Heading.MEASURED, Heading.KEY, Heading.FIGURE);
        sources = table.columns(i -> counts[i] || mayHaveOrders.contains(table.heading(i)));
        measures.add(new Measure("the orders of '%s'", Group::step));
        measures.add(new Measure("the ratios of '%s'", (group, i) -> Double.NaN));
        for (double factor : new double[] {2, 3, 1.5, 1 / 2.0, 1 / 3.0, 2 / 3.0}) {
            measures.add(new Measure(
                    "orders of '%s' that are " + (factor > 1 ? "lower" : "higher")
                            + " than those below: check --dim or --ratio",
                    (group, i) -> factor * group.step(i)));
        }
        String other = "the orders of '%s', by another measure of size";
        measures.add(new Measure(other, (group, i) -> Math.log(2)));
        for (int size : table.sizeColumns().stream().limit(4).toList()) {
            for (int dimension : new int[] {1, 2, 3}) {
                measures.add(new Measure(other, (group, i) -> Math.abs(group.fall(numbers[size], i)) / dimension));
            }
        }
    }

    /** What the column holds, in words; empty if its numbers follow from no other column. */
    Optional<String> of(int column, Hint hint) {
        // The nearest to the left comes first.
        List<Integer> near = sources.stream()
                .filter(i -> i != column && Math.abs(i - column) <= REACH)
                .sorted(Comparator.comparingInt(i -> i < column ? column - i : REACH + i))
                .toList();
        int least = hint == Hint.NONE ? 2 : 1;
        List<Measure> tried = hint == Hint.NONE ? measures.subList(0, PLAIN_MEASURES) : measures;
        for (double slack : hint == Hint.NAMED ? new double[] {SLACK, SLACK_IF_NAMED} : new double[] {SLACK}) {
            for (Measure measure : tried) {
                for (int source : near) {
                    // deal.II gives rates of the counts too.
                    if (counts[source] && (hint == Hint.NONE || source != column - 1)) {
                        continue;
                    }
                    // Errors that stall are judged and fail, whatever is made of their orders.
                    boolean anyOrder =
                            hint != Hint.NONE && !counts[source] && table.heading(source) == Heading.MEASURED;
                    if (steps(column, source, measure, 0, slack, anyOrder) >= least
                            || steps(column, source, measure, 1, slack, anyOrder) >= least) {
                        return Optional.of(measure.words.replace("%s", table.name(source)));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /**
     * How many steps show that a column follows from a source; 0 if any shows that it does not.
     *
     * @param shift 0 if each order stands beside the finer of its two levels, 1 if beside the coarser
     * @param anyOrder whether a step counts even if its order is near zero
     */
    private int steps(int column, int source, Measure measure, int shift, double slack, boolean anyOrder) {
        int telling = 0;
        for (Group group : groups) {
            List<Integer> rows = group.indices();
            for (int i = 1; i < rows.size(); i++) {
                int row = rows.get(i - shift);
                double printed = Math.abs(numbers[column][row]);
                double fall = Math.abs(group.fall(numbers[source], i));
                if (!Double.isFinite(fall)) {
                    continue;
                }
                double step = measure.step.applyAsDouble(group, i);
                double noise = noise(source, rows.get(i)) + noise(source, rows.get(i - 1));
                double computed = Double.isNaN(step) ? Math.exp(printed < 1 ? -fall : fall) : fall / step;
                double allowed = (printed == 0 ? SLACK : 2 * rounding(column)[row])
                        + (Double.isNaN(step) ? (noise + SLACK) * computed : noise / step + (SLACK + slack) * computed);
                if (!(Math.abs(printed - computed) <= allowed)) {
                    return 0;
                }
                telling += anyOrder || (fall >= LEAST_ORDER * group.step(i) && printed > 2 * allowed) ? 1 : 0;
            }
        }
        return telling;
    }

    private double noise(int column, int row) {
        return counts[column] ? 0 : rounding(column)[row] / Math.abs(numbers[column][row]);
    }

    private double[] rounding(int column) {
        if (rounding[column] == null) {
            rounding[column] = Numerals.rounding(table.column(column));
        }
        return rounding[column];
    }
}
