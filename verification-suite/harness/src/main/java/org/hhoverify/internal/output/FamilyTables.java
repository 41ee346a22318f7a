package org.hhoverify.internal.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Measurement;
import org.hhoverify.internal.result.Series;
import org.hhoverify.reports.internal.document.Block;
import org.hhoverify.reports.internal.document.Outcome;
import org.hhoverify.reports.internal.table.Cell;
import org.hhoverify.reports.internal.table.Table;
import org.hhoverify.reports.internal.text.Numbers;

/** A run at a glance, in the words that {@code --only} takes. */
final class FamilyTables {
    private FamilyTables() {}

    /** The counts, and then the orders if any were observed. */
    static List<Block> of(RunSummary run) {
        if (run.checks().isEmpty()) {
            return List.of();
        }
        boolean hasOrders =
                run.checks().stream().anyMatch(check -> !check.series().isEmpty());
        return hasOrders ? List.of(counts(run), orders(run)) : List.of(counts(run));
    }

    private static Block counts(RunSummary run) {
        List<String> header = new ArrayList<>(List.of("family"));
        run.outcomes().forEach(outcome -> header.add(outcome.words()));
        header.add("nearest to failing");
        Table table = new Table("Checks by family", header);
        run.byFamily().forEach((family, checks) -> {
            List<Object> row = new ArrayList<>(List.of(family));
            for (Outcome outcome : run.outcomes()) {
                long count = RunSummary.count(checks, outcome);
                row.add(count == 0 ? "" : count);
            }
            row.add(nearestToFailing(checks));
            table.row(row.toArray());
        });
        return new Block.Tabular(table.title(), table, false);
    }

    private static Block orders(RunSummary run) {
        Table table = new Table(
                "Orders by family", "family", "error", "expected order", "observed", "largest on a finest mesh");
        Function<Series, List<String>> kindOf = series -> List.of(series.name(), Numbers.brief(series.expectedOrder()));
        run.byFamily()
                .forEach((family, checks) -> checks.stream()
                        .flatMap(check -> check.series().stream())
                        .sorted(Comparator.comparingDouble(Series::expectedOrder))
                        .collect(Collectors.groupingBy(kindOf, LinkedHashMap::new, Collectors.toList()))
                        .forEach((kind, all) ->
                                table.row(family, kind.get(0), kind.get(1), observed(all), finestError(all))));
        return new Block.Tabular(table.title(), table, false);
    }

    private static String nearestToFailing(List<CheckResult> checks) {
        return checks.stream()
                .flatMap(check -> check.measurements().stream())
                .filter(measured -> !measured.holds()
                        || (measured.relation() == Measurement.Relation.AT_MOST && measured.bound() > 0))
                .min(Comparator.comparingDouble(Measurement::slack))
                .map(measured -> measured.name() + ": " + Numbers.brief(measured.value(), 2) + " (bound "
                        + Numbers.brief(measured.bound(), 2) + ")")
                .orElse("");
    }

    private static String observed(List<Series> all) {
        DoubleSummaryStatistics orders =
                all.stream().mapToDouble(Series::order).filter(Double::isFinite).summaryStatistics();
        String least = Numbers.fixed(orders.getMin(), 2);
        String most = Numbers.fixed(orders.getMax(), 2);
        return orders.getCount() == 0 ? "none" : least.equals(most) ? least : least + " to " + most;
    }

    private static Cell finestError(List<Series> all) {
        return Cell.scientific(all.stream()
                .flatMap(series -> series.levels().stream().reduce((coarser, finer) -> finer).stream())
                .mapToDouble(Series.Level::error)
                .max()
                .orElse(Double.NaN));
    }
}
