package org.hhoverify.internal.catalogue.scoreboard;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.hhoverify.internal.check.Locking;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Environment;
import org.hhoverify.internal.result.Measurement;
import org.hhoverify.internal.result.Series;
import org.hhoverify.internal.result.Status;
import org.hhoverify.reports.internal.document.Block;
import org.hhoverify.reports.internal.document.Document;
import org.hhoverify.reports.internal.document.Section;
import org.hhoverify.reports.internal.table.Cell;
import org.hhoverify.reports.internal.table.Table;
import org.hhoverify.reports.internal.text.Escape;
import org.hhoverify.reports.internal.text.Numbers;

/** The page of some scores. */
public record Scoreboard(List<Score> scores) {
    private static final String TITLE = "Scoreboard";

    private static final List<String> METHOD = List.of(
            "Each verdict is the worst of the catalogue's quick checks of that family, on the meshes that the solver takes."
                    + " A dash means that none applied. The orders are the lowest observed, of the strain and of the displacement."
                    + " Locking is the largest growth of an error as λ/μ goes from 1 to 1e6: "
                    + Locking.BASIS + ".",
            "The cost is that of one linear problem with the whole boundary held. An external solver's time includes its start"
                    + " and the exchange of files, so on these small meshes it says little of the solver itself.");

    private static final String BENCHMARKS =
            "The distance is that of the extrapolated figure from the reference, or the relative strain error of the brick patch."
                    + " The bound comes from the solver's own discretisation error.";

    /** The verdicts alone, for a terminal or a README. */
    public Document summary() {
        Document document = new Document("");
        document.section("", "").table(verdicts());
        return document;
    }

    public Document page() {
        Document document = new Document(TITLE);
        section(document, "verdicts", "Verdicts", verdicts(), METHOD.get(0));
        section(document, "classic", "Classic benchmarks", benchmarks(), BENCHMARKS);
        section(document, "cost", "Cost", costs(), METHOD.get(1));
        Table versions = new Table("Versions", "solver", "version");
        scores.stream()
                .map(score -> List.of(score.name(), score.version()))
                .distinct()
                .forEach(row -> versions.row(row.toArray()));
        String machine = "Java " + Environment.javaVersion() + ", " + Environment.machine() + ".";
        section(document, "versions", "Versions", versions, machine);
        Section problems = document.section("problems", "What did not pass");
        for (Score score : scores) {
            score.checks().stream()
                    .filter(check -> check.status() != Status.PASS)
                    .forEach(check -> problems.add(new Block.Problem(
                            check.status().name(),
                            score.name() + ", " + check.id(),
                            check.reason(),
                            "hho verify --method " + Escape.shell(score.name()) + " --only " + check.id()
                                    + " --out hho-out/replay")));
        }
        problems.paragraph(problems.blocks().isEmpty() ? "Every check passed." : "");
        return document;
    }

    private static void section(Document document, String id, String title, Table table, String note) {
        document.section(id, title).add(new Block.Tabular(id, table, false)).paragraph(note);
    }

    private Table verdicts() {
        Table table = new Table(
                "Verdicts of the catalogue",
                "solver",
                "degree",
                "space",
                "patch test",
                "supports",
                "orders",
                "locking",
                "classic");
        for (Score score : scores) {
            List<CheckResult> orders = score.family("orders");
            List<CheckResult> locking = score.family("locking");
            OptionalDouble growth = locking.stream()
                    .flatMap(check -> check.measurements().stream())
                    .filter(measurement -> measurement.basis().equals(Locking.BASIS))
                    .mapToDouble(Measurement::value)
                    .max();
            String observed = " (" + lowest(orders, "strain") + ", " + lowest(orders, "displacement") + ")";
            table.row(
                    score.name(),
                    score.degree(),
                    score.dimension() + "D",
                    verdict(score.family("patch")),
                    verdict(score.family("supports")),
                    verdict(orders) + (orders.isEmpty() ? "" : observed),
                    verdict(locking) + (growth.isPresent() ? " (" + Numbers.fixed(growth.getAsDouble(), 1) + ")" : ""),
                    verdict(score.family("classic")));
        }
        return table;
    }

    /** A row for each benchmark and each solver that took it. */
    private Table benchmarks() {
        Table table = new Table(
                "Classic benchmarks", "benchmark", "solver", "degree", "verdict", "off the reference (%)", "bound (%)");
        List<String> names = scores.stream()
                .flatMap(score -> score.family("classic").stream())
                .map(Scoreboard::benchmark)
                .distinct()
                .sorted()
                .toList();
        for (String name : names) {
            for (Score score : scores) {
                for (CheckResult check : score.family("classic")) {
                    if (benchmark(check).equals(name)) {
                        Object distance = percent(check, Measurement::value);
                        Object bound = percent(check, Measurement::bound);
                        table.row(name, score.name(), score.degree(), verdict(List.of(check)), distance, bound);
                    }
                }
            }
        }
        return table;
    }

    /** A figure of the check's first measurement, if it made one. */
    private static Object percent(CheckResult check, ToDoubleFunction<Measurement> figure) {
        List<Measurement> made = check.measurements();
        return made.isEmpty() ? "" : Cell.fixed(100 * figure.applyAsDouble(made.get(0)), 3);
    }

    private static String benchmark(CheckResult check) {
        return check.id().split("/", -1)[1];
    }

    private Table costs() {
        Table table = new Table(
                "Cost of one solve", "solver", "degree", "mesh", "unknowns", "relative strain error", "time (s)");
        scores.forEach(score -> score.cost()
                .ifPresent(cost -> table.row(
                        score.name(),
                        score.degree(),
                        cost.mesh(),
                        cost.unknowns() > 0 ? cost.unknowns() : "",
                        Cell.scientific(cost.relativeStrainError()),
                        Cell.fixed(cost.seconds(), 3))));
        return table;
    }

    private static String verdict(List<CheckResult> checks) {
        return switch (checks.stream().map(CheckResult::status).reduce(Status.NOT_APPLICABLE, Status::and)) {
            case NOT_APPLICABLE -> "–";
            case PASS -> "pass";
            case INCONCLUSIVE -> "inconclusive";
            case FAIL -> "FAIL";
        };
    }

    private static String lowest(List<CheckResult> checks, String error) {
        return checks.stream()
                .flatMap(check -> check.series().stream())
                .filter(series -> series.name().equals(error) && Double.isFinite(series.order()))
                .map(Series::order)
                .min(Comparator.naturalOrder())
                .map(order -> Numbers.fixed(order, 1))
                .orElse("none");
    }
}
