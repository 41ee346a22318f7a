package org.hhoverify.internal.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.hhoverify.internal.table.ConvergenceTable;
import org.hhoverify.internal.table.TableSeries;
import org.hhoverify.internal.table.TableSeries.Level;
import org.hhoverify.rates.Extrapolation;
import org.hhoverify.rates.Judgement;
import org.hhoverify.rates.Verdict;
import org.hhoverify.reports.internal.text.Escape;
import org.hhoverify.reports.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** What {@code hho rates} prints. */
record RatesReport(ConvergenceTable table, List<Entry> entries) {

    /** @param ofValues whether the series holds values rather than errors */
    record Entry(TableSeries series, double expected, Judgement judgement, boolean ofValues) {}

    Verdict verdict() {
        return entries.stream()
                .map(entry -> entry.judgement.verdict())
                .reduce(Verdict::and)
                .orElse(Verdict.INCONCLUSIVE);
    }

    String json() {
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("verdict", lowerCase(verdict()))
                .put("size_column", table.size())
                .put("size_rule", table.sizeRule());
        table.ignored().keySet().forEach(root.putArray("ignored_columns")::add);
        table.ignored().forEach(root.putObject("ignored_because")::put);
        table.passedOver().keySet().forEach(root.putArray("ignored_lines")::add);
        ArrayNode series = root.putArray("series");
        entries.forEach(entry -> fill(series.addObject(), entry));
        return root.toPrettyString();
    }

    String text() {
        return reading() + "\n" + entries.stream().map(RatesReport::describe).collect(Collectors.joining("\n")) + "\n"
                + verdict();
    }

    /** How the table was read, so that a misreading cannot go unseen. */
    private String reading() {
        List<String> lines = new ArrayList<>(List.of("Size: " + table.sizeRule() + "."));
        if (!table.ignored().isEmpty()) {
            lines.add(table.ignored().entrySet().stream()
                    .map(column -> column.getKey() + " (" + column.getValue() + ")")
                    .collect(Collectors.joining(", ", "Not judged: ", ".")));
        }
        if (!table.passedOver().isEmpty()) {
            Map.Entry<Integer, String> first =
                    table.passedOver().entrySet().iterator().next();
            int more = table.passedOver().size() - 1;
            lines.add("Passed over: line " + first.getKey() + ", " + first.getValue()
                    + (more == 0 ? "." : ", and " + more + " more."));
        }
        return lines.stream().map(Escape::oneLine).collect(Collectors.joining("\n", "", "\n"));
    }

    private static void fill(ObjectNode node, Entry entry) {
        Judgement judgement = entry.judgement;
        node.put("name", entry.series.name())
                .put("order", finite(judgement.order()))
                .put("uncertainty", finite(judgement.uncertainty()))
                .put("expected", finite(entry.expected))
                .put("tolerance", finite(judgement.tolerance()))
                .put("verdict", lowerCase(judgement.verdict()))
                .put("reason", judgement.reason());
        judgement.levelsUsed().forEach(node.putArray("levels_used")::add);
        ArrayNode levels = node.putArray("levels");
        for (Level level : entry.series.levels()) {
            levels.addObject().put("line", level.line()).put("h", level.h()).put("value", finite(level.value()));
        }
        Extrapolation extrapolation = judgement.extrapolation().orElse(null);
        if (extrapolation != null) {
            node.put("convergence", lowerCase(extrapolation.convergence()))
                    .put("limit", finite(extrapolation.limit()))
                    .put("band", finite(extrapolation.band()))
                    .put("gci", finite(extrapolation.index()));
        }
    }

    private static String describe(Entry entry) {
        Judgement judgement = entry.judgement;
        StringBuilder text = new StringBuilder(Escape.oneLine(entry.series.name()) + ": " + judgement.verdict());
        append(text, ", order ", judgement.order());
        append(text, " ± ", judgement.uncertainty());
        text.append("\n").append(row("h", entry.ofValues ? "value" : "error", entry.ofValues ? "" : "order", ""));
        List<Level> levels = entry.series.levels();
        for (int i = 0; i < levels.size(); i++) {
            Level level = levels.get(i);
            double order = i == 0 || entry.ofValues
                    ? Double.NaN
                    : Math.log(levels.get(i - 1).value() / level.value())
                            / Math.log(levels.get(i - 1).h() / level.h());
            text.append(row(
                    Numbers.scientific(level.h()),
                    entry.ofValues ? Numbers.brief(level.value(), 8) : Numbers.scientific(level.value()),
                    Double.isFinite(order) ? Numbers.fixed(order, 2) : "",
                    judgement.levelsUsed().contains(i) ? "used" : ""));
        }
        Extrapolation extrapolation = judgement.extrapolation().orElse(null);
        if (extrapolation != null && Double.isFinite(extrapolation.limit())) {
            text.append("  Limit " + Numbers.brief(extrapolation.limit(), 8) + "; finest value ± "
                    + Numbers.brief(extrapolation.band(), 3));
            double percent = 100 * extrapolation.index();
            String index =
                    Double.isFinite(percent) ? "; grid convergence index " + Numbers.brief(percent, 3) + "%" : "";
            text.append(index).append(".\n");
        }
        return text.append("  ").append(judgement.reason()).append("\n").toString();
    }

    private static String row(String h, String value, String order, String used) {
        return String.format(Locale.ROOT, "%12s %14s %7s  %s", h, value, order, used)
                        .stripTrailing() + "\n";
    }

    private static void append(StringBuilder text, String label, double value) {
        if (Double.isFinite(value)) {
            text.append(label).append(Numbers.fixed(value, 2));
        }
    }

    /** JSON has no NaN. */
    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
