package org.hhoverify.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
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

    private static final int LONGEST_QUOTE = 40;

    static String quoted(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    Table with(List<String> otherNames, List<Row> otherRows) {
        return new Table(file, title, otherNames, otherRows, headed);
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

    List<Integer> sizeColumns() {
        return columns(i -> heading(i).givesSizes());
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

    private List<Integer> matching(String name) {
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
