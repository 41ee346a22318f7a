package org.hhoverify.internal.compare.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hhoverify.internal.compare.CaseResult;
import org.hhoverify.internal.compare.Solve;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.result.Status;
import org.hhoverify.reports.internal.document.Block;
import org.hhoverify.reports.internal.document.Document;
import org.hhoverify.reports.internal.document.JunitXml;
import org.hhoverify.reports.internal.document.Outcome;
import org.hhoverify.reports.internal.document.PlainHtml;
import org.hhoverify.reports.internal.document.Section;
import org.hhoverify.reports.internal.document.Terminal;
import org.hhoverify.reports.internal.io.AtomicFiles;
import org.hhoverify.reports.internal.table.Table;
import org.hhoverify.reports.internal.text.Numbers;

/** A finished comparison, and the folder of files that it leaves. */
public record Report(String title, Provenance provenance, List<CaseResult> results) {
    private static final List<String> METHOD = List.of(
            "Errors are L² norms of the difference from the exact strain or displacement, relative to the norm of that field."
                    + " They come from each method's values at quadrature points, so they mean the same for all."
                    + " h is the largest cell diameter, and the unknowns are those of the global system, after static condensation.",
            "A time is the wall time of one whole solve, without meshing and measuring, after a pass that warms the JVM up."
                    + " Solves are timed one at a time in an order shuffled by the seed, the built-in methods on one thread;"
                    + " short ones are repeated and the best is kept. Times compare these implementations on this machine."
                    + " The cheapest solve is picked among those that were run, without interpolation.");

    /** What was run, where and when. */
    public record Provenance(
            String version,
            String javaVersion,
            String machine,
            long seed,
            String command,
            String start,
            double seconds) {}

    /** A run that solved nothing is inconclusive. */
    public Status status() {
        if (count(results, Solve.Outcome.FAILED) > 0) {
            return Status.FAIL;
        }
        return count(results, Solve.Outcome.SOLVED) > 0 ? Status.PASS : Status.INCONCLUSIVE;
    }

    /** The conclusions and the failures, for a terminal. */
    public List<String> lines() {
        Document document = new Document("");
        Section body = document.section("", "");
        Summary.sentences(results).forEach(body::paragraph);
        results.forEach(result -> result.attempts()
                .filter(solve -> solve.outcome() == Solve.Outcome.FAILED)
                .map(solve -> "FAILED " + result.plan().name() + ", " + solve.label() + ": " + solve.reason())
                .forEach(body::paragraph));
        return Terminal.lines(document);
    }

    /** Writes every file. A folder that cannot be written is a {@link BadInputException}. */
    public void write(Path folder) {
        try {
            AtomicFiles.writeString(folder.resolve("results.json"), ComparisonJson.of(this));
            AtomicFiles.writeString(folder.resolve("junit.xml"), junit().xml());
            PlainHtml.writeWithFiles(page(), folder.resolve("report"));
        } catch (IOException unwritable) {
            throw new BadInputException("cannot write to " + folder + ": " + AtomicFiles.cause(unwritable), unwritable);
        }
    }

    static long count(List<CaseResult> results, Solve.Outcome outcome) {
        return results.stream()
                .flatMap(CaseResult::attempts)
                .filter(solve -> solve.outcome() == outcome)
                .count();
    }

    /** A test for each solve. A run that solved nothing has an error, since CI systems show skipped tests as green. */
    private JunitXml junit() {
        JunitXml xml = JunitXml.untimed("hho compare");
        for (CaseResult result : results) {
            String name = result.plan().name();
            List<JunitXml.Test> tests = new ArrayList<>();
            result.solves().forEach(solve -> tests.add(test(name, solve)));
            result.snapshots().forEach(snapshot -> tests.add(test(name + ".pictures", snapshot.solve())));
            xml.suite(name, tests);
        }
        if (status() == Status.INCONCLUSIVE) {
            xml.suite("run", List.of(new JunitXml.Test("run", "run", Outcome.INCONCLUSIVE, "Nothing was solved.")));
        }
        return xml;
    }

    private static JunitXml.Test test(String group, Solve solve) {
        Outcome unsolved = solve.outcome() == Solve.Outcome.FAILED ? Outcome.FAILED : Outcome.NOT_APPLICABLE;
        return new JunitXml.Test(group, solve.label(), solve.isSolved() ? Outcome.PASSED : unsolved, solve.reason());
    }

    private Document page() {
        Document page = new Document(title);
        page.section("summary", "Summary").bullets(Summary.sentences(results)).addAll(Summary.tables(results));
        results.forEach(result -> addCase(page, result));
        Table run = new Table("This run", "item", "value")
                .row("command", provenance.command())
                .row("HHO Verify", provenance.version())
                .row("Java", provenance.javaVersion())
                .row("machine", provenance.machine())
                .row("seed", provenance.seed())
                .row("start", provenance.start())
                .row("duration", Numbers.fixed(provenance.seconds(), 1) + " s");
        Section method = page.section("run", "How it was measured");
        METHOD.forEach(method::paragraph);
        method.add(new Block.Tabular("run", run, false));
        return page;
    }

    private static void addCase(Document page, CaseResult result) {
        Section section =
                page.section("case-" + result.plan().name(), result.plan().title());
        section.paragraph(result.plan().description());
        Map<String, Set<String>> unsolved = new LinkedHashMap<>();
        result.attempts().filter(solve -> !solve.isSolved()).forEach(solve -> {
            boolean failed = solve.outcome() == Solve.Outcome.FAILED;
            String law = solve.setup().law();
            String reason = (failed ? "Failed: " : "Not supported: ") + solve.reason();
            String track =
                    solve.compared().label() + " on " + solve.setup().series() + (law.isEmpty() ? "" : ", " + law);
            unsolved.computeIfAbsent(reason, any -> new LinkedHashSet<>()).add(failed ? solve.label() : track);
        });
        unsolved.forEach((reason, where) -> section.paragraph(reason + " (" + String.join("; ", where) + ")."));
        section.addAll(Charts.of(result)).addAll(Pictures.of(result)).addAll(Tables.of(result));
    }
}
