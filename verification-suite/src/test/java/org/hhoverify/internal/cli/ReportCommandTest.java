package org.hhoverify.internal.cli;

import static org.hhoverify.internal.result.SampleRuns.check;
import static org.hhoverify.internal.result.SampleRuns.info;
import static org.hhoverify.internal.result.SampleRuns.powerLaw;
import static org.hhoverify.internal.result.SampleRuns.run;
import static org.hhoverify.internal.result.SampleRuns.shard;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hhoverify.internal.baseline.Baseline;
import org.hhoverify.internal.baseline.Baselines;
import org.hhoverify.internal.output.RunOutput;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.RunResult;
import org.hhoverify.internal.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
    private static final CheckResult[] CHECKS = {
        check("orders/a", Status.PASS, powerLaw("strain", 1, 2, 4, 3)),
        check("orders/new", Status.PASS, powerLaw("strain", 1, 2, 4, 3)),
        check("patch/b", Status.PASS)
    };

    @TempDir
    Path folder;

    @Test
    void shardsTogetherEqualOneRunEvenWithNewAndVanishedCases() throws IOException {
        Baseline baseline =
                Baselines.of(run(CHECKS[0], check("orders/gone", Status.PASS, powerLaw("strain", 1, 2, 4, 3))));
        RunOutput.write(baseline.applyTo(run(CHECKS)), folder.resolve("whole"));
        Invocation merged = report(baseline.applyTo(shard(2, 2, CHECKS)), baseline.applyTo(shard(1, 2, CHECKS)));
        assertEquals(1, merged.exitCode());
        assertTrue(merged.out().strip().endsWith("FAIL: 4 passed, 1 failed, 1 inconclusive"), merged.out());
        for (String file : List.of("results.json", "junit.xml", "summary.md", "report/index.html")) {
            assertEquals(
                    -1,
                    Files.mismatch(
                            folder.resolve("whole").resolve(file),
                            folder.resolve("out").resolve(file)),
                    file);
        }
    }

    @Test
    void theExitCodeIsTheVerdict() {
        assertEquals(0, report(shard(1, 2, CHECKS[0]), shard(2, 2, CHECKS[0])).exitCode());
        assertEquals(3, report(run()).exitCode());
        RunResult second = shard(2, 2, CHECKS);
        Invocation lost = report(shard(1, 2, CHECKS), run(second.info(), second.planned(), List.of()));
        assertEquals(1, lost.exitCode());
        assertTrue(lost.out().contains("FAIL orders/new"), lost.out());
    }

    @Test
    void whatIsNotOneWholeRunIsRefused() {
        RunResult first = shard(1, 2, CHECKS);
        RunResult second = shard(2, 2, CHECKS);
        assertRefused("missing: shard 2/2", report(first));
        assertRefused("both hold shard 1/2", report(first, first, second));
        assertRefused("the number of shards is '2' in one and '3'", report(first, shard(2, 3, CHECKS)));
        assertRefused(
                "the seed is '7' in one and '8'",
                report(first, run(info(8, List.of(), 2, 2), second.planned(), second.checks())));
        assertRefused("the plan is '3 checks", report(first, shard(2, 2, CHECKS[0], CHECKS[1])));
        assertRefused(
                "the baseline's digest is none",
                report(
                        first,
                        run(
                                info(Baselines.of(first).digest(), 7, List.of(), 2, 2),
                                second.planned(),
                                second.checks())));
        assertRefused(
                "both hold the check orders/a", report(first, run(second.info(), second.planned(), List.of(CHECKS))));
        assertRefused("results.json: no such file", Invocation.hho("report", folder.toString()));
    }

    @Test
    void anOutputThatIsAFileIsBadInput() throws IOException {
        Files.createFile(folder.resolve("out"));
        assertRefused("is a file, not a folder", report(run(CHECKS)));
    }

    private void assertRefused(String message, Invocation invocation) {
        assertEquals(2, invocation.exitCode());
        assertTrue(invocation.err().contains(message), invocation.err());
        assertFalse(Files.exists(folder.resolve("out/results.json")));
    }

    private Invocation report(RunResult... shards) {
        List<String> arguments =
                new ArrayList<>(List.of("report", "--out", folder.resolve("out").toString()));
        for (RunResult shard : shards) {
            Path place = folder.resolve("shard-" + arguments.size());
            RunOutput.write(shard, place);
            arguments.add(place.toString());
        }
        return Invocation.hho(arguments.toArray(String[]::new));
    }
}
