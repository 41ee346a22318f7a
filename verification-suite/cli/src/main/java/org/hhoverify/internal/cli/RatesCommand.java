package org.hhoverify.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.table.ConvergenceTable;
import org.hhoverify.internal.table.TableSeries;
import org.hhoverify.rates.Judgement;
import org.hhoverify.rates.OrderJudge;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hho rates}. */
@Command(
        name = "rates",
        sortOptions = false,
        description = "Judges the order of convergence in a table of sizes and errors, from any solver.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class RatesCommand extends Subcommand {
    @Parameters(
            paramLabel = "TABLE",
            description = "A table or a solver's log, as text, LaTeX or JSON; - for standard input.")
    private Path file;

    @Option(
            names = "--expect",
            paramLabel = "[COLUMN=]ORDER",
            description = "The expected order, such as 2 or degree+1. Repeat it for columns that differ.")
    private List<String> expected = new ArrayList<>();

    @Mixin
    private TableOptions reading;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "How far the order may fall short. By default a tenth of it, and at most 0.3.")
    private @Nullable Double tolerance;

    @Option(
            names = "--floor",
            paramLabel = "F",
            description = "Errors up to this are round-off. By default a solution of about unit size is assumed.")
    private @Nullable Double floor;

    @Option(
            names = "--min-levels",
            paramLabel = "N",
            description = "A series with fewer usable levels is inconclusive. At least 3.")
    private @Nullable Integer minLevels;

    @Option(
            names = "--richardson",
            description = "The columns hold values, not errors: extrapolate them, and give the grid convergence index.")
    private boolean richardson;

    @Option(
            names = "--accuracy",
            paramLabel = "A",
            description = "With --richardson: ask whether the finest value is right to this fraction, such as 0.01.")
    private @Nullable Double accuracy;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Override
    public Integer call() {
        checkOptions();
        ConvergenceTable table = reading.read(file, richardson);
        ExpectedOrders orders = new ExpectedOrders(expected, table.series());
        RatesReport report = new RatesReport(
                table,
                table.series().stream().map(series -> judge(series, orders)).toList());
        out().println(json ? report.json() : report.text());
        return switch (report.verdict()) {
            case PASS -> ExitCode.PASSED;
            case INCONCLUSIVE -> ExitCode.INCONCLUSIVE;
            case FAIL -> ExitCode.FAILED;
        };
    }

    private void checkOptions() {
        if (accuracy != null && !richardson) {
            throw new BadInputException("--accuracy judges values, not errors, so it needs --richardson");
        }
        if (expected.isEmpty() && !richardson) {
            throw new BadInputException(
                    "give the order of the errors with --expect, or use --richardson if there is no exact solution");
        }
        if (expected.isEmpty() && (tolerance != null || floor != null)) {
            throw new BadInputException("--tolerance and --floor need --expect");
        }
        if (minLevels != null && minLevels < 3) {
            throw new BadInputException(
                    "--min-levels must be 3 or more, since an order needs three levels, not " + minLevels);
        }
    }

    private RatesReport.Entry judge(TableSeries series, ExpectedOrders orders) {
        double order = expected.isEmpty() ? Double.NaN : orders.of(series);
        OrderJudge judge = judge(order)
                .withUncertainties(series.levels().stream()
                        .mapToDouble(level -> rounding(level, order))
                        .toArray());
        Judgement judgement = richardson
                ? judge.judgeValues(series.sizes(), series.values())
                : judge.judge(series.sizes(), series.values());
        return new RatesReport.Entry(series, order, judgement, richardson);
    }

    /** What printing can have done to a level. An error c hᵖ is also moved by p times the relative rounding of h. */
    private double rounding(TableSeries.Level level, double order) {
        double ofSize = richardson ? 0 : Math.abs(level.value()) * order * level.hRounding() / level.h();
        return Double.isFinite(ofSize) ? level.valueRounding() + ofSize : 0;
    }

    private OrderJudge judge(double order) {
        try {
            OrderJudge judge = expected.isEmpty() ? OrderJudge.expectingAnyOrder() : OrderJudge.expecting(order);
            judge = tolerance == null ? judge : judge.withTolerance(tolerance);
            judge = minLevels == null ? judge : judge.withLeastLevels(minLevels);
            judge = accuracy == null ? judge : judge.withAccuracy(accuracy);
            return floor == null ? judge : judge.withFloor(floor);
        } catch (IllegalArgumentException problem) {
            throw new BadInputException(String.valueOf(problem.getMessage()), problem);
        }
    }
}
