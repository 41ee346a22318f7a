package org.hhoverify.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.hhoverify.internal.table.Table.Row;

/** The third stage: whatever their layout was, tables get one row for each level and one number in each cell. */
final class Repairs {
    private Repairs() {}

    static List<Table> of(List<Table> found) {
        List<Table> tables = IntStream.range(0, found.size())
                .filter(i -> i == found.size() - 1 || !isReprinted(found.get(i), found.get(i + 1)))
                .mapToObj(i -> withoutInitialState(found.get(i)))
                .toList();
        // A program that is run once for each mesh prints a table of one row each time.
        boolean runs = tables.stream().allMatch(table -> table.rows().size() == 1);
        List<Table> joined = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (Table table : tables) {
            boolean continues = !joined.isEmpty()
                    && joined.get(joined.size() - 1).names().equals(table.names())
                    && (runs || table.rows().get(0).gap() != null);
            if (!continues) {
                rows = new ArrayList<>();
                joined.add(table.with(table.names(), rows));
            }
            rows.addAll(table.rows());
        }
        return joined.stream()
                .map(table -> withKeysFilledIn(withOrdersApart(withCountNamed(table))))
                .toList();
    }

    /** Whether the next table is this one with more rows, as a program prints it after each step. */
    private static boolean isReprinted(Table table, Table next) {
        List<List<String>> cells = next.rows().stream().map(Row::cells).toList();
        int count = table.rows().size();
        return table.names().equals(next.names())
                && count < cells.size()
                && table.rows().stream().map(Row::cells).toList().equals(cells.subList(0, count));
    }

    /** MOOSE starts with a row for time 0, before anything is computed. Such a row anywhere else is refused. */
    private static Table withoutInitialState(Table table) {
        Row first = table.rows().get(0);
        if (table.rows().size() < 2
                || !table.has("time")
                || first.cells().stream().anyMatch(cell -> Numerals.guess(cell) != 0)
                || !table.hasSizes()) {
            return table;
        }
        List<Row> rows = new ArrayList<>(table.rows().subList(1, table.rows().size()));
        rows.set(0, new Row(rows.get(0).line(), rows.get(0).cells(), first.gap()));
        return table.with(table.names(), rows);
    }

    /** deal.II spans "n cells" over the number of the cycle and the count. */
    private static Table withCountNamed(Table table) {
        if (table.names().size() < 2
                || table.isNamed(1)
                || !table.heading(0).isCount()
                || !Sizes.areConsecutive(table.column(0))
                || !table.all(1, Numerals::isWhole)) {
            return table;
        }
        List<String> names = new ArrayList<>(table.names());
        Collections.swap(names, 0, 1);
        return table.with(names, table.rows());
    }

    /** What stands in brackets after a number gets a column of its own, which is judged unless it holds orders. */
    private static Table withOrdersApart(Table table) {
        List<Integer> bracketed =
                table.columns(i -> table.any(i, cell -> withOrder(cell).matches()));
        List<String> names = new ArrayList<>(table.names());
        bracketed.forEach(i -> names.add(table.name(i) + " in brackets"));
        List<Row> rows = new ArrayList<>();
        for (Row row : table.rows()) {
            List<String> cells = new ArrayList<>(row.cells());
            for (int column : bracketed) {
                Matcher both = withOrder(cells.get(column));
                cells.add(both.matches() ? both.group(2) : "");
                cells.set(column, both.matches() ? both.group(1) : cells.get(column));
            }
            rows.add(row.with(cells));
        }
        return table.with(names, rows);
    }

    private static Matcher withOrder(String cell) {
        return Numerals.WITH_ORDER.matcher(cell.endsWith(")") && Numerals.looksNumeric(cell) ? cell : "");
    }

    /** A key at the left that is printed only where it changes, as by \multirow or an index of several levels. */
    private static Table withKeysFilledIn(Table table) {
        long keys = table.columns().stream()
                .takeWhile(i -> !table.heading(i).givesSizes()
                        && !Heading.namesAnError(table.name(i))
                        && !table.column(i).get(0).isEmpty()
                        && table.column(i).contains("")
                        && (table.heading(i) == Heading.KEY
                                || table.all(i, cell -> !Numerals.looksNumeric(cell) || cell.matches("\\d"))))
                .count();
        List<Row> rows = new ArrayList<>();
        for (Row row : table.rows()) {
            List<String> cells = new ArrayList<>(row.cells());
            for (int i = 0; i < keys; i++) {
                if (cells.get(i).isEmpty()) {
                    cells.set(i, rows.get(rows.size() - 1).cell(i));
                }
            }
            rows.add(row.with(cells));
        }
        return table.with(table.names(), rows);
    }
}
