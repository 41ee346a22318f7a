package org.hhoverify.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hhoverify.internal.table.Delimiter.Cell;
import org.hhoverify.internal.table.Table.Gap;
import org.hhoverify.internal.table.Table.Row;
import org.jspecify.annotations.Nullable;

/**
 * A header and the rows that a {@link Grid} finds under it, before each row has a cell for each name.
 *
 * @param belowText whether text that is no comment parts it from the table before
 */
record Block(Header header, String title, boolean belowText, List<Row> rows, List<List<Cell>> placed) {
    Block(Header header, String title, boolean belowText) {
        this(header, title, belowText, new ArrayList<>(), new ArrayList<>());
    }

    /** A header that is merely repeated leaves a gap before its first row, by which {@link Repairs} joins the two. */
    void add(Line line, @Nullable Gap gap) {
        List<Cell> cells = header.delimiter().placed(Source.row(line));
        boolean labelled = gap != null && gap.text() != null;
        Gap before = !rows.isEmpty() || labelled
                ? gap
                : belowText ? null : new Gap(gap == null || gap.title().isEmpty() ? title : gap.title(), null);
        placed.add(cells);
        rows.add(new Row(line.number(), cells.stream().map(Cell::text).toList(), before));
    }

    /** Text that comes between every two rows, the same but for its numbers, stands for no level. */
    List<Line> takeChatter() {
        List<Line> lines = rows.stream()
                .map(Row::gap)
                .filter(Objects::nonNull)
                .map(Gap::text)
                .filter(Objects::nonNull)
                .toList();
        long wordings = lines.stream()
                .map(line -> line.text().replaceAll("[-+\\d.e\\s]", ""))
                .distinct()
                .count();
        if (rows.size() < 3
                || lines.size() < rows.size() - 1
                || wordings > 1
                || lines.get(0).text().chars().noneMatch(Character::isLetter)) {
            return List.of();
        }
        rows.replaceAll(row -> new Row(row.line(), row.cells(), null));
        return lines;
    }

    Table table(Source source, Sought sought, boolean headed) {
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        Limits.checkTable(source.file(), Math.max(width, header.names().size()), rows.size());
        Delimiter delimiter = header.delimiter();
        Alignment alignment = delimiter == Delimiter.BLANKS ? new Alignment(placed, width) : null;
        List<String> names = header.names().isEmpty()
                ? Collections.nCopies(width, "")
                : header.grouped(alignment != null ? alignment.names(header, sought) : delimitedNames(width));
        // Several tabs may only line a header up, and bars may be part of a name; then it is not the last cells that
        // lack.
        boolean linedUp = (delimiter == Delimiter.TAB || delimiter == Delimiter.BAR)
                && names.lastIndexOf("") > 0
                && width < names.size();
        Table table = new Table(source.file(), title, names, new ArrayList<>(), headed);
        List<Integer> rates = table.columns(Heading.RATE);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            List<String> cells = alignment != null
                    ? alignment.filled(i, names, rates)
                    : linedUp ? row.cells() : Delimiter.padded(row.cells(), names.size());
            if (cells.size() != names.size()) {
                String advice = cells.size() > names.size() && delimiter == Delimiter.COMMA
                        ? "; with commas between cells, a number that holds a comma needs quotes"
                        : "";
                throw source.error(row.line(), cells.size() + " cells under a header of " + names.size() + advice);
            }
            if (delimiter != Delimiter.BLANKS && cells.stream().anyMatch(Block::holdsSeveralNumbers)) {
                throw source.error(row.line(), "a cell holds several numbers");
            }
            table.rows().add(row.with(cells));
        }
        if (header.names().isEmpty() && delimiter == Delimiter.COMMA && table.all(0, "0"::equals)) {
            throw table.error("the commas could be decimal marks; add a header");
        }
        return table;
    }

    /** With an empty name for an index that has none, or for orders at the end of the rows. */
    private List<String> delimitedNames(int width) {
        List<String> names = header.names();
        if (names.size() >= width || header.delimiter() == Delimiter.COMMA) {
            return names;
        }
        long delimiters =
                header.text().chars().filter(c -> "\t|;".indexOf(c) >= 0).count();
        if (delimiters >= width - 1 + (header.text().strip().startsWith("|") ? 2 : 0)) {
            return Delimiter.padded(names, width);
        }
        boolean index = names.size() == width - 1
                && Heading.of(names.get(0)) != Heading.LEVEL
                && Sizes.areConsecutive(rows.stream().map(row -> row.cell(0)).toList());
        return index ? Stream.concat(Stream.of(""), names.stream()).toList() : names;
    }

    private static boolean holdsSeveralNumbers(String cell) {
        List<String> parts = cell.indexOf(' ') < 0 ? List.of() : Delimiter.BLANKS.cells(cell);
        return parts.size() > 1
                && !Numerals.looksNumeric(cell)
                && parts.stream().allMatch(Numerals::isValue)
                && parts.stream().anyMatch(part -> part.contains("."));
    }
}
