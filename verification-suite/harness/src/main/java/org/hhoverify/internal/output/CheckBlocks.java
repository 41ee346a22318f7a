package org.hhoverify.internal.output;

import java.util.List;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.internal.result.Measurement;
import org.hhoverify.internal.result.Series;
import org.hhoverify.reports.internal.chart.Axis;
import org.hhoverify.reports.internal.chart.Curve;
import org.hhoverify.reports.internal.chart.LineChart;
import org.hhoverify.reports.internal.chart.Style;
import org.hhoverify.reports.internal.document.Block;
import org.hhoverify.reports.internal.document.Section;
import org.hhoverify.reports.internal.table.Cell;
import org.hhoverify.reports.internal.table.Table;
import org.hhoverify.reports.internal.text.Numbers;

/** How pages show the numbers of one check. */
final class CheckBlocks {
    private CheckBlocks() {}

    static void addEvidence(Section section, CheckResult check) {
        if (!check.measurements().isEmpty()) {
            addMeasurements(section, check.measurements());
        }
        if (!check.series().isEmpty()) {
            addSeries(section, check.id(), check.series());
        }
        for (Exhibit exhibit : check.exhibits()) {
            section.heading(exhibit.title());
            if (exhibit instanceof Exhibit.Picture picture) {
                section.figure(picture.title(), picture.svg(), "");
            } else if (exhibit instanceof Exhibit.Text text) {
                section.code(text.text()).attach(text.title(), "txt", text.text());
            } else if (exhibit instanceof Exhibit.Grid grid) {
                section.table(Table.ragged(grid.title(), grid.header(), grid.rows()));
            }
        }
    }

    /** One chart for the whole check. */
    static Block allSeries(CheckResult check) {
        String caption = check.id() + ": " + RunSummary.outcome(check).words() + ".";
        return new Block.Figure(check.id(), chart(check.id(), check.series(), 0), caption);
    }

    /** Many measurements share a basis, so each basis is a numbered note. */
    private static void addMeasurements(Section section, List<Measurement> measurements) {
        List<String> bases = measurements.stream()
                .map(Measurement::basis)
                .filter(basis -> !basis.isEmpty())
                .distinct()
                .toList();
        Table table = new Table("Measurements", "Quantity", "Value", "", "Bound", "Margin", "Holds", "Basis");
        for (Measurement measured : measurements) {
            table.row(
                    measured.name(),
                    measured.value(),
                    measured.relation() == Measurement.Relation.AT_MOST ? "≤" : "≥",
                    measured.bound(),
                    measured.margin(),
                    measured.holds() ? "yes" : "NO",
                    measured.basis().isEmpty() ? "" : "[" + (bases.indexOf(measured.basis()) + 1) + "]");
        }
        section.heading("Measurements").tableWithoutFile(table);
        for (int i = 0; i < bases.size(); i++) {
            section.note("[" + (i + 1) + "] " + bases.get(i));
        }
    }

    /** The orders against their bounds, then a chart and a table for each series. */
    private static void addSeries(Section section, String id, List<Series> all) {
        Table orders = new Table("Orders", "Error", "Order", "±", "Expected", "Bound", "Margin", "Verdict");
        for (Series series : all) {
            orders.row(
                    series.name(),
                    order(series.order()),
                    order(series.uncertainty()),
                    order(series.expectedOrder()),
                    order(series.lowestOrder()),
                    order(series.order() - series.lowestOrder()),
                    RunSummary.outcome(series.status()).words());
        }
        section.heading("Orders").tableWithoutFile(orders).note("The bound is the expected order less the tolerance.");
        for (int i = 0; i < all.size(); i++) {
            Series series = all.get(i);
            String roundOff = "Errors of " + Numbers.brief(series.floor(), 2) + " or less are round-off.";
            section.heading(series.name())
                    .paragraph(series.reason())
                    .figure(series.name(), chart(id, List.of(series), i), "")
                    .table(levels(series))
                    .note(series.floor() > 0 ? roundOff : "");
        }
    }

    static Table levels(Series series) {
        Table table = new Table(series.name(), "mesh", "h", "unknowns", "error", "±", "order", "Newton", "level");
        for (int i = 0; i < series.levels().size(); i++) {
            Series.Level level = series.levels().get(i);
            String use = level.used()
                    ? "used"
                    : level.error() <= series.floor() && level.error() >= 0 ? "round-off" : "set aside";
            table.row(
                    level.mesh(),
                    Cell.scientific(level.h()),
                    level.unknowns(),
                    Cell.scientific(level.error()),
                    level.uncertainty() > 0 ? Numbers.brief(level.uncertainty(), 1) : "",
                    order(series.orderAt(i)),
                    level.newtonIterations() < 0 ? "" : level.newtonIterations(),
                    use);
        }
        return table;
    }

    private static String chart(String id, List<Series> all, int firstStyle) {
        LineChart chart = new LineChart(id, Axis.log("mesh size h"), Axis.log("error"));
        boolean setAside = false;
        for (int i = 0; i < all.size(); i++) {
            Series series = all.get(i);
            List<Curve.Point> points = series.levels().stream()
                    .map(level -> new Curve.Point(level.h(), level.error(), !level.used()))
                    .toList();
            String order = Double.isFinite(series.order()) ? ", order " + Numbers.fixed(series.order(), 2) : "";
            Curve curve = new Curve(series.name() + order, Style.of(firstStyle + i), points);
            // Triangles of one slope would cover each other, so only the lowest curve has one.
            if (all.stream()
                    .anyMatch(other -> other.expectedOrder() == series.expectedOrder()
                            && leastError(other) < leastError(series))) {
                chart.add(curve);
            } else {
                chart.add(curve, series.expectedOrder());
            }
            setAside |= points.stream().anyMatch(Curve.Point::hollow);
        }
        String triangles =
                all.size() == 1 ? "The triangle has the expected order." : "Triangles have the expected orders.";
        return chart.note(triangles + (setAside ? " Hollow markers are levels set aside." : ""))
                .svg();
    }

    private static double leastError(Series series) {
        return series.levels().stream()
                .mapToDouble(Series.Level::error)
                .filter(error -> error > 0)
                .min()
                .orElse(Double.NaN);
    }

    private static Object order(double value) {
        return Double.isFinite(value) ? Cell.fixed(value, 2) : "";
    }
}
