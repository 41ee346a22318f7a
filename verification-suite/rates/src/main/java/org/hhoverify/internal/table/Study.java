package org.hhoverify.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hhoverify.internal.table.Table.Row;
import org.hhoverify.internal.table.TableSeries.Level;

/** The last stage: gives each column of one table its role, and reads the series. */
final class Study {
    /** In a title, "k = 2" and "degree 2" set a key. */
    private static final Pattern SETTING = Pattern.compile(
            "(?i)(?:\\b(\\p{L}\\w*+)\\s*+[=:]|\\b(degree|order))\\s*+(-?\\d{1,9}(?:\\.\\d++)?+)(?![\\w/])");

    private final Table table;
    private final Sizes sizes;
    private final List<Integer> keys;
    private final List<Group> groups;
    private final List<Integer> measured = new ArrayList<>();
    private final Map<String, String> ignored = new LinkedHashMap<>();

    Study(Table table, Selection selection) {
        this.table = table;
        sizes = Sizes.of(table, selection);
        double[] h = sizes.values();
        keys = Group.keys(table, sizes, h, selection);
        groups = Group.all(table, sizes, h, keys);
        selection.measured().stream()
                .filter(table::has)
                .map(table::find)
                .distinct()
                .forEach(measured::add);
        boolean chosen = !measured.isEmpty();
        Roles roles = new Roles(table, groups, selection.ofValues());
        for (int column : table.columns()) {
            boolean empty = !table.isNamed(column) && table.all(column, String::isEmpty);
            if (column != sizes.column() && !keys.contains(column) && !measured.contains(column) && !empty) {
                boolean left = chosen || selection.ignores(table, column);
                Optional<String> why = left ? Optional.of("not chosen") : roles.whyNotJudged(column);
                why.ifPresentOrElse(
                        it -> ignored.merge(table.name(column), it, Study::both), () -> measured.add(column));
            }
        }
        if (measured.isEmpty() || measured.contains(sizes.column())) {
            throw table.error("no column of errors"
                    + (sizes.column() < 0 ? "" : " beside the size '" + table.name(sizes.column()) + "'")
                    + "; choose one of "
                    + table.columns().stream().map(table::name).toList() + " with --column");
        }
    }

    /** For columns of one name. */
    static String both(String reason, String other) {
        return reason.contains(other) ? reason : reason + "; " + other;
    }

    Sizes sizes() {
        return sizes;
    }

    /** Why each column that is neither size, key nor error was not judged, by its name. */
    Map<String, String> ignored() {
        return ignored;
    }

    /** @param several whether the file has other tables, from which a title must tell this one apart */
    List<TableSeries> series(boolean several) {
        double[][] values = new double[table.names().size()][];
        measured.forEach(column -> values[column] = Numerals.reals(table, column));
        List<Integer> varying =
                keys.stream().filter(key -> several || table.variety(key) > 1).toList();
        List<TableSeries> series = new ArrayList<>();
        for (Group group : groups) {
            List<Row> rows = group.rows(table);
            String place =
                    "from line " + rows.stream().mapToInt(Row::line).min().orElseThrow();
            String title = !several && !group.section() ? "" : group.title().isEmpty() ? place : group.title();
            List<String> labels = new ArrayList<>(title.isEmpty() ? List.of() : List.of(title));
            varying.forEach(
                    key -> labels.add(table.name(key) + " " + rows.get(0).cell(key)));
            double[] sizeRounding = sizeRounding(rows, group.sizes());
            Map<String, Double> numericKeys = numericKeys(group.title(), rows.get(0));
            for (int column : measured) {
                double[] rounding = Numerals.rounding(cells(rows, column));
                String name = table.name(column);
                List<Level> levels = new ArrayList<>();
                for (int i = 0; i < rows.size(); i++) {
                    double value = values[column][group.indices().get(i)];
                    levels.add(new Level(rows.get(i).line(), group.sizes()[i], value, sizeRounding[i], rounding[i]));
                }
                String fullName = labels.isEmpty() ? name : name + " (" + String.join(", ", labels) + ")";
                series.add(new TableSeries(fullName, name, title, numericKeys, levels));
            }
        }
        return series;
    }

    /**
     * Sizes were chosen, and so are exact, where they fall by one ratio or are all round, as 12, 2 and 1.5 are. So is
     * one of a single digit.
     */
    private double[] sizeRounding(List<Row> rows, double[] h) {
        boolean regular = IntStream.range(2, h.length)
                .allMatch(i -> Math.abs(h[i] * h[i - 2] / (h[i - 1] * h[i - 1]) - 1) < 1e-9);
        boolean round = Arrays.stream(h)
                .allMatch(x -> x == Math.rint(x) || Numerals.significant(x).matches(".|.*5"));
        if (sizes.rule() != Sizes.Rule.LENGTH || regular || round) {
            return new double[h.length];
        }
        double[] rounding = Numerals.rounding(cells(rows, sizes.column()));
        Arrays.setAll(rounding, i -> Numerals.significant(h[i]).length() == 1 ? 0 : rounding[i]);
        return rounding;
    }

    private Map<String, Double> numericKeys(String title, Row row) {
        Map<String, Double> numeric = new HashMap<>();
        List<String> texts = new ArrayList<>(List.of(title));
        keys.forEach(key -> texts.add(row.cell(key)));
        for (Matcher setting = SETTING.matcher(String.join(", ", texts)); setting.find(); ) {
            String name = setting.group(1) != null ? setting.group(1) : setting.group(2);
            numeric.put(name.toLowerCase(Locale.ROOT), Double.parseDouble(setting.group(3)));
        }
        for (int key : keys) {
            String cell = row.cell(key);
            if (cell.matches("-?\\d{1,9}([.,]\\d+)?")) {
                numeric.put(table.name(key).toLowerCase(Locale.ROOT), Double.parseDouble(cell.replace(',', '.')));
            }
        }
        return numeric;
    }

    private static List<String> cells(List<Row> rows, int column) {
        return rows.stream().map(row -> row.cell(column)).toList();
    }
}
