package org.hhoverify.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.table.Table.Row;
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
        int column = named == null ? choose(table, selection.dimension() != null) : table.find(named);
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
    double[] values(Numerals numerals) {
        double[] sizes = switch (rule) {
            case LENGTH -> numerals.reals(column);
            case INVERSE -> table.all(column, Numerals::isWhole) ? numerals.counts(column) : numerals.reals(column);
            case COUNT -> numerals.counts(column);
            case MESH -> cellsAlongASide();
            case LEVEL ->
                Arrays.stream(numerals.counts(column))
                        .map(level -> Math.pow(number, -level))
                        .toArray();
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

    /** With --ratio, the sizes and counts that the table has after all must agree: if not, a level may be missing. */
    void checkRatio(List<Row> rows, double[] sizes) {
        if (rule != Rule.LEVEL && rule != Rule.ROW) {
            return;
        }
        for (int other : table.columns()) {
            Heading heading = table.heading(other);
            boolean meshes = Numerals.isMesh(rows.get(0).cell(other));
            if (other == column || !(heading.givesSizes() || meshes)) {
                continue;
            }
            for (int i = 1; i < rows.size(); i++) {
                double growth = growth(rows, sizes, other, i);
                boolean agrees;
                if (heading.isCount() && !meshes) {
                    // A count grows with a power of 1/h from 1 to 3, and less on coarse meshes.
                    double before = i == 1 ? growth : growth(rows, sizes, other, i - 1);
                    agrees = growth > 0.5 && growth < 3.5 && growth < 1.5 * before && before < 1.5 * growth;
                } else {
                    agrees = Math.abs(growth - (meshes || heading == Heading.INVERSE ? 1 : -1)) < 2 * AGREEMENT;
                }
                if (!agrees && Double.isFinite(growth)) {
                    String advice = "leave that out, so that the sizes come from the table";
                    throw table.error(rows.get(i), other, "this does not agree with --ratio; " + advice);
                }
            }
        }
    }

    /** The power of 1/h with which a column grows in the step to a level. */
    private static double growth(List<Row> rows, double[] sizes, int column, int level) {
        return Math.log(factor(rows, column, level)) / Math.log(sizes[level - 1] / sizes[level]);
    }

    /** By which a column grows in the step to a row. */
    private static double factor(List<Row> rows, int column, int row) {
        return amount(rows.get(row), column) / amount(rows.get(Math.max(0, row - 1)), column);
    }

    private static double amount(Row row, int column) {
        String cell = row.cell(column);
        return Numerals.isMesh(cell) ? sides(cell)[0] : Numerals.guess(cell.replaceAll("(?<=\\d),(?=\\d{3}\\b)", ""));
    }

    private static Sizes byRatio(Table table, @Nullable String named, double ratio) {
        int level = (named != null ? Stream.of(table.find(named)) : table.columns().stream())
                .filter(i -> isLevels(table, i)
                        && (table.heading(i) == Heading.LEVEL
                                || (named != null && !table.heading(i).givesSizes())))
                .findFirst()
                .orElse(-1);
        if (named != null && level < 0 && !table.heading(table.find(named)).givesSizes()) {
            throw table.error(
                    "with --ratio, --size names the column that numbers the levels, and '" + named + "' does not");
        }
        return new Sizes(table, level, level < 0 ? Rule.ROW : Rule.LEVEL, ratio);
    }

    /** A mesh size is preferred to a count, unless a dimension is given, and a count of cells to any other. */
    private static int choose(Table table, boolean preferCount) {
        List<List<Integer>> ranks = new ArrayList<>();
        List<Heading> preferred = preferCount
                ? List.of(Heading.CELLS, Heading.INVERSE, Heading.COUNT, Heading.SIZE)
                : List.of(Heading.SIZE, Heading.INVERSE);
        preferred.forEach(heading -> ranks.add(table.columns(heading)));
        ranks.add(table.columns(i -> isMeshes(table, i)));
        Stream.of(Heading.OTHER_SIZE, Heading.CELLS, Heading.COUNT, Heading.OTHER_COUNT)
                .forEach(heading -> ranks.add(table.columns(heading)));
        List<Integer> candidates = ranks.stream()
                // A column "element" may hold P1 and P2.
                .map(rank -> rank.stream()
                        .filter(i -> table.any(i, Numerals::looksNumeric))
                        .toList())
                .filter(rank -> !rank.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (candidates.isEmpty()) {
            boolean unnamed = !table.isNamed(0) || (!table.headed() && !Heading.namesAnError(table.name(0)));
            if (unnamed && table.names().size() > 1) {
                return 0;
            }
            throw table.error("found no header with a size column among "
                    + table.columns().stream().limit(12).map(table::name).toList() + "; "
                    + (table.columns(Heading.LEVEL).isEmpty() ? "name it with --size, or " : "") + ASK_FOR_RATIO);
        }
        if (!candidates.stream().skip(1).allMatch(i -> areProportional(table, candidates.get(0), i))) {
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
                    + (heading.isCount() ? "" : "; if it holds mesh sizes, name it h"));
        }
        return new Sizes(table, column, Rule.COUNT, dimension);
    }

    /** Too high a dimension multiplies every order, and would pass a solver that is wrong. */
    private void checkDimension() {
        String name = table.name(column);
        String advice = ", or insist with --size '" + name + "'";
        List<Row> rows = table.rows();
        int last = rows.size() - 1;
        for (int length : table.columns(Heading.SIZE)) {
            // The power of 1/h with which the count grows between the last two rows.
            double power = -Math.log(factor(rows, column, last)) / Math.log(factor(rows, length, last));
            long dimension = Math.round(power);
            if (dimension >= 1 && dimension < number && Math.abs(power - dimension) < AGREEMENT) {
                throw table.error("the column '" + name + "' grows as " + table.name(length) + "^-" + dimension
                        + ", which does not suit --dim " + Math.round(number) + "; leave --dim out" + advice);
            }
        }
        if (mayCountOneSide()
                && rows.stream().allMatch(row -> amount(row, column) < TOO_MANY_FOR_A_SIDE)
                && (name.equalsIgnoreCase("n") || !table.heading(column).givesSizes())) {
            throw table.error("the column '" + name
                    + "' doubles from level to level, as the cells along one side do; use --dim 1" + advice);
        }
    }

    private boolean mayCountOneSide() {
        List<Row> rows = table.rows();
        return number > 1
                && rows.size() > 2
                && IntStream.range(1, rows.size())
                        .mapToDouble(i -> factor(rows, column, i))
                        .allMatch(growth -> growth == 2 || growth == 0.5);
    }

    /** Whether it makes no difference which of two columns gives the sizes. */
    private static boolean areProportional(Table table, int one, int other) {
        Row first = table.rows().get(0);
        double factor = amount(first, other) / amount(first, one);
        return table.rows().size() > 1
                && table.rows().stream()
                        .allMatch(row -> Math.abs(amount(row, other) / amount(row, one) / factor - 1) < 0.01);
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
    private double[] cellsAlongASide() {
        List<double[]> meshes = table.column(column).stream().map(Sizes::sides).toList();
        double[] first = meshes.get(0);
        if (meshes.stream().anyMatch(mesh -> mesh.length != first.length)) {
            throw table.error("the meshes in the column '" + table.name(column) + "' differ in dimension");
        }
        int[] refined = IntStream.range(0, first.length)
                .filter(side -> meshes.stream().anyMatch(mesh -> mesh[side] != first[side]))
                .toArray();
        return meshes.stream()
                .mapToDouble(mesh -> refined.length == 0
                        ? mesh[0]
                        : Math.pow(
                                Arrays.stream(refined)
                                        .mapToDouble(side -> mesh[side])
                                        .reduce(1, (a, b) -> a * b),
                                1.0 / refined.length))
                .toArray();
    }

    private static double[] sides(String mesh) {
        return Stream.of(mesh.replaceAll("'|\\^.", "").split("[xX×]"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
