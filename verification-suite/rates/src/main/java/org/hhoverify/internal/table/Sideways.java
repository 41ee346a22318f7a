package org.hhoverify.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hhoverify.internal.table.Table.Row;
import org.jspecify.annotations.Nullable;

/** Tables with a line for each column: its name, and then its numbers, bare or as a list such as h = [0.2, 0.1]. */
final class Sideways {
    private static final Pattern LIST =
            Pattern.compile("([^\\[=:]++)[=:]?+\\s*+(?:(?:np\\.)?array\\()?\\[([^\\[\\]]*+)]\\)?;?\\s*+");
    private static final Pattern SIGN = Pattern.compile(" ?[:=]$");

    /** A name and its cells, on a line. */
    record Column(int line, String name, List<String> cells) {
        /** Orders may be one cell short at their start. Any other column that is short has empty cells at its end. */
        String cell(int level, int levels) {
            int at = cells.size() == levels - 1 && Heading.of(name) == Heading.RATE ? level - 1 : level;
            return at >= 0 && at < cells.size() ? cells.get(at) : "";
        }
    }

    private Sideways() {}

    static Reading read(Source source, Delimiter delimiter, Sought sought) {
        List<List<Column>> tables = new ArrayList<>();
        List<String> titles = new ArrayList<>();
        List<Line> above = new ArrayList<>();
        List<Line> others = new ArrayList<>();
        for (Line line : source.lines()) {
            Column column = line.isText() ? column(line, delimiter) : null;
            if (column == null) {
                List<String> cells = line.isText() ? delimiter.cells(line.text()) : List.of();
                List<String> unindented =
                        cells.stream().dropWhile(String::isEmpty).toList();
                boolean index = tables.isEmpty() && Sizes.areConsecutive(unindented);
                if (!index && isHeaderOrRow(cells, tables.isEmpty(), sought)) {
                    return Reading.NONE;
                }
                above.add(line);
                if (line.isText() && !tables.isEmpty()) {
                    others.add(line);
                }
                continue;
            }
            // A table ends where its first name comes again.
            if (tables.isEmpty() || column.name.equals(tables.get(0).get(0).name)) {
                tables.add(new ArrayList<>());
                titles.add(Remarks.title(above));
            }
            tables.get(tables.size() - 1).add(column);
            above.clear();
        }
        if (tables.isEmpty() || !tables.stream().allMatch(columns -> isTable(columns, sought))) {
            return Reading.NONE;
        }
        for (Line line : others) {
            if (Remarks.tellsOfFailure(line.text())
                    || (delimiter.cells(line.text()).size() > 2 && !Remarks.isSummary(line.text()))) {
                throw Remarks.refusal(source.file(), line);
            }
        }
        List<Table> found = IntStream.range(0, tables.size())
                .mapToObj(i -> table(source.file(), titles.get(i), tables.get(i)))
                .toList();
        return new Reading(found, others);
    }

    static Table table(String file, String title, List<Column> columns) {
        int levels =
                columns.stream().mapToInt(column -> column.cells.size()).max().orElse(0);
        Limits.checkTable(file, columns.size(), levels);
        int line = columns.get(columns.size() - 1).line;
        List<Row> rows = IntStream.range(0, levels)
                .mapToObj(i ->
                        columns.stream().map(column -> column.cell(i, levels)).toList())
                .map(cells -> new Row(line, cells, null))
                .toList();
        return new Table(file, title, columns.stream().map(Column::name).toList(), rows, true);
    }

    /** Either is the mark of a grid, whose rows may start with a word too. */
    private static boolean isHeaderOrRow(List<String> cells, boolean first, Sought sought) {
        return cells.size() > 1
                && (Numerals.looksNumeric(cells.get(0))
                        || (first
                                && !sought.sized()
                                && cells.size() > 2
                                && cells.stream().skip(1).anyMatch(sought::isError)
                                && cells.stream().noneMatch(Numerals::looksNumeric)));
    }

    private static boolean isTable(List<Column> columns, Sought sought) {
        return (columns.size() > 1 || !sought.sized())
                && columns.stream().anyMatch(column -> sought.matches(column.name) && column.cells.size() > 2);
    }

    private static @Nullable Column column(Line line, Delimiter delimiter) {
        String text = Source.row(line);
        Matcher list = LIST.matcher(text);
        if (text.contains("]") && list.matches() && list.group(2).matches(".*\\d.*")) {
            List<String> cells = List.of(list.group(2).strip().replace("'", "").split("\\s*+[,;]\\s*+|\\s++"));
            return cells.size() > 1 ? new Column(line.number(), list.group(1).strip(), cells) : null;
        }
        List<String> cells = delimiter.cells(text);
        if (cells.size() < 3) {
            return null;
        }
        // Headings such as n=8, n=16, n=32 give both the name and the numbers.
        List<String> headings =
                cells.stream().dropWhile(cell -> !cell.contains("=")).toList();
        String lead = headings.isEmpty() ? "" : headings.get(0).replaceFirst("=.*", "=");
        List<String> sizes =
                headings.stream().map(cell -> cell.replace(lead, "").strip()).toList();
        if (sizes.size() > 2
                && sizes.stream().allMatch(Numerals::looksNumeric)
                && headings.stream().allMatch(cell -> cell.startsWith(lead))) {
            return new Column(line.number(), lead.replace('=', ' ').strip(), sizes);
        }
        long leading =
                cells.stream().takeWhile(cell -> !Numerals.looksNumeric(cell)).count();
        int words = delimiter == Delimiter.BLANKS ? (int) leading : 1;
        while (words > 1 && Numerals.isGap(cells.get(words - 1))) {
            words--;
        }
        List<String> values = cells.subList(words, cells.size());
        String name = SIGN.matcher(String.join(" ", cells.subList(0, words))).replaceFirst("");
        long numbers = values.stream().filter(Numerals::looksNumeric).count();
        boolean named = !name.isEmpty() && !Numerals.looksNumeric(name);
        boolean pairs = values.stream().anyMatch(cell -> cell.endsWith("=") || cell.endsWith(":"));
        boolean numeric = numbers > 1 && 2 * numbers > values.size();
        return named && numeric && !pairs ? new Column(line.number(), name, values) : null;
    }
}
