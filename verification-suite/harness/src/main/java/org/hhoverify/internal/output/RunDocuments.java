package org.hhoverify.internal.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.RunInfo;
import org.hhoverify.internal.result.RunResult;
import org.hhoverify.internal.result.Series;
import org.hhoverify.internal.result.Status;
import org.hhoverify.internal.result.Tags;
import org.hhoverify.reports.internal.document.Block;
import org.hhoverify.reports.internal.document.Document;
import org.hhoverify.reports.internal.document.JunitXml;
import org.hhoverify.reports.internal.document.Outcome;
import org.hhoverify.reports.internal.document.Section;
import org.hhoverify.reports.internal.page.AllurePage;
import org.hhoverify.reports.internal.table.Table;
import org.hhoverify.reports.internal.text.Numbers;

/** What each reader is told of a run. */
final class RunDocuments {
    private static final String TITLE = "HHO Verify";
    private static final String DIAGNOSIS = "Diagnosis, the likeliest cause first";
    private static final String UNTESTED = "Untested: what this run could not have seen";
    private static final String HOW_TO_DECLARE =
            "Locking is all that fails. If that is known, add these lines at the end of SOLVER.toml or of the study; a method in Java overrides expectedFailures().";
    private static final String DECLARATION = "[expected_failures]\n" + Tags.LOCKING
            + " = \"These elements lock when the material is nearly incompressible.\"";
    private static final int MOST_LINKED_PROBLEMS = 10;
    private static final int MOST_DETAILED_PROBLEMS = 20;
    private static final int MOST_SUMMARISED_PROBLEMS = 50;
    private static final int LONGEST_SUMMARISED_REASON = 1000;

    private final RunSummary run;
    private final RunInfo info;
    private final List<CheckResult> problems;

    RunDocuments(RunResult result) {
        run = new RunSummary(result);
        info = result.info();
        problems = run.problems();
    }

    /** The diagnosis, the families, each problem with the command that replays it, and the verdict last. */
    Document terminal() {
        Document document = new Document("");
        Section body = overview(document);
        // The end of a log is what gets read, so the expected failures come first.
        problems.stream()
                .sorted(Comparator.comparing(check -> !check.failedAsExpected()))
                .forEach(check -> body.add(problem(check, Integer.MAX_VALUE)));
        withAdvice(body).paragraph(run.verdict());
        return document;
    }

    /** For the page of a CI job. It is kept short, since GitHub drops a summary of more than 1 MiB. */
    Document jobSummary() {
        Document document = new Document(TITLE + ": " + run.verdict());
        Section body = withAdvice(overview(document));
        problems.stream()
                .limit(MOST_SUMMARISED_PROBLEMS)
                .forEach(check -> body.add(problem(check, LONGEST_SUMMARISED_REASON)));
        int more = problems.size() - MOST_SUMMARISED_PROBLEMS;
        body.paragraph(more > 0 ? "The report has " + more + " more." : "").table(environment());
        return document;
    }

    /** The problems, the counts, and one chart for each check of convergence. */
    Document plainPage() {
        Document document = new Document(TITLE + ": " + run.verdict());
        withAdvice(withDiagnosis(document.section("findings", "")));
        if (!problems.isEmpty()) {
            Section section = document.section("problems", "Problems");
            int more = problems.size() - MOST_DETAILED_PROBLEMS;
            section.note(more > 0 ? "The numbers behind the last " + more + " are in index.html." : "");
            for (int i = 0; i < problems.size(); i++) {
                CheckResult check = problems.get(i);
                section.add(problem(check, Integer.MAX_VALUE));
                if (i < MOST_DETAILED_PROBLEMS) {
                    CheckBlocks.addEvidence(section.paragraph("The check: " + check.statement()), check);
                }
            }
        }
        document.section("checks", "Checks").addAll(FamilyTables.of(run)).bullets(notes());
        run.byFamily().forEach((family, checks) -> {
            List<Block> charts = checks.stream()
                    .filter(check -> !check.series().isEmpty())
                    .map(CheckBlocks::allSeries)
                    .toList();
            if (!charts.isEmpty()) {
                document.section("family-" + document.sections().size(), family).addAll(charts);
            }
        });
        document.section("run", "This run").table(environment());
        return document;
    }

    /** Every check, by family and then by claim. */
    AllurePage allurePage() {
        Document document = new Document(TITLE);
        Section summary =
                withDiagnosis(document.section("", "").heading(run.verdict())).code(Replay.ofRun(info));
        problems.stream()
                .limit(MOST_LINKED_PROBLEMS)
                .forEach(check -> summary.link(
                        check.id() + ": " + RunSummary.outcome(check).words(), check.id()));
        int more = problems.size() - MOST_LINKED_PROBLEMS;
        summary.note(more > 0 ? more + " more are listed under Problems." : "")
                .addAll(FamilyTables.of(run))
                .bullets(remarks());
        withAdvice(summary);
        for (CheckResult check : run.checks()) {
            boolean problem = check.status().isProblem();
            Section section = document.section(check.id(), check.id()).paragraph(check.statement());
            List<String> groups = List.of(check.family(), check.claim());
            section.listed(groups, RunSummary.outcome(check), problem ? check.explanation() : "", check.seconds());
            if (problem) {
                section.heading("Replay").code(Replay.ofCheck(info, check.id()));
            } else {
                section.paragraph(check.reason());
            }
            CheckBlocks.addEvidence(section, check);
        }
        return new AllurePage(document, "Families", info.start(), info.seconds(), run.environment());
    }

    /** One suite a family. A run in which no check ran has an error, or it would show as green. */
    JunitXml junit() {
        JunitXml xml = JunitXml.timed("hho verify");
        run.byFamily()
                .forEach((family, checks) ->
                        xml.suite(family, checks.stream().map(this::test).toList()));
        if (run.nothingRan()) {
            String details = "At least one check runs.\nNo check ran.\nReplay: " + Replay.ofRun(info);
            JunitXml.Test test = new JunitXml.Test("run", "run", Outcome.INCONCLUSIVE, "No check ran.", details, 0);
            xml.suite("Completeness of the run", List.of(test));
        }
        return xml;
    }

    private Section overview(Document document) {
        Section section = withDiagnosis(document.section("", ""));
        return section.addAll(FamilyTables.of(run)).bullets(notes());
    }

    private Section withDiagnosis(Section section) {
        return run.diagnosis().isEmpty() ? section : section.heading(DIAGNOSIS).bullets(run.diagnosis());
    }

    private Section withAdvice(Section section) {
        if (run.failsOnlyByLocking()) {
            section.paragraph(HOW_TO_DECLARE).code(DECLARATION);
        }
        return run.untested().isEmpty() ? section : section.heading(UNTESTED).bullets(run.untested());
    }

    private List<String> notes() {
        return Stream.concat(news().stream(), remarks().stream()).toList();
    }

    private List<String> remarks() {
        List<String> remarks = run.checks().stream()
                .flatMap(check -> CheckResult.remarks(check.exhibits()).stream())
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        long onThreeLevels = run.checks().stream()
                .filter(check -> check.status() == Status.PASS)
                .filter(check -> check.series().stream().anyMatch(Series::passedOnThreeLevels))
                .count();
        if (onThreeLevels > 0) {
            remarks.add(Numbers.count(onThreeLevels, "check")
                    + " of orders passed on three levels only; a fourth would show a smaller defect.");
        }
        remarks.addAll(run.idleDeclarations());
        return remarks;
    }

    /** The cases that have something which the baseline's release lacked. */
    private List<String> news() {
        return run.checks().stream()
                .filter(check -> check.claim().startsWith(RunResult.NEW_SINCE))
                .map(check -> (check.status() == Status.NOT_APPLICABLE ? "new: " : "new levels or series: ")
                        + check.id() + " (" + check.claim() + ")")
                .toList();
    }

    private JunitXml.Test test(CheckResult check) {
        String details = check.status().isProblem()
                ? check.statement() + "\n" + check.reason() + "\nReplay: " + Replay.ofCheck(info, check.id())
                : "";
        return new JunitXml.Test(
                check.family(), check.id(), RunSummary.outcome(check), check.explanation(), details, check.seconds());
    }

    private Block problem(CheckResult check, int longest) {
        String text = check.explanation();
        return new Block.Problem(
                check.failedAsExpected()
                        ? Outcome.EXPECTED.name()
                        : check.status().name(),
                check.id(),
                text.length() <= longest ? text : text.substring(0, longest) + "…",
                Replay.ofCheck(info, check.id()));
    }

    private Table environment() {
        Table table = new Table("Run", "Run", "");
        run.environment().forEach((name, value) -> table.row(name, value));
        return table;
    }
}
