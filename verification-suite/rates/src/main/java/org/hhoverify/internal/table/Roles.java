package org.hhoverify.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.table.PrintedOrders.Hint;

/** Tells the columns of errors from the rest. A column is left unjudged only if its numbers bear that out. */
final class Roles {
    private static final Pattern WORD =
            Pattern.compile("(?i)(?!(na|n/a|null|none|missing|failed|error|diverged)$)\\p{L}.*");
    /** Such as r, r_u or r(σ), under which papers and scripts print orders. */
    private static final Pattern SHORT_FOR_RATE = Pattern.compile("(?i)r(\\d|[_( ].*)?|.*[_ ]r|.* in brackets");
    /** Names of settings and sizes that are also those of strains, rotations and displacements. */
    private static final Pattern AMBIGUOUS = Pattern.compile("(?i)d[yz]|gamma|kappa|angle|radius|[γκλμν]");
    /** Words that make a "time" or a "memory" part of the equation. */
    private static final Pattern TERM = Pattern.compile("(?i)deriv|term|integral|average|discreti[sz]");
    /** Words that leave "rate" its usual meaning, as "strain" does not. */
    private static final Pattern PLAIN_WORD =
            Pattern.compile(".{1,3}|conv.*|obs.*|est.*|exp.*|theor.*|num.*|red.*|err.*"
                    + "|.*(order|rate|slope|ratio).*|running|local|fit.*|mean|average|log2|accuracy|linf.*|norm");
    /** At a lower order than this, nothing falls as an error does. */
    private static final double LEAST_ORDER = 0.4;
    /** A residual or a tolerance above this is not that of a linear solver. */
    private static final double SMALL = 1e-5;

    private final Table table;
    private final List<Group> groups;
    private final boolean ofValues;
    private final double[][] numbers;
    private final PrintedOrders orders;
    private final boolean errorsAreNamed;

    Roles(Table table, List<Group> groups, boolean ofValues) {
        this.table = table;
        this.groups = groups;
        this.ofValues = ofValues;
        numbers = table.columns().stream()
                .map(i -> table.column(i).stream().mapToDouble(Numerals::guess).toArray())
                .toArray(double[][]::new);
        orders = new PrintedOrders(table, groups, numbers);
        errorsAreNamed = table.names().stream().anyMatch(Heading::namesAnError);
    }

    /** What a column holds instead of errors, in words; empty if it is to be judged. */
    Optional<String> whyNotJudged(int column) {
        String name = table.names().get(column);
        Heading heading = table.heading(column);
        if (table.all(column, Numerals::isMesh)) {
            return Optional.of("meshes");
        }
        if (!table.any(column, Numerals::looksNumeric)) {
            boolean words = table.any(column, WORD.asMatchPredicate())
                    && !Heading.namesAnError(name)
                    && !(Heading.namesAField(name) && table.any(column, Remarks::tellsOfFailure));
            return because(
                    words || name.isEmpty() || (heading != Heading.MEASURED && heading != Heading.KEY), "no numbers");
        }
        return switch (heading) {
            case RATE ->
                isPlain(column)
                        ? orders.of(column, Hint.NAMED).or(() -> unprovenOrders(column))
                        : unnamedOrders(column);
            case SIZE, OTHER_SIZE, STEP ->
                because(
                        AMBIGUOUS.matcher(name).matches()
                                ? isConstant(column) || isLikeH(column)
                                : all(column, x -> x >= 0),
                        "sizes or steps");
            case CELLS, COUNT, OTHER_COUNT, INVERSE ->
                because(
                        isWhole(column)
                                || table.all(column, cell -> Numerals.isWhole(cell) || Numerals.hasThousands(cell))
                                || (all(column, x -> x >= 1) && grows(column)),
                        "counts");
            case LEVEL, LABEL -> because(isLabels(column), "labels").or(() -> doubt(column));
            case COST -> cost(column);
            case FIGURE -> figure(column);
            case KEY, MEASURED -> unnamedOrders(column).or(() -> unnamedCounts(column));
        };
    }

    private boolean isLabels(int column) {
        boolean words = table.any(column, WORD.asMatchPredicate())
                && !Heading.isNorm(table.names().get(column))
                && !table.any(column, Remarks::tellsOfFailure);
        return isWhole(column) || isConstant(column) || isLikeH(column) || words;
    }

    /** The name says orders, and no column has them. They may be those of errors that the table does not show. */
    private Optional<String> unprovenOrders(int column) {
        // There is one order less than there are levels.
        return because(hasGap(column) && !falls(column), "orders")
                .or(() -> because(isWhole(column) || (isConstant(column) && all(column, x -> x >= 1)), "a setting"))
                .or(() -> doubt(column));
    }

    private Optional<String> cost(int column) {
        String name = table.name(column);
        boolean plain = !Heading.namesAField(name) && !TERM.matcher(name).find();
        return because(isWhole(column) || grows(column) || (plain && !falls(column)), "cost")
                .or(() -> doubt(column));
    }

    private Optional<String> figure(int column) {
        String name = table.name(column);
        if (Heading.words(name).contains("residual")) {
            return because(
                    all(column, x -> Math.abs(x) < SMALL) && !falls(column) && !ofValues, "a solver's residuals");
        }
        // Under --richardson a figure that varies may be the very quantity that is studied.
        boolean mayVary = !ofValues
                && !Heading.namesAField(name)
                && !AMBIGUOUS.matcher(name).matches();
        return because(
                isConstant(column) || (mayVary && !falls(column)) || goesAs(column, p -> p < -0.9),
                "a setting, or a figure of the mesh or the solver");
    }

    /** Errors that stall at 2.0 beside others of order 2 are still errors, so something else must speak for orders. */
    private Optional<String> unnamedOrders(int column) {
        String name = table.names().get(column);
        boolean hinted = SHORT_FOR_RATE.matcher(name).matches()
                || (hasGap(column) && (name.isEmpty() || table.heading(column) == Heading.RATE));
        boolean likely = hasGap(column)
                || (!Heading.namesAnError(name)
                        && !Heading.namesAField(name)
                        && !isConstant(column)
                        && numbers[column].length > 3
                        && !falls(column));
        return hinted || likely ? orders.of(column, hinted ? Hint.WEAK : Hint.NONE) : Optional.empty();
    }

    /** Errors are hardly ever whole numbers; but 0 and 1 are what a broken solver gives. */
    private Optional<String> unnamedCounts(int column) {
        String name = table.names().get(column);
        boolean first = column == 0 && table.names().size() > 1;
        boolean mayBeIndex = first && name.isEmpty() && table.headed();
        if (!table.all(column, Numerals::isWhole) || Heading.namesAnError(name) || Heading.namesAField(name)) {
            return because(mayBeIndex && !table.sizeColumns().isEmpty(), "an index");
        }
        if ((first && Sizes.areConsecutive(table.column(0))) || (mayBeIndex && table.isNamed(1))) {
            return Optional.of("an index");
        }
        boolean unlikeErrors =
                !falls(column) && !all(column, x -> x <= 1) && !table.any(column, cell -> cell.contains("."));
        return because(
                goesAs(column, p -> p < -0.5 && p > -4.5) || (errorsAreNamed && !ofValues && unlikeErrors), "counts");
    }

    /** Judges a column that falls as errors do, whatever its name; of any other, it asks. */
    private Optional<String> doubt(int column) {
        if (falls(column) || ofValues) {
            return Optional.empty();
        }
        throw table.error("the numbers in the column '" + table.name(column)
                + "' are not what its name suggests, and may be errors; name the columns to judge with --column");
    }

    /** Whether a name has only its usual words, and those of the other names, as "L2 rate" has beside "L2 error". */
    private boolean isPlain(int column) {
        Set<String> others = table.columns(Heading.MEASURED).stream()
                .filter(i -> i != column)
                .flatMap(i -> Heading.words(table.name(i)).stream())
                .collect(Collectors.toSet());
        List<String> words = Heading.words(table.name(column));
        return words.stream().anyMatch(word -> word.matches("eoc|ocv|order"))
                || words.stream()
                        .allMatch(word -> others.contains(word)
                                || PLAIN_WORD.matcher(word).matches());
    }

    private boolean hasGap(int column) {
        return Arrays.stream(numbers[column]).anyMatch(x -> x == 0 || !Double.isFinite(x));
    }

    private boolean isWhole(int column) {
        return all(column, x -> x == Math.rint(x)) || table.all(column, Numerals::isWhole);
    }

    private boolean isConstant(int column) {
        return series(column)
                .allMatch(values -> Arrays.stream(values).distinct().count() == 1);
    }

    /** Whether the finest level has half as much again as the coarsest, in some group. */
    private boolean grows(int column) {
        return series(column).anyMatch(values -> values[values.length - 1] > 1.5 * values[0]);
    }

    /** The numbers of each group, from coarse to fine. */
    private Stream<double[]> series(int column) {
        return groups.stream()
                .map(group -> group.indices().stream()
                        .mapToDouble(i -> numbers[column][i])
                        .toArray());
    }

    private boolean isLikeH(int column) {
        return goesAs(column, p -> Math.abs(p - 1) < 0.02);
    }

    private boolean falls(int column) {
        return goesAs(column, p -> p > LEAST_ORDER);
    }

    /** Whether there are two steps or more, and the order of each passes the test. */
    private boolean goesAs(int column, DoublePredicate order) {
        double[] steps = groups.stream()
                .flatMapToDouble(group -> IntStream.range(1, group.indices().size())
                        .mapToDouble(i -> group.fall(numbers[column], i) / group.step(i)))
                .filter(Double::isFinite)
                .toArray();
        return steps.length > 1 && Arrays.stream(steps).allMatch(order);
    }

    /** Of the cells that are numbers. */
    private boolean all(int column, DoublePredicate test) {
        return Arrays.stream(numbers[column]).filter(x -> !Double.isNaN(x)).allMatch(test);
    }

    private static Optional<String> because(boolean holds, String reason) {
        return holds ? Optional.of(reason) : Optional.empty();
    }
}
