package org.hhoverify.internal.output;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        Table counts = new Table(
                "Checks by family",
                Stream.of(
                                Stream.of("family"),
                                run.outcomes().stream().map(Outcome::words),
                                Stream.of("nearest to failing"))
                        .flatMap(words -> words)
                        .toList());
        Table orders = new Table(
                "Orders by family", "family", "error", "expected order", "observed", "largest on a finest mesh");
        run.byFamily().forEach((family, checks) -> {
            Stream<Object> numbers = run.outcomes().stream()
                    .map(outcome -> RunSummary.count(checks, outcome))
                    .map(count -> count == 0 ? "" : count);
            counts.row(Stream.of(Stream.of(family), numbers, Stream.of(nearestToFailing(checks)))
                    .flatMap(cells -> cells)
                    .toArray());
            checks.stream()
                    .flatMap(check -> check.series().stream())
                    .sorted(Comparator.comparingDouble(Series::expectedOrder))
                    .collect(Collectors.groupingBy(
                            series -> List.of(series.name(), Numbers.brief(series.expectedOrder())),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .forEach((kind, all) ->
                            orders.row(family, kind.get(0), kind.get(1), observed(all), finestError(all)));
        });
        boolean hasOrders =
                run.checks().stream().anyMatch(check -> !check.series().isEmpty());
        return Stream.of(counts, orders)
                .limit(run.checks().isEmpty() ? 0 : hasOrders ? 2 : 1)
                .<Block>map(table -> new Block.Tabular(table.title(), table, false))
                .toList();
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
        return orders.getCount() == 0
                ? "none"
                : Stream.of(orders.getMin(), orders.getMax())
                        .map(order -> Numbers.fixed(order, 2))
                        .distinct()
                        .collect(Collectors.joining(" to "));
    }

    private static Cell finestError(List<Series> all) {
        return Cell.scientific(all.stream()
                .flatMap(series -> series.levels().stream().reduce((coarser, finer) -> finer).stream())
                .mapToDouble(Series.Level::error)
                .max()
                .orElse(Double.NaN));
    }
}
