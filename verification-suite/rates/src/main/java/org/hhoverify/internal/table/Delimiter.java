package org.hhoverify.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What may separate the cells of a row, the least ambiguous first. */
enum Delimiter {
    TAB("\t"),
    SEMICOLON(";"),
    BAR("|"),
    COMMA(","),
    /** A run of blanks counts as one, so that an empty cell cannot be seen. A bar that stands alone is a blank. */
    BLANKS(" \t");

    /** A cell and its place in the line, from {@code start} to before {@code end}. */
    record Cell(String text, int start, int end) {}

    private final String characters;

    Delimiter(String characters) {
        this.characters = characters;
    }

    List<String> cells(String line) {
        return placed(line).stream().map(Cell::text).toList();
    }

    /** The cells without their quotes and outer blanks, up to the last that is not empty. */
    List<Cell> placed(String line) {
        List<Cell> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        int start = this == BAR && line.stripLeading().startsWith("|") ? line.indexOf('|') + 1 : 0;
        for (int i = start; i <= line.length(); i++) {
            if (i == line.length() || (!quoted && characters.indexOf(line.charAt(i)) >= 0)) {
                add(cells, new Cell(cell.toString().strip(), start, i));
                cell.setLength(0);
                start = i + 1;
            } else if (line.charAt(i) != '"') {
                cell.append(line.charAt(i));
            } else if (quoted && line.startsWith("\"\"", i)) {
                cell.append(line.charAt(i++));
            } else {
                quoted = !quoted;
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).text.isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    /** Empty cells at the end of a row are often left out. */
    static List<String> padded(List<String> cells, int width) {
        List<String> padded = new ArrayList<>(cells);
        padded.addAll(Collections.nCopies(Math.max(0, width - cells.size()), ""));
        return padded;
    }

    /** Between blanks, what is in brackets belongs to the cell before it: a unit, or an order. So does "mm". */
    private void add(List<Cell> cells, Cell cell) {
        if (this != BLANKS) {
            cells.add(cell);
        } else if (!cells.isEmpty()
                && ((Heading.isUnit(cell.text) && !Heading.isUnit(cells.get(0).text))
                        || Numerals.isItsUnit(cells.get(cells.size() - 1).text, cell.text))) {
            Cell before = cells.remove(cells.size() - 1);
            cells.add(new Cell(before.text + " " + cell.text, before.start, cell.end));
        } else if (!cell.text.isEmpty() && !cell.text.equals("|") && !cell.text.equals("||")) {
            cells.add(cell);
        }
    }
}
