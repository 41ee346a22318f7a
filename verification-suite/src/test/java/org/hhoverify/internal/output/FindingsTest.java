package org.hhoverify.internal.output;

import static org.hhoverify.internal.result.SampleRuns.check;
import static org.hhoverify.internal.result.SampleRuns.run;
import static org.hhoverify.internal.result.SampleRuns.shard;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hhoverify.internal.result.Cause;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Diagnosis;
import org.hhoverify.internal.result.RunResult;
import org.hhoverify.internal.result.Status;
import org.hhoverify.internal.result.Untested;
import org.hhoverify.reports.internal.document.Markdown;
import org.hhoverify.reports.internal.document.PlainHtml;
import org.hhoverify.reports.internal.document.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FindingsTest {
    private static final Diagnosis FORCE = new Diagnosis(Cause.BODY_FORCE, "Doubled <b>");
    private static final Untested LAW = new Untested(Cause.LAW, "Tiny");

    @Test
    void aFailureLeadsWithItsDiagnosis() {
        for (String text : texts(Status.FAIL)) {
            assertTrue(text.contains("Doubled") && text.indexOf("Doubled") < text.indexOf("Because"), text);
            assertFalse(text.contains("Tiny"), text);
        }
        assertFalse(texts(Status.FAIL).get(2).contains("Doubled <b>"));
    }

    @Test
    void aPassShowsItsGapsBeforeTheVerdict() {
        texts(Status.PASS).forEach(text -> assertTrue(text.contains("Tiny"), text));
        assertTrue(texts(Status.PASS).get(0).endsWith("PASS: 1 passed"));
    }

    @Test
    void shardsKeepTheKnownCausesAndTheCommonGaps(@TempDir Path folder) throws IOException {
        CheckResult[] checks = {check("a", Status.FAIL), check("b", Status.FAIL)};
        Path one = folder.resolve("one.json");
        Path two = folder.resolve("two.json");
        ResultsJson.write(
                with(
                        shard(1, 2, checks),
                        List.of(new Diagnosis(Cause.UNKNOWN, "None")),
                        List.of(new Untested(Cause.LOCKING, "Soft"), LAW)),
                one);
        ResultsJson.write(with(shard(2, 2, checks), List.of(FORCE), List.of(LAW)), two);

        RunResult merged = Shards.merge(List.of(one, two));

        assertEquals(List.of(FORCE), merged.diagnosis());
        assertEquals(List.of(LAW), merged.untested());
        assertTrue(Files.readString(two).contains("\"body-force\""));
    }

    private static RunResult with(RunResult run, List<Diagnosis> causes, List<Untested> gaps) {
        return new RunResult(run.info(), run.planned(), run.checks(), causes, gaps);
    }

    private static List<String> texts(Status status) {
        RunDocuments documents = new RunDocuments(
                with(run(check("a", status)), status == Status.FAIL ? List.of(FORCE) : List.of(), List.of(LAW)));
        return List.of(
                String.join("\n", Terminal.lines(documents.terminal())),
                Markdown.of(documents.jobSummary()),
                PlainHtml.of(documents.plainPage()));
    }
}
