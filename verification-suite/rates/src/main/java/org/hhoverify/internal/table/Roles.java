package org.hhoverify.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Tells the columns of errors from the rest. A name only says what to look for, and the numbers must show it. */
final class Roles {
    /** At a lower order than this, nothing falls as an error does, or grows as a count does. */
    private static final double LEAST_ORDER = 0.4;
    /** Counts and costs in 2D and 3D grow faster than h to minus this, and the stress under a point load slower. */
    private static final double BULK = 1.3;
    /** Nothing in a mesh or a sparse solve grows faster than h to minus this. */
    private static final double STEEPEST = 6;
    /** Two steps have one order if they differ by less, which is 10% of an error where h is halved. */
    private static final double SAME_ORDER = 0.15;
    /** An error that has stalled creeps up at a lower order than this. */
    private static final double STALL = 0.05;
    /** A solver's residual is below this share of the largest error, or else it would spoil the finest. */
    private static final double NEGLIGIBLE = 1e-4;

    private final Table table;
    private final List<Group> groups;
    private final boolean ofValues;
    private final double[][] numbers;
    private final Derived derived;
    private final boolean errorsAreNamed;

    Roles(Table table, List<Group> groups, boolean ofValues) {
        this.table = table;
        this.groups = groups;
        this.ofValues = ofValues;
        numbers = table.columns().stream().map(table::numbers).toArray(double[][]::new);
        derived = new Derived(table, groups, numbers, ofValues);
        errorsAreNamed = !ofValues && table.names().stream().anyMatch(Heading::namesAnError);
    }

    /** What a column holds instead of errors, in words; empty if it is to be judged. In doubt, it asks. */
    Optional<String> whyNotJudged(int column) {
        Heading heading = table.heading(column);
        boolean suggestive = heading != Heading.MEASURED && heading != Heading.KEY;
        if (table.all(column, Numerals::isMesh)) {
            return Optional.of("meshes");
        }
        if (!table.any(column, Numerals::looksNumeric)) {
            return because(suggestive || !table.isNamed(column) || table.holdsWords(column), "no numbers");
        }
        boolean broken = table.any(column, Numerals::isNotFinite);
        Optional<String> why = derived.of(column)
                .or(() -> broken && heading != Heading.RATE ? Optional.empty() : asNamed(column))
                .or(() -> broken ? Optional.empty() : whateverItsName(column));
        if (why.isEmpty() && isInDoubt(column)) {
            throw table.error("the column '" + table.name(column)
                    + "' could hold errors or something else; leave it out with --ignore '" + table.name(column)
                    + "', or name the columns to judge with --column");
        }
        return why;
    }

    /** Whether the numbers are what the name says. */
    private Optional<String> asNamed(int column) {
        boolean constant = isConstant(column);
        // A solver that returns zeros has a constant error too, but not a round one. Poisson's ratio may be 0.4999.
        boolean set = constant
                && all(
                        column,
                        x -> Double.isFinite(x) && Numerals.significant(x).matches("-?(.{1,3}|49++)"));
        boolean whole = table.all(column, cell -> Numerals.isWhole(cell) || Numerals.isGap(cell));
        // A length may stay as it is while a mesh is refined elsewhere. But dy may be a displacement.
        boolean shrinks = table.name(column).matches("(?i)d[yz]")
                ? goesAs(column, 1)
                : eachStep(column, p -> p == 0 || p > LEAST_ORDER);
        // Orders of errors that the table does not show are still one fewer than the levels.
        boolean perStep = derived.lacksAnEnd(column) && !eachStep(column, p -> p > LEAST_ORDER || !Double.isFinite(p));
        return switch (table.heading(column)) {
            case SIZE, OTHER_SIZE, STEP -> because(set || shrinks, "sizes or steps");
            case CELLS, COUNT, OTHER_COUNT, INVERSE ->
                because(whole || (grows(column) && all(column, x -> x >= 1)), "counts");
            case LEVEL, LABEL -> because(whole || set || goesAs(column, 1) || table.holdsWords(column), "labels");
            case RATE -> because(perStep || whole || (constant && all(column, x -> x >= 1)), "orders");
            case COST -> because(whole || grows(column), "cost");
            case TIME -> because(whole || constant || !fallsByALaw(column), "cost");
            case SETTING -> because(set, "a setting");
            case RESIDUAL -> because(isNegligible(column) && !fallsByALaw(column), "a solver's residuals");
            // These are ratios near 1 or above it, which refinement leaves as they are.
            case FIGURE -> because(set || (all(column, x -> x >= 0.5) && !fallsOnce(column)), "a figure of the mesh");
            case KEY, MEASURED -> Optional.empty();
        };
    }

    /** Errors are hardly ever whole numbers, though 0 and 1 are what a broken solver gives. Values often are. */
    private Optional<String> whateverItsName(int column) {
        String name = table.names().get(column);
        if (Heading.namesAnError(name) || (Heading.namesAField(name) && name.length() > 1)) {
            return Optional.empty();
        }
        boolean whole = table.all(column, Numerals::isWhole);
        boolean first = column == 0 && table.names().size() > 1;
        if ((first && name.isEmpty() && table.headed() && (whole ? table.isNamed(1) : table.hasSizes()))
                || ((first || !ofValues) && !Heading.namesAField(name) && Sizes.areConsecutive(table.column(column)))) {
            return Optional.of("an index");
        }
        // Where a table calls its errors errors, numbers without a decimal point need not grow to be counts.
        boolean digits = errorsAreNamed
                && !Heading.namesAField(name)
                && !all(column, x -> x <= 1)
                && !table.any(column, cell -> cell.contains("."));
        boolean rising = goesAs(column, -1) || rises(column, ofValues ? BULK : LEAST_ORDER);
        return because(whole && (rising || (digits && !fallsByALaw(column))), "counts");
    }

    /** A column that falls as errors do is judged, whatever its name, and so is one whose name may be an error's. */
    private boolean isInDoubt(int column) {
        String name = table.name(column);
        return !ofValues
                && !Heading.namesAField(name)
                && switch (table.heading(column)) {
                    case TIME, SIZE, STEP -> !eachStep(column, p -> p > LEAST_ORDER);
                    case RATE, COST, FIGURE, LEVEL, LABEL -> !fallsOnce(column);
                    case SETTING -> isConstant(column);
                    // A cost under an unknown name cannot be told from an error that diverges.
                    default -> rises(column, BULK) && !Heading.namesAnError(name);
                };
    }

    /** As a cost does, which may be noise on coarse meshes: over the finest two steps, at least about as 1/h. */
    private boolean grows(int column) {
        return eachGroup(
                column, p -> Arrays.stream(p).skip(Math.max(0, p.length - 2)).allMatch(q -> q < -2 * LEAST_ORDER));
    }

    /** Whether it is largest on the coarsest mesh, and keeps one order or stalls for two steps. Noise does neither. */
    private boolean fallsByALaw(int column) {
        return !eachGroup(column, p -> {
            boolean exceeded = IntStream.rangeClosed(1, p.length)
                    .anyMatch(i -> Arrays.stream(p, 0, i).sum() < 0);
            return exceeded
                    || IntStream.range(1, p.length)
                            .noneMatch(i -> p[i] > -STALL && Math.abs(p[i] - p[i - 1]) < SAME_ORDER);
        });
    }

    private boolean isNegligible(int column) {
        double largest = table.columns(Heading.MEASURED).stream()
                .flatMapToDouble(i -> Arrays.stream(numbers[i]))
                .filter(x -> x != Math.rint(x) && Double.isFinite(x))
                .max()
                .orElse(0);
        return all(column, x -> Math.abs(x) < NEGLIGIBLE * largest);
    }

    private boolean isConstant(int column) {
        return eachStep(column, p -> p == 0) || all(column, x -> x == 0);
    }

    /** On each step, and on the finest at this order or more. */
    private boolean rises(int column, double order) {
        return eachStep(column, p -> p < -LEAST_ORDER && p > -STEEPEST)
                && eachGroup(column, p -> p.length > 1 && p[p.length - 1] < -order);
    }

    private boolean fallsOnce(int column) {
        return !eachStep(column, p -> !(p > LEAST_ORDER));
    }

    /** To within the rounding of three digits. */
    private boolean goesAs(int column, int power) {
        return eachGroup(column, p -> p.length > 1) && eachStep(column, p -> Math.abs(p - power) < 0.02);
    }

    private boolean eachStep(int column, DoublePredicate order) {
        return eachGroup(column, orders -> Arrays.stream(orders).allMatch(order));
    }

    /** @param test of the order of each step, from coarse to fine */
    private boolean eachGroup(int column, Predicate<double[]> test) {
        return groups.stream().map(group -> group.orders(numbers[column])).allMatch(test);
    }

    /** Of the cells that are numbers. */
    private boolean all(int column, DoublePredicate test) {
        return Arrays.stream(numbers[column]).filter(x -> !Double.isNaN(x)).allMatch(test);
    }

    private static Optional<String> because(boolean holds, String reason) {
        return holds ? Optional.of(reason) : Optional.empty();
    }
}
