package org.hhoverify.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.input.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a table, still as text. Each row has one cell for each name; a name may be empty.
 *
 * @param headed whether the names are surely a header, and not a comment or made up
 */
record Table(String file, String title, List<String> names, List<Row> rows, boolean headed) {
    /** @param gap what parts it from the row before, if anything does */
    record Row(int line, List<String> cells, @Nullable Gap gap) {
        String cell(int column) {
            return cells.get(column);
        }

        /** These cells in lower case, as keys are compared. */
        List<String> key(List<Integer> columns) {
            return columns.stream().map(i -> cell(i).toLowerCase(Locale.ROOT)).toList();
        }

        Row with(List<String> others) {
            return new Row(line, others, gap);
        }
    }

    /**
     * A blank line, a comment or a label between two rows. Another series may start there.
     *
     * @param text a line that is neither comment nor row, and is refused unless a series does start there
     */
    record Gap(String title, @Nullable Line text) {}

    private static final Pattern WORD =
            Pattern.compile("(?i)(?!(na|n/a|null|none|missing|failed|error|diverged)$)\\p{L}.*");

    private static final int LONGEST_QUOTE = 40;

    /** The table of rows that name their own cells. Those that a row does not name are empty. */
    static Table ofRecords(String file, String title, List<Row> places, List<Map<String, String>> records) {
        List<String> names = records.stream()
                .flatMap(record -> record.keySet().stream())
                .distinct()
                .toList();
        Limits.checkTable(file, names.size(), records.size());
        List<Row> rows = new ArrayList<>();
        for (Map<String, String> record : records) {
            Stream<String> cells = names.stream().map(name -> record.getOrDefault(name, ""));
            rows.add(places.get(rows.size()).with(cells.toList()));
        }
        return new Table(file, title, names, rows, true);
    }

    static String quoted(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    Table with(List<String> otherNames, List<Row> otherRows) {
        return new Table(file, title, otherNames, otherRows, headed);
    }

    /** Its own, and then that above each row; empty where there is none. */
    Stream<String> titles() {
        return Stream.concat(Stream.of(title), rows.stream().map(row -> row.gap == null ? "" : row.gap.title));
    }

    Table untitled() {
        Stream<Row> bare = rows.stream()
                .map(row -> row.gap == null ? row : new Row(row.line, row.cells, new Gap("", row.gap.text)));
        return new Table(file, "", names, bare.toList(), headed);
    }

    String name(int column) {
        return isNamed(column) ? names.get(column) : place(column);
    }

    boolean isNamed(int column) {
        return !names.get(column).isEmpty();
    }

    Heading heading(int column) {
        return Heading.of(names.get(column));
    }

    List<String> column(int column) {
        return rows.stream().map(row -> row.cell(column)).toList();
    }

    /** How many cells of a column differ, as keys are compared. */
    long variety(int column) {
        return rows.stream().map(row -> row.key(List.of(column))).distinct().count();
    }

    boolean all(int column, Predicate<String> test) {
        return column(column).stream().allMatch(test);
    }

    boolean any(int column, Predicate<String> test) {
        return column(column).stream().anyMatch(test);
    }

    List<Integer> columns() {
        return columns(i -> true);
    }

    List<Integer> columns(Heading heading) {
        return columns(i -> heading(i) == heading);
    }

    List<Integer> columns(IntPredicate test) {
        return IntStream.range(0, names.size()).filter(test).boxed().toList();
    }

    boolean hasSizes() {
        return names.stream().map(Heading::of).anyMatch(Heading::givesSizes);
    }

    /** The likeliest number in each cell, or NaN. Under the name of a count, 1.089 is a thousand and more. */
    double[] numbers(int column) {
        return heading(column).isCount()
                ? Numerals.counts(column(column))
                : column(column).stream().mapToDouble(Numerals::guess).toArray();
    }

    /** Whether it holds labels. Under the name of an error, only such words as "L2" are, and others stand for one. */
    boolean holdsWords(int column) {
        String name = names.get(column);
        Predicate<String> measures = text -> Heading.namesAnError(text) || Heading.namesAField(text);
        boolean failed =
                any(column, Remarks::tellsOfFailure) && (measures.test(name) || any(column, Numerals::looksNumeric));
        return !failed
                && any(column, WORD.asMatchPredicate().and(Heading.namesAnError(name) ? measures : word -> true));
    }

    boolean has(String name) {
        return !matching(name).isEmpty();
    }

    /** The column of this name, in any letter case unless that leaves a choice, or at the place "column N". */
    int find(String name) {
        List<Integer> found = matching(name);
        if (found.isEmpty()) {
            throw error("no column is named '" + name + "'" + Suggestions.hint(name, names));
        }
        if (found.size() > 1) {
            throw error("several columns are named '" + name + "'; call one by its place, as '" + place(found.get(0))
                    + "'");
        }
        return found.get(0);
    }

    List<Integer> matching(String name) {
        boolean exact = names.contains(name);
        List<Integer> found =
                columns(i -> exact ? names.get(i).equals(name) : names.get(i).equalsIgnoreCase(name.strip()));
        return found.isEmpty() ? columns(i -> place(i).equalsIgnoreCase(name.strip())) : found;
    }

    /** The name of a column that has none, counted from 1. */
    private static String place(int column) {
        return "column " + (column + 1);
    }

    BadInputException error(String cause) {
        return new BadInputException(file + ": " + cause);
    }

    BadInputException error(Row row, int column, String cause) {
        return new BadInputException(file + ", line " + row.line + ", column '" + name(column) + "': " + cause);
    }
}
