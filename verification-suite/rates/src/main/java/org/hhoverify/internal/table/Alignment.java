package org.hhoverify.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hhoverify.internal.table.Delimiter.Cell;

/** Between blanks, neither the end of a name nor an empty cell shows. This finds both, from wording and position. */
final class Alignment {
    private static final Pattern SUFFIX = Pattern.compile("(?i)err(ors?)?\\.?|(semi-?)?norm");
    private static final Pattern PREFIX = Pattern.compile("(?i)(.* )?(#|no\\.|number|of|in|[-−+/=]|rel\\.?|relative"
            + "|abs\\.?|absolute|max\\.?|conv\\.?|convergence|observed|running|estimated|total|solve|assembly|active)");
    private static final Pattern LIKE_AN_ORDER = Pattern.compile("-?\\d{1,2}[.,]\\d++");

    private final List<List<Cell>> rows;
    private final List<List<Cell>> full;
    private final int width;
    /** Whether the first column counts one by one. */
    private final boolean numbered;
    /** The columns that may hold orders, which often have no name and no first cell. */
    private final List<Integer> orders;

    Alignment(List<List<Cell>> rows, int width) {
        this.rows = rows;
        this.width = width;
        numbered =
                Sizes.areConsecutive(rows.stream().map(row -> row.get(0).text()).toList());
        full = rows.stream().filter(row -> row.size() == width).toList();
        orders = IntStream.range(1, width).filter(this::mayHoldOrders).boxed().toList();
    }

    /** The names on a line that stand two blanks or more apart. */
    static List<String> wide(String line) {
        return Delimiter.TAB.cells(
                line.replaceAll("(^|\\s)\\|(?=\\s|$)", "  ").strip().replaceAll("[ \t]{2,}+", "\t"));
    }

    /** A name for each column, empty for an index or orders; or else the header's words, which the rows do not fit. */
    List<String> names(Header header, Sought sought) {
        List<String> words = header.names();
        if (width == 1 && words.stream().filter(Heading::isNorm).count() < 2 && !sought.sized()) {
            return List.of(String.join(" ", words).replaceFirst(" ?[:=]$", ""));
        }
        if (width == 2 && words.size() == 1 && sought.isSize(words.get(0)) && !hasIndex("")) {
            // A series of pandas names only its index.
            return List.of(words.get(0), "");
        }
        List<Integer> all = IntStream.range(0, width).boxed().toList();
        List<Integer> withoutOrders =
                all.stream().filter(i -> !orders.contains(i)).toList();
        List<List<Integer>> layouts = new ArrayList<>(List.of(all, withoutOrders));
        boolean index = hasIndex(header.text());
        if (index) {
            layouts.add(1, all.subList(1, width));
            layouts.add(withoutOrders.subList(1, withoutOrders.size()));
        }
        List<List<String>> readings = new ArrayList<>();
        for (List<String> names : List.of(words, wide(header.text()), phrases(words, true), phrases(words, false))) {
            layouts.stream()
                    .filter(layout -> layout.size() == names.size())
                    .forEach(layout -> readings.add(spread(names, layout, width)));
        }
        if (header.text().contains("  ")) {
            layouts.forEach(layout -> readings.add(byPosition(header.text(), layout)));
        }
        readings.removeIf(names -> names.isEmpty() || !isSensible(names, words, index, sought));
        return readings.stream()
                .filter(names -> orders.stream()
                        .map(names::get)
                        .noneMatch(name -> SUFFIX.matcher(name).matches() || Heading.isNorm(name)))
                .findFirst()
                .orElse(readings.isEmpty() ? words : readings.get(0));
    }

    /**
     * A row's cells, with those that it leaves out if it is certain which they are.
     *
     * @param rates the columns whose names say that they hold orders
     */
    List<String> filled(int index, List<String> names, List<Integer> rates) {
        List<Cell> row = rows.get(index);
        List<String> cells = row.stream().map(Cell::text).toList();
        int missing = names.size() - cells.size();
        if (missing <= 0) {
            return cells;
        }
        List<Integer> places = names.size() == width ? places(row) : List.of();
        if (places.isEmpty() || rates.size() == missing) {
            List<Integer> absent = rates.size() == missing || index > 0 || names.size() != width ? rates : orders;
            places = IntStream.range(0, names.size())
                    .filter(i -> !absent.contains(i))
                    .boxed()
                    .toList();
        }
        return places.size() == cells.size() ? spread(cells, places, names.size()) : cells;
    }

    private boolean mayHoldOrders(int column) {
        List<String> cells = full.stream().map(row -> row.get(column).text()).toList();
        double first = Numerals.guess(cells.get(0));
        if (rows.get(0).size() == width
                && (Numerals.isGap(cells.get(0)) || cells.get(0).matches("(?i)-?(nan|inf)"))) {
            return true;
        }
        // Errors fall, and orders do not.
        return (rows.get(0).size() < width || first == 0)
                && cells.stream().skip(1).allMatch(LIKE_AN_ORDER.asMatchPredicate())
                && (first == 0 || LIKE_AN_ORDER.matcher(cells.get(0)).matches())
                && Numerals.guess(cells.get(cells.size() - 1)) > Math.max(0.4, first / 2);
    }

    /** Whether the first column numbers the rows: one by one, or in any way with nothing above it. */
    private boolean hasIndex(String header) {
        int indent = header.length() - header.stripLeading().length();
        return width > 1
                && (numbered || full.stream().allMatch(row -> row.get(0).end() <= indent));
    }

    /** Joins the words that plainly belong together, as in "mesh size L2 error". */
    private static List<String> phrases(List<String> words, boolean withSuffixes) {
        List<String> names = new ArrayList<>();
        for (String word : words) {
            int last = names.size() - 1;
            if (last >= 0
                    && (belongTogether(names.get(last), word, last > 0 ? names.get(last - 1) : "")
                            || (withSuffixes && isSuffix(names.get(last), word)))) {
                names.set(last, names.get(last) + " " + word);
            } else {
                names.add(word);
            }
        }
        return names;
    }

    private static boolean belongTogether(String name, String word, String nameBefore) {
        Heading joined = Heading.of(name + " " + word);
        long brackets = name.replace("||", "‖")
                .chars()
                .filter(c -> "‖|∣()[]".indexOf(c) >= 0)
                .count();
        return brackets % 2 == 1
                || PREFIX.matcher(name).matches()
                || word.matches("[-−+/=]|of|in")
                || (name.matches("(?i)err(or)?|rate|order|eoc") && Heading.isNorm(word) && isLeading(name, nameBefore))
                || (Heading.of(word) == Heading.RATE && (nameBefore + " ").startsWith(name + " "))
                || joined == Heading.SIZE
                || joined == Heading.CELLS
                || joined == Heading.COUNT
                || (name + " " + word).matches("(?i)(cpu|wall|run|newton|linear|gmres|cg) (time|its|iter|steps).*");
    }

    /** The second word may also be a name by itself, as in "Linf error" over two columns. */
    private static boolean isSuffix(String name, String word) {
        return SUFFIX.matcher(word).matches()
                && Heading.of(name) == Heading.MEASURED
                && !name.matches("(?i).*err(ors?)?|err(or)? .*");
    }

    /** Whether a norm follows this word, as in "error L2 order L2", and does not start the next name. */
    private static boolean isLeading(String name, String nameBefore) {
        return Heading.namesAnError(name) || nameBefore.matches("(?i)err(or)? .*");
    }

    /** Gives each word to the column under it; nothing if that leaves a column without a name. */
    private List<String> byPosition(String header, List<Integer> layout) {
        List<String> names = new ArrayList<>(Collections.nCopies(width, ""));
        List<Cell> row = full.get(full.size() - 1);
        Cell before = null;
        int columnBefore = -1;
        for (Cell word : Delimiter.BLANKS.placed(header)) {
            int under = 0;
            for (int i = 1; i < width; i++) {
                under = overlap(word, row.get(i)) > overlap(word, row.get(under)) ? i : under;
            }
            while (under > 0 && !layout.contains(under)) {
                under--;
            }
            if (before != null && under == columnBefore && word.start() - before.end() > 1) {
                return List.of();
            }
            names.set(under, (names.get(under) + " " + word.text()).strip());
            before = word;
            columnBefore = under;
        }
        return IntStream.range(0, width).allMatch(i -> names.get(i).isEmpty() != layout.contains(i))
                ? names
                : List.of();
    }

    /** Negative for the distance between cells that do not overlap. */
    private static int overlap(Cell a, Cell b) {
        return Math.min(a.end(), b.end()) - Math.max(a.start(), b.start());
    }

    /** Not if two names were made one, which would hide a column that is missing, nor if the names have slipped. */
    private boolean isSensible(List<String> names, List<String> words, boolean index, Sought sought) {
        for (String name : names) {
            List<String> parts = Delimiter.BLANKS.cells(name);
            if (!words.contains(name)
                    && (parts.stream().filter(Heading::isNorm).count() > 1
                            || (!sought.isSize(name)
                                    && Heading.of(name) != Heading.LEVEL
                                    && parts.stream().anyMatch(part -> part.matches("(?i)h|n|cells|dofs"))))) {
                return false;
            }
        }
        boolean indexAsSize = index && Heading.of(names.get(0)).givesSizes() && numbered;
        return !indexAsSize
                && (!sought.sized() || names.stream().anyMatch(sought::isSize))
                && IntStream.range(0, width)
                        .noneMatch(i -> Heading.of(names.get(i)).isCount()
                                && Numerals.guess(full.get(0).get(i).text()) < 1
                                && i > 0);
    }

    /** The columns with which the cells of a short row line up, at their start or their end; nothing unless all do. */
    private List<Integer> places(List<Cell> row) {
        List<Cell> model = full.get(0);
        List<Integer> places = new ArrayList<>();
        int column = 0;
        for (Cell cell : row) {
            while (column < width
                    && model.get(column).start() != cell.start()
                    && model.get(column).end() != cell.end()) {
                column++;
            }
            if (column == width) {
                return List.of();
            }
            places.add(column++);
        }
        // Cells that merely follow one another line up with the first columns by chance.
        return isPadded(row) || isPadded(model) ? places : List.of();
    }

    private static boolean isPadded(List<Cell> row) {
        return row.get(0).start() > 0
                || IntStream.range(1, row.size())
                        .anyMatch(i -> row.get(i).start() - row.get(i - 1).end() > 2);
    }

    private static List<String> spread(List<String> texts, List<Integer> places, int width) {
        List<String> spread = new ArrayList<>(Collections.nCopies(width, ""));
        for (int i = 0; i < texts.size(); i++) {
            spread.set(places.get(i), texts.get(i));
        }
        return spread;
    }
}
