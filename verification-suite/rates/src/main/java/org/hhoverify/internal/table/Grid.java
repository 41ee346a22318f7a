package org.hhoverify.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.table.Header.Place;
import org.hhoverify.internal.table.Line.Kind;
import org.hhoverify.internal.table.Table.Gap;
import org.jspecify.annotations.Nullable;

/**
 * Tables whose numbers stand under their names. Lines above the first header are titles. Below it, text is passed over
 * only where it cannot stand for a level that went wrong.
 */
final class Grid {
    /** The types that Julia, Polars and R print under the names, and Org's marks of alignment. */
    private static final Pattern TYPE =
            Pattern.compile("(U?Int|Float|String)\\d*+\\??|Any|Bool|Symbol|Union…?|\\w++…\\??"
                    + "|[fiu](8|16|32|64)|str|(float|int)(32|64)|object|<(dbl|int|chr|fct|lgl|num|char|[lrc]?\\d*+)>");

    private static final Pattern PROSE = Pattern.compile("(?i)\\b(an?|the|for|with|is|are|by|against|versus|vs)\\s");
    private static final Pattern DASHES = Pattern.compile("[\\s|,;]*+(-([\\s|,;]++|$)){1,1000}+");
    /** How many lines above the first row its header may stand, in text and in comments. */
    private static final int TEXT_REACH = 3;

    private static final int COMMENT_REACH = 50;

    private final Source source;
    private final Delimiter delimiter;
    private final Sought sought;
    private final Place place;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Line> passedOver = new ArrayList<>();
    /** The lines since the last row. */
    private final List<Line> pending = new ArrayList<>();

    Grid(Source source, Delimiter delimiter, Sought sought, Place place) {
        this.source = source;
        this.delimiter = delimiter;
        this.sought = sought;
        this.place = place;
    }

    Reading read() {
        for (Line line : source.lines()) {
            List<String> cells = line.isText() ? delimiter.cells(Source.row(line)) : List.of();
            if (line.isText() && isUnitsOrTypes(cells)) {
                continue;
            }
            if (line.isText() && (startsTable(cells) || continuesTable(line, cells))) {
                last().add(line, gap());
                pending.clear();
            } else {
                pending.add(line);
            }
        }
        if (blocks.isEmpty()) {
            return Reading.NONE;
        }
        passOverFooter(pending, true);
        List<Table> tables = new ArrayList<>();
        long cells = 0;
        for (Block block : blocks) {
            passedOver.addAll(sought.sized() ? block.takeChatter() : List.of());
            Table table = block.table(source, sought, place == Place.TEXT);
            cells += (long) table.names().size() * table.rows().size();
            Limits.checkCells(source.file(), cells);
            tables.add(table);
        }
        passedOver.sort(Comparator.comparingInt(Line::number));
        return new Reading(tables, passedOver);
    }

    private Block last() {
        return blocks.get(blocks.size() - 1);
    }

    private List<String> cells(Line line) {
        return delimiter.cells(line.text());
    }

    private static boolean isUnitsOrTypes(List<String> cells) {
        return cells.stream()
                .allMatch(cell -> cell.isEmpty()
                        || (Heading.isUnit(cell) && !cell.matches("\\W[0-9].*") && !Remarks.tellsOfFailure(cell))
                        || (cells.size() > 1 && TYPE.matcher(cell).matches()));
    }

    /** Opens a block if these cells are the first row under a header. */
    private boolean startsTable(List<String> row) {
        if (place == Place.NOWHERE) {
            boolean starts = blocks.isEmpty()
                    && isNumbers(row)
                    && (row.size() > 1 || delimiter == Delimiter.BLANKS)
                    && pending.stream().noneMatch(Line::isText);
            return starts && open(new Header(delimiter, "", List.of(), ""), pending.size(), pending.size());
        }
        if (pending.isEmpty() || row.stream().noneMatch(Numerals::looksNumeric)) {
            return false;
        }
        boolean plainRow = isMostlyNumbers(row);
        List<Integer> near = near(!plainRow ? 2 : place == Place.COMMENT ? COMMENT_REACH : TEXT_REACH);
        // A row that is mostly words is known only by the header right above it.
        for (int i = 0; i < (plainRow ? near.size() : Math.min(1, near.size())); i++) {
            int at = near.get(i);
            Line above = i + 1 < near.size() ? pending.get(near.get(i + 1)) : null;
            Header header = Header.of(delimiter, pending.get(at), above, row.size(), sought);
            List<String> names = header.names();
            if (!heads(names, row, plainRow)) {
                continue;
            }
            boolean twoLines = above != null
                    && (!header.grouped(names).equals(names)
                            || (delimiter != Delimiter.BAR && !names.equals(cells(pending.get(at)))));
            int from = twoLines ? near.get(i + 1) : at;
            List<String> lower = i > 0 && place == Place.TEXT ? cells(pending.get(near.get(i - 1))) : List.of();
            if (isSecondLine(names, lower, row.size())) {
                Header both = lower.size() < row.size() ? header.over(lower, row.size()) : header;
                return open(both, from, near.get(i - 1) + 1);
            }
            return open(header, from, at + 1);
        }
        return false;
    }

    /** The indices of the pending lines that could be a header, the nearest first. */
    private List<Integer> near(int most) {
        Kind kind = place == Place.COMMENT ? Kind.COMMENT : Kind.TEXT;
        // Rules and blank lines may stand between.
        int end = Math.max(0, pending.size() - most - COMMENT_REACH);
        return Stream.iterate(pending.size() - 1, i -> i >= end, i -> i - 1)
                .filter(i -> pending.get(i).kind() == kind)
                .limit(most)
                .toList();
    }

    private boolean heads(List<String> names, List<String> row, boolean plainRow) {
        boolean single = !sought.sized() && delimiter == Delimiter.BLANKS && isNumbers(row);
        if ((names.size() < 2 || row.size() < 2) && !single) {
            return false;
        }
        boolean fits = names.size() == row.size();
        boolean numbered = names.stream().anyMatch(Numerals::looksNumeric);
        if (!fits && (place == Place.COMMENT || numbered) && (!plainRow || isProse(names))) {
            return false;
        }
        if (!blocks.isEmpty() && !isLike(last().header().names(), names)) {
            return false;
        }
        if (!sought.sized()) {
            boolean errorsFit = fits && names.stream().anyMatch(sought::isError);
            return !numbered && (place == Place.COMMENT ? errorsFit && !isProse(names) : errorsFit || plainRow);
        }
        int size = IntStream.range(0, names.size())
                .filter(i -> sought.isSize(names.get(i)))
                .findFirst()
                .orElse(-1);
        if (size < 0 || names.get(size).endsWith(":") || (numbered && names.contains("="))) {
            return false;
        }
        boolean sizeBelow = size < row.size() && Numerals.looksNumeric(row.get(size));
        return plainRow || (delimiter == Delimiter.BLANKS ? sizeBelow && (fits || !numbered) : !numbered);
    }

    private static boolean isProse(List<String> words) {
        return PROSE.matcher(String.join(" ", words)).find();
    }

    /** A later header has something of the one before; a remark that merely mentions h has not. */
    private boolean isLike(List<String> before, List<String> names) {
        return names.equals(before)
                || (names.stream().anyMatch(sought::isError) && (place == Place.TEXT || names.size() == before.size()))
                || (names.size() == before.size() && names.get(0).equals(before.get(0)) && place == Place.TEXT);
    }

    /** Whether the line under the names holds their units, or the names of all but the first columns. */
    private boolean isSecondLine(List<String> names, List<String> lower, int width) {
        return lower.size() > 1
                && lower.stream().noneMatch(cell -> Numerals.looksNumeric(cell) || cell.matches("(?i)n/?a|.*=.*"))
                && !Remarks.tellsOfFailure(String.join(" ", lower))
                && (lower.size() == width
                        || (delimiter == Delimiter.BLANKS
                                && lower.size() < width
                                && width - lower.size() < names.size()
                                && lower.stream().anyMatch(sought::isError)));
    }

    /** The pending lines from {@code from} to before {@code to} are the header. */
    private boolean open(Header header, int from, int to) {
        List<Line> above = pending.subList(0, from);
        if (blocks.isEmpty()) {
            above.forEach(this::refuseStrayNumbers);
        } else {
            passOverFooter(above, false);
        }
        blocks.add(new Block(header, Remarks.title(above), above.stream().anyMatch(Line::isText)));
        pending.subList(0, to).clear();
        return true;
    }

    private boolean continuesTable(Line line, List<String> cells) {
        if (blocks.isEmpty() || cells.equals(last().header().names())) {
            return false;
        }
        List<String> first = last().rows().get(0).cells();
        int lead = (int) cells.stream().takeWhile(String::isEmpty).count();
        if (Numerals.isValue(cells.get(lead)) || cells.get(lead).startsWith("#")) {
            // A line that starts as a row is one, unless it is a title such as "4x3 DataFrame".
            return pending.isEmpty() || !Numerals.isMesh(cells.get(lead)) || Numerals.isMesh(first.get(0));
        }
        boolean sameShape = cells.size() == first.size()
                && IntStream.range(0, cells.size())
                        .allMatch(i -> Numerals.looksNumeric(first.get(i))
                                ? Numerals.isValue(cells.get(i))
                                : Numerals.isValue(first.get(i)) || !Numerals.looksNumeric(cells.get(i)));
        if (sameShape || Remarks.isSummary(line.text())) {
            return sameShape;
        }
        boolean labelled = lead < first.size() && !Numerals.looksNumeric(first.get(lead));
        return cells.stream().anyMatch(Numerals::looksNumeric)
                && (labelled
                        ? pending.isEmpty() || isMostlyNumbers(cells)
                        : cells.size() == first.size()
                                && cells.stream().skip(lead + 1L).allMatch(Numerals::isValue));
    }

    /** What the pending lines put between two rows. */
    private @Nullable Gap gap() {
        Line label = null;
        for (Line line : pending) {
            if (isEmptyLevel(line) || (line.isText() && (Remarks.tellsOfFailure(line.text()) || isOtherHeader(line)))) {
                throw Remarks.refusal(source.file(), line);
            }
            label = label == null && line.isText() ? line : label;
        }
        return pending.isEmpty() ? null : new Gap(Remarks.title(pending), label);
    }

    /** Where no size shows that a level is gone, a row of single dashes is not taken for a rule. */
    private boolean isEmptyLevel(Line line) {
        return line.kind() == Kind.RULE
                && (!sought.sized() || place == Place.NOWHERE)
                && !last().rows().isEmpty()
                && DASHES.matcher(line.text()).matches();
    }

    /** The rows below such a line are not those of this table, whatever their sizes suggest. */
    private boolean isOtherHeader(Line line) {
        List<String> cells = cells(line);
        return cells.size() > 1
                && cells.stream().noneMatch(cell -> Numerals.looksNumeric(cell) || cell.contains("="))
                && (delimiter != Delimiter.BLANKS || cells.stream().anyMatch(sought::isError));
    }

    /** Text that touches the last row must be a summary, or the title of the next table if this one has a title. */
    private void passOverFooter(List<Line> lines, boolean atEnd) {
        String nextTitle = Remarks.title(lines.subList(Math.max(0, lines.size() - TEXT_REACH), lines.size()));
        boolean touching = true;
        for (Line line : lines) {
            if (touching && isEmptyLevel(line)) {
                throw Remarks.refusal(source.file(), line);
            }
            touching &= line.hasWords();
            if (line.isText()) {
                refuseStrayNumbers(line);
                boolean summary = Remarks.isSummary(line.text());
                boolean title =
                        !atEnd && (!last().title().isEmpty() || line.text().contains("="));
                if (Remarks.tellsOfFailure(line.text())
                        || (touching && !summary && !title)
                        || (atEnd && Remarks.isUnfinished(line.text()))) {
                    throw Remarks.refusal(source.file(), line);
                }
                if (atEnd || summary || !Remarks.title(List.of(line)).equals(nextTitle)) {
                    passedOver.add(line);
                }
                touching = false;
            }
        }
    }

    private void refuseStrayNumbers(Line line) {
        List<String> cells = cells(line);
        if (line.isText() && cells.size() > 1 && isNumbers(cells)) {
            throw source.error(
                    line.number(),
                    "these numbers stand under no header with a size column; remove them, or start the line with #");
        }
    }

    private static boolean isNumbers(List<String> cells) {
        return cells.stream().allMatch(Numerals::isValue) && cells.stream().anyMatch(Numerals::looksNumeric);
    }

    private static boolean isMostlyNumbers(List<String> cells) {
        return isNumbers(cells)
                || (cells.stream().filter(Numerals::looksNumeric).count() > 1
                        && 2 * cells.stream().filter(Numerals::isValue).count() > cells.size());
    }
}
