package org.hhoverify.internal.output;

import static org.hhoverify.internal.result.SampleRuns.check;
import static org.hhoverify.internal.result.SampleRuns.info;
import static org.hhoverify.internal.result.SampleRuns.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.RunInfo;
import org.hhoverify.internal.result.RunResult;
import org.hhoverify.internal.result.SampleRuns;
import org.hhoverify.internal.result.Status;
import org.junit.jupiter.api.Test;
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
        VerdictTable.print(MIXED, new PrintWriter(out));
        assertEquals("""
                Claim     passed  failed  inconclusive  not applicable
                Lemma 1        1       -             1               1
                Lemma 9        1       -             -               -
                Lemma 10       -       1             -               -

                FAIL b/x y
                  <b> & \uFFFD
                  more
                  replay: hho verify --only 'b/x y' --seed 7

                INCONCLUSIVE a/2
                  Because.
                  replay: hho verify --only a/2 --seed 7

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
        String summary = JobSummary.of(new Digest(MIXED));
        assertTrue(summary.startsWith("## HHO Verify: FAIL: 2 passed"), summary);
        assertTrue(
                summary.contains("**FAIL** b/x y: \\<b\\> \\& \uFFFD more\n\n    hho verify --only 'b/x y' --seed 7\n"),
                summary);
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
                "hho verify 'my study.toml' --baseline b --only a/k1 --seed -3", Replay.ofCheck(info, "baseline/a/k1"));
        RunInfo updating = info(1, List.of(), 1, 1, "verify", "--update-baseline", "--baseline", "b", "--", "s.toml");
        assertEquals("hho verify --only a --seed 1 -- s.toml", Replay.ofCheck(updating, "a"));
    }

    @Test
    void theTableOfLevelsHasPairwiseOrders() {
        assertEquals(
                """
                | mesh | h | unknowns | error | order | Newton | level |
                |---|--:|--:|--:|--:|--:|---|
                | grid:1 | 5.000e-1 | 40 | 1.000e0 |  | 4 | set aside |
                | grid:2 | 2.500e-1 | 160 | 1.250e-1 | 3.00 | 4 | used |
                """,
                SeriesContent.levels(SampleRuns.powerLaw("strain", 8, 3, 2, 4)).markdown());
    }

    private static String junit(RunResult run, String query) throws XPathExpressionException {
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(query, new InputSource(new StringReader(JunitXml.of(new Digest(run)))));
    }
}
