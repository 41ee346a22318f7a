package org.hhoverify.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's mesh sizes come from. Where it could be read in two ways, this asks.
 *
 * @param column that gives them, or −1 if only the order of the rows does
 * @param number the dimension of a count, or the ratio between levels
 */
record Sizes(Table table, int column, Rule rule, double number) {
    enum Rule {
        LENGTH,
        INVERSE,
        COUNT,
        /** Cells such as 16x16. */
        MESH,
        LEVEL,
        ROW
    }

    /** Two ways to tell a step in log h agree if they differ by less than this share: counts of nodes lag behind. */
    private static final double AGREEMENT = 0.1;
    /** Nobody refines more often. */
    private static final int HIGHEST_LEVEL = 20;

    /** A square with this many cells along a side has four million. */
    private static final int TOO_MANY_FOR_A_SIDE = 2_000;

    private static final String ASK_FOR_RATIO =
            "give the ratio by which the size falls from one level to the next with --ratio, such as --ratio 2";

    static Sizes of(Table table, Selection selection) {
        String named = selection.size();
        Double ratio = selection.ratio();
        if (ratio != null) {
            return byRatio(table, named, ratio);
        }
        int column = named == null ? choose(table, selection) : table.find(named);
        Sizes sizes = byColumn(table, column, named != null, selection);
        if (sizes.rule == Rule.COUNT && named == null) {
            sizes.checkDimension();
        }
        return sizes;
    }

    /** Whether cells count up or down one by one. */
    static boolean areConsecutive(List<String> cells) {
        double[] values = cells.stream().mapToDouble(Numerals::guess).toArray();
        return values.length > 1
                && cells.stream().allMatch(Numerals::isWhole)
                && Math.abs(values[1] - values[0]) == 1
                && IntStream.range(1, values.length).allMatch(i -> values[i] - values[i - 1] == values[1] - values[0]);
    }

    /** In words, for the report. */
    String description() {
        String name = column < 0 ? "" : "'" + table.name(column) + "'";
        String value = BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        boolean unnamed = column == 0 && !table.heading(0).givesSizes() && !(table.headed() && table.isNamed(0));
        String guessed =
                unnamed ? ", as it comes first and no header names a size. If it holds errors, use --ratio" : "";
        return switch (rule) {
            case LENGTH -> "h is " + name + guessed;
            case INVERSE -> "h = 1/N, where N is " + name;
            case COUNT ->
                "h = " + (number == 1 ? "1/N" : "N^(-1/" + value + ")") + ", where N is " + name
                        + (mayCountOneSide()
                                ? ". It doubles: if it counts cells along one side, use --dim 1"
                                : guessed);
            case MESH -> "h = 1/N, where N is the cells along a side in " + name;
            case LEVEL -> "h = " + value + "^(-L), where L is " + name;
            case ROW -> "h is 1 in the first row, and " + value + " times smaller in each next one";
        };
    }

    /** The size of each row of the table; NaN if only its place in its series tells. */
    double[] values() {
        double[] sizes = switch (rule) {
            case LENGTH -> Numerals.reals(table, column);
            case INVERSE -> table.all(column, Numerals::isWhole) ? counts() : Numerals.reals(table, column);
            case COUNT -> counts();
            case MESH -> cellsAlongASide(table, column);
            case LEVEL ->
                Arrays.stream(counts()).map(level -> Math.pow(number, -level)).toArray();
            case ROW -> table.rows().stream().mapToDouble(row -> Double.NaN).toArray();
        };
        for (int i = 0; i < sizes.length && rule != Rule.ROW; i++) {
            if (!(sizes[i] > 0 && Double.isFinite(sizes[i]) && Double.isFinite(1 / sizes[i]))) {
                throw table.error(table.rows().get(i), column, "a size must be positive and finite, not " + sizes[i]);
            }
            if (rule != Rule.LENGTH && rule != Rule.LEVEL) {
                sizes[i] = Math.pow(sizes[i], -1 / number);
            }
        }
        return sizes;
    }

    private double[] counts() {
        double[] counts = Numerals.counts(table.column(column));
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] != Math.rint(counts[i])) {
                String cause = "a count must be a whole number; if it is a mesh size, give --size and no --dim";
                throw table.error(table.rows().get(i), column, cause);
            }
        }
        return counts;
    }

    /** What to do about a size that recurs. If it never changes, something else was refined. */
    String adviceOnRepeats() {
        if (column < 0 || table.variety(column) > 1) {
            return "if the table holds several series, name the columns that tell them apart with --by";
        }
        List<Integer> steps = table.columns(i -> table.heading(i) == Heading.STEP && table.variety(i) > 1);
        return "it never changes, so name what is refined with --size "
                + (steps.isEmpty() ? "NAME" : table.name(steps.get(0)));
    }

    /** With --ratio, the sizes and counts that the table has after all must agree: if not, a level may be missing. */
    void checkRatio(Group group) {
        for (int other : rule == Rule.LEVEL || rule == Rule.ROW ? table.columns() : List.<Integer>of()) {
            Heading heading = table.heading(other);
            boolean meshes = table.all(other, Numerals::isMesh);
            double[] p = other != column && (heading.givesSizes() || meshes)
                    ? group.orders(amounts(table, other))
                    : new double[0];
            for (int i = 0; i < p.length; i++) {
                double change = p[i] / p[Math.max(0, i - 1)];
                // A count grows with a power of 1/h from 1 to 3, and less on coarse meshes.
                boolean agrees = (heading.isCount() && !meshes)
                        ? (p[i] < -0.5 && p[i] > -3.5 && change < 1.5 && change > 1 / 1.5)
                        : Math.abs(p[i] - (meshes || heading == Heading.INVERSE ? -1 : 1)) < 2 * AGREEMENT;
                if (!agrees && Double.isFinite(p[i])) {
                    String cause =
                            "this does not agree with --ratio; leave that out, so that the sizes come from the table";
                    throw table.error(group.rows(table).get(i + 1), other, cause);
                }
            }
        }
    }

    private static double[] amounts(Table table, int column) {
        return table.all(column, Numerals::isMesh) ? cellsAlongASide(table, column) : table.numbers(column);
    }

    private static Sizes byRatio(Table table, @Nullable String named, double ratio) {
        List<Integer> candidates = named != null ? List.of(table.find(named)) : table.columns(Heading.LEVEL);
        List<Integer> levels = table.columns(i -> candidates.contains(i)
                && isLevels(table, i)
                && !table.heading(i).givesSizes());
        if (named != null
                && levels.isEmpty()
                && !table.heading(table.find(named)).givesSizes()) {
            throw table.error(
                    "with --ratio, --size names the column that numbers the levels, and '" + named + "' does not");
        }
        return levels.isEmpty()
                ? new Sizes(table, -1, Rule.ROW, ratio)
                : new Sizes(table, levels.get(0), Rule.LEVEL, ratio);
    }

    /** A mesh size is preferred to a count, unless a dimension is given, and a count of cells to any other. */
    private static int choose(Table table, Selection selection) {
        List<Heading> preferred = selection.dimension() != null
                ? List.of(Heading.CELLS, Heading.INVERSE, Heading.COUNT, Heading.SIZE)
                : List.of(Heading.SIZE, Heading.INVERSE);
        List<List<Integer>> ranks =
                new ArrayList<>(preferred.stream().map(table::columns).toList());
        ranks.add(table.columns(i -> isMeshes(table, i)));
        Stream.of(Heading.OTHER_SIZE, Heading.CELLS, Heading.COUNT, Heading.OTHER_COUNT)
                .forEach(heading -> ranks.add(table.columns(heading)));
        // A column "element" may hold P1 and P2.
        List<Integer> usable = table.columns(i -> table.any(i, Numerals::looksNumeric) && !selection.ignores(table, i));
        List<Integer> candidates = ranks.stream()
                .map(rank -> rank.stream().filter(usable::contains).toList())
                .reduce(List.of(), (better, rank) -> better.isEmpty() ? rank : better);
        if (candidates.isEmpty()) {
            boolean unnamed = !table.isNamed(0) || (!table.headed() && !Heading.namesAnError(table.name(0)));
            if (unnamed && table.names().size() > 1) {
                return 0;
            }
            throw table.error("found no header with a size column among "
                    + table.columns().stream().limit(12).map(table::name).toList() + "; "
                    + (table.columns(Heading.LEVEL).isEmpty() ? "name it with --size, or " : "") + ASK_FOR_RATIO);
        }
        double[] first = amounts(table, candidates.get(0));
        if (!candidates.stream().skip(1).allMatch(i -> areProportional(first, amounts(table, i)))) {
            throw table.error("the size could be any of "
                    + candidates.stream().map(table::name).toList() + "; choose one with --size");
        }
        return candidates.get(0);
    }

    private static Sizes byColumn(Table table, int column, boolean named, Selection selection) {
        String name = table.name(column);
        Heading heading = table.heading(column);
        Integer dimension = selection.dimension();
        List<String> cells = table.column(column);
        if (isMeshes(table, column)) {
            return new Sizes(table, column, Rule.MESH, 1);
        }
        if (heading == Heading.INVERSE) {
            return new Sizes(table, column, Rule.INVERSE, 1);
        }
        // A unit shows a length, and so does a fraction in the column that the user names.
        boolean fraction = Arrays.stream(table.numbers(column)).anyMatch(x -> x % 1 > 0);
        boolean unit = Numerals.namesALength(name) || Numerals.namesALength(cells.get(0));
        if (unit || (named && fraction && dimension == null)) {
            return new Sizes(table, column, Rule.LENGTH, 1);
        }
        boolean numbered = isLevels(table, column)
                && areConsecutive(cells.stream().distinct().toList())
                && cells.size() > 2;
        boolean mayCount = !cells.contains("0") && (heading.givesSizes() || (named && !table.isNamed(column)));
        if ((heading == Heading.LEVEL && isLevels(table, column)) || (numbered && !mayCount)) {
            String remedy = table.isNamed(column) ? "name it cells" : "say so with --size '" + name + "'";
            throw table.error("the column '" + name + "' numbers the levels, and does not tell their sizes; "
                    + ASK_FOR_RATIO
                    + (heading == Heading.MEASURED && !cells.contains("0") ? "; if it counts cells, " + remedy : ""));
        }
        // "size" and "grid size" name counts as often as lengths.
        boolean length = heading == Heading.SIZE || heading == Heading.OTHER_SIZE;
        boolean plainlyLength = length && !name.toLowerCase(Locale.ROOT).endsWith("size");
        boolean whole = cells.stream().allMatch(cell -> cell.matches("[1-9]\\d*+(\\.0*+(e\\+0++)?)?"));
        if (!(heading.isCount() || (whole && !plainlyLength) || (!length && dimension != null))) {
            return new Sizes(table, column, Rule.LENGTH, 1);
        }
        if (dimension == null) {
            throw table.error("the column '" + name
                    + "' holds counts, so add --dim 2 or --dim 3, or --dim 1 if it counts cells along one side"
                    + "; if it holds mesh sizes, " + (whole ? "name it h" : "say so with --size"));
        }
        return new Sizes(table, column, Rule.COUNT, dimension);
    }

    /** Too high a dimension multiplies every order, and would pass a solver that is wrong. */
    private void checkDimension() {
        String name = table.name(column);
        String advice = ", or insist with --size '" + name + "'";
        double[] counts = amounts(table, column);
        int last = counts.length - 1;
        int before = Math.max(0, last - 1);
        for (int length : table.columns(Heading.SIZE)) {
            // The power of 1/h with which the count grows between the last two rows.
            double[] h = amounts(table, length);
            double power = Math.log(counts[last] / counts[before]) / Math.log(h[before] / h[last]);
            long dimension = Math.round(power);
            if (dimension >= 1 && dimension < number && Math.abs(power - dimension) < AGREEMENT) {
                throw table.error("the column '" + name + "' grows as " + table.name(length) + "^-" + dimension
                        + ", which does not suit --dim " + Math.round(number) + "; leave --dim out" + advice);
            }
        }
        if (mayCountOneSide()
                && Arrays.stream(counts).allMatch(count -> count < TOO_MANY_FOR_A_SIDE)
                && (name.equalsIgnoreCase("n") || !table.heading(column).givesSizes())) {
            throw table.error("the column '" + name
                    + "' doubles from level to level, as the cells along one side do; use --dim 1" + advice);
        }
    }

    private boolean mayCountOneSide() {
        double[] n = amounts(table, column);
        return number > 1
                && n.length > 2
                && IntStream.range(1, n.length).allMatch(i -> n[i] == 2 * n[i - 1] || 2 * n[i] == n[i - 1]);
    }

    /** Whether it makes no difference which of two columns gives the sizes. */
    private static boolean areProportional(double[] a, double[] b) {
        return a.length > 1
                && IntStream.range(0, a.length).allMatch(i -> Math.abs(a[i] * b[0] / (b[i] * a[0]) - 1) < 0.01);
    }

    private static boolean isLevels(Table table, int column) {
        return table.all(column, cell -> Numerals.isWhole(cell) && Numerals.guess(cell) <= HIGHEST_LEVEL);
    }

    private static boolean isMeshes(Table table, int column) {
        return table.all(column, Numerals::isMesh)
                || (table.heading(column) == Heading.LABEL
                        && Stream.of("[1-9]\\d*+\\^2", "[1-9]\\d*+\\^3")
                                .anyMatch(power -> table.all(column, cell -> cell.matches(power))));
    }

    /** The geometric mean over the sides that are refined, so that a strip of 8x1, 16x1 cells has one dimension. */
    private static double[] cellsAlongASide(Table table, int column) {
        List<double[]> meshes = table.column(column).stream().map(Sizes::sides).toList();
        double[] first = meshes.get(0);
        if (meshes.stream().anyMatch(mesh -> mesh.length != first.length)) {
            throw table.error("the meshes in the column '" + table.name(column) + "' differ in dimension");
        }
        int[] refined = IntStream.range(0, first.length)
                .filter(side -> meshes.stream().anyMatch(mesh -> mesh[side] != first[side]))
                .toArray();
        return meshes.stream()
                .mapToDouble(mesh ->
                        Arrays.stream(refined).mapToDouble(side -> mesh[side]).reduce(1, (a, b) -> a * b))
                .map(cells -> Math.pow(cells, 1.0 / Math.max(1, refined.length)))
                .toArray();
    }

    private static double[] sides(String mesh) {
        return Stream.of(mesh.replaceAll("'|\\^.", "").split("[xX×]"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
