package org.hhoverify.benchmarks.jmh;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.hhoverify.reports.internal.chart.Axis;
import org.hhoverify.reports.internal.chart.BarChart;
import org.hhoverify.reports.internal.chart.Style;
import org.hhoverify.reports.internal.page.AllurePage;
import org.hhoverify.reports.internal.page.Case;
import org.hhoverify.reports.internal.page.Case.Outcome;
import org.hhoverify.reports.internal.page.Content;
import org.hhoverify.reports.internal.table.Table;
import org.hhoverify.reports.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The Allure page of a run: an entry with charts for each stage, and one for each compared benchmark. */
final class Page {
    private static final String COMPARED = "Against the stored run";

    private Page() {}

    static AllurePage of(Results results, List<Trial> trials, @Nullable Comparison comparison, Instant start) {
        double seconds = Duration.between(start, Instant.now()).toMillis() / 1e3;
        AllurePage page = new AllurePage("HHO Verify benchmarks", "Benchmarks", start, seconds)
                .environment("Machine", results.machine())
                .environment("Mode", results.mode());
        page.summary().heading("Solver benchmarks").paragraph(results.machine() + ". One thread.");
        Tables.overview(results, trials)
                .forEach(table -> page.summary().heading(table.title()).table(table));
        page.summary().note(Tables.calibration(results));
        for (Stage stage : trials.stream().map(Trial::stage).distinct().toList()) {
            List<Trial> own =
                    trials.stream().filter(trial -> trial.stage() == stage).toList();
            Case entry = Case.shown("Time and allocation", stage.label(), stage(stage, own, results));
            page.add(entry).summary().link("Charts: " + stage.label(), entry.id());
        }
        if (comparison != null) {
            page.summary().heading(COMPARED).table(Tables.of(comparison));
            comparison.changes().forEach(change -> page.add(entry(change)));
        }
        return page;
    }

    private static Content stage(Stage stage, List<Trial> trials, Results results) {
        BarChart time = new BarChart("Time: " + stage.label(), Axis.log("µs a cell"));
        BarChart memory = new BarChart("Allocation: " + stage.label(), Axis.log("kB a cell"));
        Table table = new Table(
                stage.label(), "Cells", "In one operation", "µs a cell", "± µs", "Calibration units", "kB a cell");
        for (Trial trial : trials) {
            Measurement measured = results.find(trial.id()).orElseThrow();
            Style style = Style.of(List.of(Shape.values()).indexOf(trial.shape()));
            time.add(trial.subject(), style, measured.microseconds(), measured.error());
            memory.add(trial.subject(), style, measured.bytes() / 1000);
            table.row(
                    trial.subject(),
                    measured.cells(),
                    Tables.figure(measured.microseconds()),
                    Tables.figure(measured.error()),
                    Tables.figure(results.calibrated(measured)),
                    Tables.figure(measured.bytes() / 1000));
        }
        return new Content()
                .paragraph(stage.description())
                .picture("Time of " + stage.label(), time.svg())
                .note("One thread. Whiskers are JMH's 99.9% confidence intervals.")
                .picture("Allocation of " + stage.label(), memory.svg())
                .table(table);
    }

    private static Case entry(Comparison.Change change) {
        Outcome outcome = switch (change.verdict()) {
            case UNCHANGED, FASTER -> Outcome.PASSED;
            case SLOWER, ALLOCATES_MORE -> Outcome.FAILED;
            case NOISY -> Outcome.INCONCLUSIVE;
            case OTHER_WORK, NEW, MISSING -> Outcome.NOT_APPLICABLE;
        };
        Content content = new Content();
        change.figures()
                .ifPresent(figures -> content.paragraph("The calibrated time is " + Numbers.fixed(figures.ratio(), 2)
                        + " times the stored one, ± " + Math.round(100 * figures.uncertainty())
                        + "%. Allocation changed by " + Math.round(figures.moreBytes()) + " bytes a cell."));
        return new Case(change.id(), List.of(COMPARED), change.id(), outcome, change.verdict().words, 0, content);
    }
}
