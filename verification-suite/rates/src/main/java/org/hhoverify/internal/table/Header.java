package org.hhoverify.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The names above a grid's rows, from one line or two.
 *
 * @param text the line on which the names stand; empty if they come from two that do not line up
 * @param names between blanks these are words, which {@link Alignment} may still join
 * @param groups the line above, whose names tell apart those that recur below it
 */
record Header(Delimiter delimiter, String text, List<String> names, String groups) {
    enum Place {
        TEXT,
        COMMENT,
        NOWHERE
    }

    /** In ||u - v|| and |u|_1, the bars that belong to the name. Those between cells have a blank on each side. */
    private static final Pattern INNER_BAR = Pattern.compile("(?<=\\S)\\|(?!$)|(?<!^)\\|(?=\\S)");

    /** Names may be listed with commas, over rows that have none. */
    private static final Pattern BETWEEN_NAMES = Pattern.compile(" ?[,;]\\s*+(?![^(\\[]{0,40}[)\\]])");

    /** The header on a line, completed from the line above where it has gaps. */
    static Header of(Delimiter delimiter, Line line, @Nullable Line above, int width, Sought sought) {
        String text = line.text();
        String upper = above == null ? "" : above.text();
        List<String> names = delimiter.cells(text);
        if (delimiter == Delimiter.BAR && names.size() > width) {
            // Jira doubles the bars of a header.
            String single = text.strip().replaceAll("(^|\\s)\\|\\|(?=\\s|$)", "$1|");
            List<String> fewer = delimiter.cells(INNER_BAR.matcher(single).replaceAll("∣"));
            names = fewer.size() >= width ? fewer : names;
        }
        if (delimiter == Delimiter.BLANKS) {
            List<String> listed = List.of(BETWEEN_NAMES.split(text.strip(), -1));
            if (width > 1 && listed.size() == width && listed.stream().anyMatch(sought::isSize)) {
                return new Header(delimiter, "", listed, upper);
            }
            // pandas prints the name of the index on a line of its own, under the other names.
            int end = text.stripTrailing().length();
            if (names.size() < width && upper.length() - upper.stripLeading().length() >= end) {
                text = text.substring(0, end) + upper.substring(end);
                return new Header(delimiter, text, delimiter.cells(text), "");
            }
            return new Header(delimiter, text, names, upper);
        }
        List<String> others = delimiter.cells(upper);
        // A single cell is a label, such as "k = 1", unless it has no name above it.
        boolean label = names.size() == 1 && !others.isEmpty() && !others.get(0).isEmpty();
        if (!label
                && others.size() > 1
                && others.size() <= width
                && others.stream().noneMatch(Numerals::looksNumeric)) {
            names = Delimiter.padded(names, others.size());
            for (int i = 0; i < others.size(); i++) {
                names.set(i, names.get(i).isEmpty() ? others.get(i) : names.get(i));
            }
        }
        return new Header(delimiter, text, names, upper);
    }

    /** Between blanks: this header, with a second line that names all but the first columns. */
    Header over(List<String> lower, int width) {
        List<String> all = new ArrayList<>(names.subList(0, width - lower.size()));
        all.addAll(lower);
        return new Header(delimiter, "", all, text);
    }

    /** The names of the columns, with the nth "error" called after the nth group. */
    List<String> grouped(List<String> columns) {
        boolean wide = delimiter == Delimiter.BLANKS && groups.strip().contains("  ");
        List<String> upper = new ArrayList<>(wide ? Alignment.wide(groups) : delimiter.cells(groups));
        upper.removeIf(name -> name.isEmpty() || columns.contains(name));
        List<String> grouped = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            String name = columns.get(i);
            boolean recurs =
                    !name.isEmpty() && upper.size() > 1 && Collections.frequency(columns, name) == upper.size();
            grouped.add(recurs ? upper.get(Collections.frequency(columns.subList(0, i), name)) + " " + name : name);
        }
        return grouped;
    }
}
