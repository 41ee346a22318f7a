package org.hhoverify.internal.table;

import java.util.List;
import java.util.stream.Collectors;

/**
 * The tables that one layout finds in a file; none if the file does not have that layout.
 *
 * @param passedOver the text below or among the rows that is part of no table
 */
record Reading(List<Table> tables, List<Line> passedOver) {
    static final Reading NONE = new Reading(List.of(), List.of());

    /** Text between series may close the one above, and not name the one below. If the file ends so, none names. */
    Reading withoutFooters(Source source) {
        List<Table.Row> rows = tables.get(tables.size() - 1).rows();
        String opening = tables.get(0).titles().limit(2).collect(Collectors.joining(" "));
        String last = tables.stream().flatMap(Table::titles).reduce("", (a, b) -> b.isEmpty() ? a : b);
        boolean footers = source.lines().stream()
                .skip(rows.get(rows.size() - 1).line())
                .filter(line -> line.isText() ? passedOver.contains(line) : line.hasWords())
                .limit(3)
                .anyMatch(line -> opening.isBlank() || (areAlike(line.text(), last) && !areAlike(opening, last)));
        return footers ? new Reading(tables.stream().map(Table::untitled).toList(), passedOver) : this;
    }

    private static boolean areAlike(String one, String other) {
        return Heading.words(one.replaceAll("\\d", "")).stream()
                .anyMatch(Heading.words(other.replaceAll("\\d", ""))::contains);
    }
}
