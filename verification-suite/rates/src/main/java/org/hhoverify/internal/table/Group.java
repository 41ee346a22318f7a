package org.hhoverify.internal.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.table.Table.Gap;
import org.hhoverify.internal.table.Table.Row;

/**
 * The rows of one study, from coarse to fine: those that share their keys and their section of the table.
 *
 * @param title of the section, or else of the table
 * @param section whether other rows with the same keys make another study
 * @param indices of the rows in the table
 */
@SuppressWarnings("ArrayRecordComponent") // groups are never compared
record Group(String title, boolean section, List<Integer> indices, double[] sizes) {
    /** Names of the degree that may also head a column of errors or of orders. */
    private static final String DEGREE = "(?i)[pqr]|(poly\\w*+|fe|element)?[ _]?(order|degree)";

    /** The columns that tell the studies of a long table apart. */
    static List<Integer> keys(Table table, Sizes sizes, double[] h, Selection selection) {
        if (!selection.keys().isEmpty()) {
            return selection.keys().stream().map(table::find).toList();
        }
        // A name such as k may also head a column of errors, in which values do not recur.
        List<Integer> free = table.columns(i -> i != sizes.column()
                && !selection.measures(table.name(i))
                && !selection.ignores(table, i)
                && 2 * table.variety(i) <= table.rows().size() + 1);
        List<Integer> named = free.stream()
                .filter(i -> table.heading(i) == Heading.KEY || (isDegree(table, i) && table.variety(i) == 1))
                .filter(i -> !Heading.namesAnError(table.name(i)))
                .toList();
        boolean unsized = sizes.rule() == Sizes.Rule.ROW;
        Collection<List<Integer>> studies = byKeys(table, named);
        if (!unsized && studies.stream().allMatch(rows -> isMonotone(rows, h))) {
            return named;
        }
        boolean repeats = studies.stream()
                .anyMatch(rows -> rows.stream().map(i -> h[i]).distinct().count() < rows.size());
        // Whatever its name, a column of words or settings is a key if it sorts the sizes into sequences.
        List<Integer> others = free.stream()
                .filter(i -> !named.contains(i) && table.variety(i) > 1)
                .filter(i -> isDegree(table, i) || ((repeats || unsized) && isSetting(table, i)))
                .limit(8)
                .toList();
        return Stream.concat(others.stream().map(List::of), Stream.of(others))
                .map(more ->
                        Stream.concat(named.stream(), more.stream()).sorted().toList())
                .filter(keys -> byKeys(table, keys).stream()
                        .allMatch(rows -> rows.size() > 2 && (unsized || isMonotone(rows, h))))
                .findFirst()
                .orElse(named);
    }

    static List<Group> all(Table table, Sizes sizes, double[] h, List<Integer> keys) {
        List<Group> groups = new ArrayList<>();
        for (List<Integer> rows : byKeys(table, keys)) {
            List<List<Integer>> sections = sections(table, rows, h);
            for (List<Integer> section : sections) {
                refuseText(table, section, sections.size() > 1 || !keys.isEmpty());
                Gap gap = table.rows().get(section.get(0)).gap();
                String title = gap != null && (!gap.title().isEmpty() || section.get(0) > 0)
                        ? gap.title()
                        : section.get(0) > 0 && sections.size() > 1 ? "" : table.title();
                groups.add(sorted(table, sizes, h, title, sections.size() > 1, section));
            }
        }
        return groups;
    }

    List<Row> rows(Table table) {
        return indices.stream().map(table.rows()::get).toList();
    }

    /** The step in log h to a level from the one before. */
    double step(int level) {
        return Math.log(sizes[level - 1] / sizes[level]);
    }

    /** The order of each step of a column. */
    double[] orders(double[] column) {
        return IntStream.range(1, indices.size())
                .mapToDouble(i -> Math.log(column[indices.get(i - 1)] / column[indices.get(i)]) / step(i))
                .toArray();
    }

    private static Group sorted(
            Table table, Sizes sizes, double[] h, String title, boolean section, List<Integer> rows) {
        boolean byRow = sizes.rule() == Sizes.Rule.ROW;
        List<Integer> indices = byRow
                ? rows
                : rows.stream().sorted(Comparator.comparingDouble(i -> -h[i])).toList();
        double[] values = IntStream.range(0, indices.size())
                .mapToDouble(i -> byRow ? Math.pow(sizes.number(), -i) : h[indices.get(i)])
                .toArray();
        Group group = new Group(title, section, indices, values);
        if (values[values.length - 1] < Double.MIN_NORMAL && byRow) {
            throw table.error("there are too many rows for --ratio");
        }
        List<Row> levels = group.rows(table);
        for (int i = 1; i < values.length; i++) {
            if (values[i] == values[i - 1]) {
                String cause = "the same size as on line " + levels.get(i - 1).line();
                throw table.error(levels.get(i), Math.max(0, sizes.column()), cause + "; " + sizes.adviceOnRepeats());
            }
        }
        sizes.checkRatio(group);
        return group;
    }

    /** Cuts rows at the gaps where the sizes start anew. Without sizes, it takes equal parts as the sign of that. */
    private static List<List<Integer>> sections(Table table, List<Integer> rows, double[] h) {
        boolean unsized = Double.isNaN(h[rows.get(0)]);
        double direction = rows.size() < 2 ? 0 : Math.signum(h[rows.get(1)] - h[rows.get(0)]);
        List<List<Integer>> sections = new ArrayList<>();
        int from = 0;
        for (int i = 1; i <= rows.size(); i++) {
            Gap gap = i == rows.size() ? null : table.rows().get(rows.get(i)).gap();
            if (i == rows.size()
                    || (gap != null && (unsized || Math.signum(h[rows.get(i)] - h[rows.get(i - 1)]) != direction))) {
                sections.add(rows.subList(from, i));
                from = i;
            }
        }
        boolean sound = sections.stream()
                .allMatch(section -> unsized
                        ? section.size() > 2
                                && section.size() == sections.get(0).size()
                        : section.size() > 1
                                && isMonotone(section, h)
                                && Math.signum(h[section.get(1)] - h[section.get(0)]) == direction);
        return sound ? sections : List.of(rows);
    }

    /** Text may label a study among several, or set a key as "k = 1" does. Within a study it could be a lost level. */
    private static void refuseText(Table table, List<Integer> rows, boolean several) {
        for (int i = 0; i < rows.size(); i++) {
            Row row = table.rows().get(rows.get(i));
            Gap gap = row.gap();
            if (i > 0 && gap != null && gap.title().isEmpty() && table.names().size() == 1) {
                throw table.error(row, 0, "the empty line above could stand for a level; remove it if it does not");
            }
            Line text = gap == null ? null : gap.text();
            if (text != null
                    && (i > 0 || !(several || (text.text().contains("=") && !Remarks.namesALevel(text.text()))))) {
                throw Remarks.refusal(table.file(), text);
            }
        }
    }

    private static Collection<List<Integer>> byKeys(Table table, List<Integer> keys) {
        return IntStream.range(0, table.rows().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> table.rows().get(i).key(keys), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static boolean isMonotone(List<Integer> rows, double[] h) {
        return IntStream.range(1, rows.size()).allMatch(i -> h[rows.get(i)] < h[rows.get(i - 1)])
                || IntStream.range(1, rows.size()).allMatch(i -> h[rows.get(i)] > h[rows.get(i - 1)]);
    }

    private static boolean isDegree(Table table, int column) {
        return table.name(column).matches(DEGREE) && table.all(column, cell -> cell.matches("\\d{1,2}"));
    }

    private static boolean isSetting(Table table, int column) {
        Heading heading = table.heading(column);
        boolean words = table.holdsWords(column) || !Heading.namesAnError(table.name(column));
        return heading == Heading.SETTING
                || heading == Heading.FIGURE
                || (words && !table.any(column, Numerals::isValue));
    }
}
