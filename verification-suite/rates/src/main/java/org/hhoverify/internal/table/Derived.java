package org.hhoverify.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells by arithmetic whether a column holds the orders of another, its ratios or its changes. */
final class Derived {
    /** Such as r, r_u or r(σ), under which papers and scripts print orders. */
    private static final Pattern SHORT_FOR_RATE = Pattern.compile("(?i)r(\\d|[_( ].*)?|.*[_ ]r|.* in brackets");
    /** Orders stand near their errors; looking further would make a wide table slow. */
    private static final int REACH = 24;
    /** What was computed from unrounded numbers, or from slightly other sizes, differs by up to this share. */
    private static final double SLACK = 0.02;
    /** Orders by a count of nodes, or fitted, differ from those by h by up to this share. */
    private static final double LAG = 0.16;
    /** Small numbers all look like the orders of a column that stalls, so one order must be at least this. */
    private static final double LEAST_ORDER = 0.3;

    /** What a program would print for a step in log h, from the numbers a before it and b after it. */
    private interface Formula {
        double of(double a, double b, double step);
    }

    private record Measure(String words, double slack, Formula formula) {}

    private static final Formula ORDER = (a, b, step) -> Math.log(a / b) / step;
    private static final List<Measure> PLAIN = List.of(
            new Measure("the orders of '%s'", SLACK, ORDER),
            new Measure("the ratios of '%s'", SLACK, (a, b, step) -> a / b),
            new Measure("the ratios of '%s'", SLACK, (a, b, step) -> b / a));

    private final Table table;
    private final List<Group> groups;
    private final double[][] numbers;
    private final double[][] rounding;
    private final List<Integer> counts;
    private final boolean ofValues;

    /** @param numbers of each column, with NaN for any other cell */
    Derived(Table table, List<Group> groups, double[][] numbers, boolean ofValues) {
        this.table = table;
        this.groups = groups;
        this.numbers = numbers;
        this.ofValues = ofValues;
        rounding = new double[numbers.length][];
        Arrays.setAll(rounding, i -> Numerals.rounding(table.column(i)));
        counts = table.columns(i -> table.heading(i).isCount() || (!ofValues && table.all(i, Numerals::isWhole)));
    }

    /** What the column holds, in words; empty if its numbers follow from no other column. */
    Optional<String> of(int column) {
        String name = table.names().get(column);
        boolean lacks = lacksAnEnd(column);
        boolean field = Heading.namesAField(name);
        // A strain rate is no order.
        boolean named = table.heading(column) == Heading.RATE && (lacks || !field || !name.matches("(?i).*rate"));
        boolean hinted = named || SHORT_FOR_RATE.matcher(name).matches() || (lacks && name.isEmpty());
        // Errors that stall at 2.0 beside others of order 2 are still errors, so something else must speak for orders.
        boolean varied = numbers[column].length > 3
                && Arrays.stream(numbers[column]).distinct().count() > 1;
        if (!hinted && !lacks && (!varied || field || Heading.namesAnError(name))) {
            return Optional.empty();
        }
        // The nearest to the left comes first. deal.II gives rates of the counts too.
        List<Integer> sources = table.columns(i -> Math.abs(i - column) <= REACH && i != column).stream()
                .filter(i -> counts.contains(i)
                        ? hinted && i == column - 1
                        : table.heading(i) != Heading.RATE && !table.heading(i).givesSizes())
                .sorted(Comparator.comparingInt(i -> i < column ? column - i : REACH + i))
                .toList();
        for (Measure measure : measures(hinted, ofValues && lacks)) {
            for (int source : sources) {
                // Errors that stall are judged and fail, whatever is made of their orders.
                boolean anyOrder = (ofValues && lacks) || (hinted && table.heading(source) == Heading.MEASURED);
                int beside = steps(column, source, measure, 0, anyOrder);
                if (Math.max(beside, steps(column, source, measure, 1, anyOrder)) >= (hinted ? 1 : 2)) {
                    return Optional.of(measure.words.replace("%s", table.name(source)));
                }
            }
        }
        return Optional.empty();
    }

    private static List<Measure> measures(boolean byOtherSizes, boolean changes) {
        List<Measure> measures = new ArrayList<>(PLAIN);
        if (byOtherSizes) {
            for (double factor : new double[] {2, 3, 1.5, 1 / 2.0, 1 / 3.0, 2 / 3.0}) {
                String words = "orders of '%s' that are " + (factor > 1 ? "lower" : "higher")
                        + " than those below: check --dim or --ratio";
                measures.add(new Measure(words, SLACK, (a, b, step) -> ORDER.of(a, b, factor * step)));
            }
            String words = "the orders of '%s', by another measure of size";
            measures.add(new Measure(words, LAG, (a, b, step) -> ORDER.of(a, b, Math.log(2))));
            measures.add(new Measure(words, LAG, ORDER));
        }
        if (changes) {
            String words = "the changes of '%s'";
            measures.add(new Measure(words, SLACK, (a, b, step) -> b - a));
            for (int whole : new int[] {1, 100}) {
                measures.add(new Measure(words, SLACK, (a, b, step) -> whole * (b - a) / a));
                measures.add(new Measure(words, SLACK, (a, b, step) -> whole * (b - a) / b));
            }
        }
        return measures;
    }

    /** Whether the first or the last level of a group has no number, or 0, as in a column with one for each step. */
    boolean lacksAnEnd(int column) {
        return groups.stream()
                .map(Group::indices)
                .flatMap(rows -> Stream.of(rows.get(0), rows.get(rows.size() - 1)))
                .anyMatch(row -> numbers[column][row] == 0 || !Double.isFinite(numbers[column][row]));
    }

    /**
     * How many steps show that a column follows from a source; 0 if any shows that it does not.
     *
     * @param shift 0 if each order stands beside the finer of its two levels, 1 if beside the coarser
     * @param anyOrder whether a step counts even if its order is near zero
     */
    private int steps(int column, int source, Measure measure, int shift, boolean anyOrder) {
        int telling = 0;
        for (Group group : groups) {
            List<Integer> rows = group.indices();
            for (int i = 1; i < rows.size(); i++) {
                int coarse = rows.get(i - 1);
                int fine = rows.get(i);
                double[] x = numbers[source];
                double order = Math.abs(ORDER.of(Math.abs(x[coarse]), Math.abs(x[fine]), group.step(i)));
                if (!Double.isFinite(order)) {
                    continue;
                }
                double exact = measure.formula.of(x[coarse], x[fine], group.step(i));
                double moved = measure.formula.of(
                        x[coarse] + rounding[source][coarse], x[fine] - rounding[source][fine], group.step(i));
                double printed = Math.abs(numbers[column][rows.get(i - shift)]);
                double digit = printed == 0 ? SLACK / 2 : 2 * rounding[column][rows.get(i - shift)];
                double allowed = digit + Math.abs(moved - exact) + measure.slack * Math.abs(exact);
                if (!(Math.abs(printed - Math.abs(exact)) <= allowed)) {
                    return 0;
                }
                telling += anyOrder || (order >= LEAST_ORDER && printed > 2 * allowed) ? 1 : 0;
            }
        }
        return telling;
    }
}
