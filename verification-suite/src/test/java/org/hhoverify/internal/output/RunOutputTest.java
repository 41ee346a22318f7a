package org.hhoverify.internal.output;

import static org.hhoverify.internal.result.SampleRuns.check;
import static org.hhoverify.internal.result.SampleRuns.info;
import static org.hhoverify.internal.result.SampleRuns.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.internal.result.RunInfo;
import org.hhoverify.internal.result.RunResult;
import org.hhoverify.internal.result.SampleRuns;
import org.hhoverify.internal.result.Status;
import org.hhoverify.reports.internal.document.Markdown;
import org.hhoverify.reports.internal.document.PlainHtml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class RunOutputTest {
    private static final RunResult MIXED = run(
            check("a/1", Status.PASS),
            check("a/2", Status.INCONCLUSIVE),
            check("a/3", Status.NOT_APPLICABLE),
            new CheckResult(
                    "b/x y",
                    "Lemma 10",
                    "It holds.",
                    Status.FAIL,
                    "<b> & \0\nmore",
                    List.of(),
                    List.of(),
                    List.of(),
                    0),
            new CheckResult("c", "Lemma 9", "It holds.", Status.PASS, "", List.of(), List.of(), List.of(), 0));

    @Test
    void theTableEndsWithTheVerdict() {
        StringWriter out = new StringWriter();
        RunOutput.print(MIXED, new PrintWriter(out));
        assertEquals("""
                family  passed  failed  inconclusive  not applicable  nearest to failing
                a            1       -             1               1                   -
                b            -       1             -               -                   -
                c            1       -             -               -                   -

                FAIL b/x y
                  <b> & \uFFFD
                  more
                  replay: hho verify --only 'b/x y' --seed 7 --out hho-out/replay

                INCONCLUSIVE a/2
                  Because.
                  replay: hho verify --only a/2 --seed 7 --out hho-out/replay

                FAIL: 2 passed, 1 failed, 1 inconclusive, 1 not applicable
                """.lines().toList(), out.toString().lines().toList());
    }

    @Test
    void junitShowsNeitherInconclusiveNorEmptyAsGreen() throws XPathExpressionException {
        assertEquals(
                "5 1 1 1", junit(MIXED, "concat(/*/@tests, ' ', /*/@failures, ' ', /*/@errors, ' ', /*/@skipped)"));
        assertEquals("a/2", junit(MIXED, "//testcase[error]/@name"));
        assertEquals("<b> & \uFFFD more", junit(MIXED, "//failure/@message"));
        assertEquals("No check ran.", junit(run(check("a", Status.NOT_APPLICABLE)), "//error/@message"));
    }

    @Test
    void theSummaryKeepsTextAsText() {
        String summary = Markdown.of(new RunDocuments(MIXED).jobSummary());
        assertTrue(summary.startsWith("## HHO Verify: FAIL: 2 passed"), summary);
        assertTrue(
                summary.contains(
                        "**FAIL** b/x y: \\<b\\> \\& \uFFFD more\n\n    hho verify --only 'b/x y' --seed 7 --out hho-out/replay\n"),
                summary);
    }

    @Test
    void thePlainPageHasTheVerdictThenTheProblemsThenTheCharts(@TempDir Path folder) throws IOException {
        CheckResult converges = check(
                "a/1", Status.PASS, SampleRuns.powerLaw("strain", 1, 2, 4, 3), SampleRuns.powerLaw("<u>", 1, 3, 4, 3));
        List<Exhibit> edited = List.of(new Exhibit.Picture("Cell", "<svg><script>1</script></svg>"));
        CheckResult fails =
                new CheckResult("z", "<i>", "It holds.", Status.FAIL, "<u> &", List.of(), List.of(), edited, 0);
        RunOutput.write(run(converges, fails), folder);
        String page = Files.readString(folder.resolve("report/plain.html"));
        int place = 0;
        for (String next : List.of(
                "<h1>HHO Verify: FAIL: 1 passed, 1 failed</h1>",
                "<h3>FAIL z</h3><p>&lt;u&gt; &amp;</p><pre>hho verify --only z --seed 7 --out hho-out/replay</pre>",
                "<img alt=\"Cell\"",
                "Checks by family",
                "<svg ",
                "strain, order 2.00",
                "&lt;u&gt;, order 3.00",
                "a/1: passed.")) {
            place = page.indexOf(next, place);
            assertTrue(place >= 0, next);
        }
        assertFalse(page.contains("<script") || page.contains("<u>") || page.contains("<i>"));
    }

    @Test
    void manyProblemsAreAllNamedButFewAreDetailed() {
        RunDocuments documents = new RunDocuments(run(IntStream.rangeClosed(1, 60)
                .mapToObj(i -> check("a/" + i, Status.FAIL))
                .toArray(CheckResult[]::new)));
        String page = PlainHtml.of(documents.plainPage());
        assertEquals(
                60, page.lines().filter(line -> line.contains("<h3>FAIL a/")).count());
        assertEquals(20, page.lines().filter(line -> line.contains("It holds.")).count());
        String summary = Markdown.of(documents.jobSummary());
        assertEquals(
                50, summary.lines().filter(line -> line.startsWith("**FAIL**")).count());
        assertTrue(summary.contains("\n\nThe report has 10 more.\n\n"), summary);
    }

    @Test
    void aReplayKeepsWhatDefinesTheCheckAndDropsTheRest() {
        RunInfo info = info(
                -3,
                List.of("a"),
                2,
                4,
                "verify",
                "my study.toml",
                "--shard",
                "2/4",
                "--only=a",
                "--out",
                "o",
                "--seed",
                "-3",
                "--baseline",
                "b");
        assertEquals(
                "hho verify 'my study.toml' --baseline b --only a/k1 --seed -3 --out o/replay",
                Replay.ofCheck(info, "baseline/a/k1"));
        RunInfo updating = info(1, List.of(), 1, 1, "verify", "--update-baseline", "--baseline", "b", "--", "s.toml");
        assertEquals("hho verify --only a --seed 1 --out hho-out/replay -- s.toml", Replay.ofCheck(updating, "a"));
    }

    @Test
    void theTableOfLevelsHasPairwiseOrders() {
        assertEquals(
                """
                | mesh | h | unknowns | error | ± | order | Newton | level |
                |---|--:|--:|--:|--:|--:|--:|---|
                | grid:1 | 5.000e-1 | 40 | 1.000e0 |  |  | 4 | set aside |
                | grid:2 | 2.500e-1 | 160 | 1.250e-1 |  | 3.00 | 4 | used |
                """,
                CheckBlocks.levels(SampleRuns.powerLaw("strain", 8, 3, 2, 4)).markdown());
    }

    private static String junit(RunResult run, String query) throws XPathExpressionException {
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        query,
                        new InputSource(
                                new StringReader(new RunDocuments(run).junit().xml())));
    }
}
