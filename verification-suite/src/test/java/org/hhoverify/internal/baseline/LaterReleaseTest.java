package org.hhoverify.internal.baseline;

import static org.hhoverify.internal.result.SampleRuns.check;
import static org.hhoverify.internal.result.SampleRuns.powerLaw;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.RunInfo;
import org.hhoverify.internal.result.RunResult;
import org.hhoverify.internal.result.SampleRuns;
import org.hhoverify.internal.result.Series;
import org.hhoverify.internal.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run against the baseline of an earlier release. */
class LaterReleaseTest {
    private static final Series STRAIN = powerLaw("strain", 1, 2, 4, 3);
    private static final Series ENERGY = powerLaw("energy", 1, 2, 4, 3);
    private static final CheckResult OLD = check("orders/a", Status.PASS, STRAIN);
    private static final CheckResult ADDED = check("supports/b", Status.PASS, STRAIN);
    private static final Baseline FIRST = Baselines.of(whole("0.1.0", OLD));

    @ParameterizedTest
    @CsvSource({
        "0.1.0, 0.2.0, PASS",
        "0.9.0, 0.10.0, PASS",
        "0.2.0-SNAPSHOT, 0.2.0, PASS",
        "0.1.0, unpackaged, PASS",
        "0.2.0, 0.2.0, INCONCLUSIVE",
        "0.10.0, 0.9.0, INCONCLUSIVE",
        "unpackaged, 0.2.0, INCONCLUSIVE",
        "unpackaged, unpackaged, INCONCLUSIVE"
    })
    void onlyALaterReleaseCanHaveAddedACase(String recorded, String running, Status verdict) {
        assertEquals(
                verdict,
                Baselines.of(whole(recorded, OLD))
                        .applyTo(whole(running, OLD, ADDED))
                        .status());
    }

    @Test
    void aNewCaseIsListedAndNotCountedAsPassed() {
        CheckResult result = comparison(FIRST.applyTo(whole("0.2.0", OLD, ADDED)), ADDED);
        assertEquals(Status.NOT_APPLICABLE, result.status());
        assertEquals("Regression baseline: new since 0.1.0", result.claim());
        assertTrue(result.reason().startsWith("This case is new since the baseline of 0.1.0"), result.reason());
    }

    @Test
    void newSeriesAndLevelsAreListedAndTheOrderThatTheyShiftIsNoDrift() {
        CheckResult result = compared(withFifthLevel(STRAIN), ENERGY);
        assertEquals(Status.PASS, result.status(), result.reason());
        assertEquals("Regression baseline: new since 0.1.0", result.claim());
        assertTrue(result.reason().contains("strain: level grid:5 is new"), result.reason());
        assertTrue(result.reason().contains("energy: the series is new"), result.reason());
    }

    @Test
    void whatIsNewHidesNothingThatMovedOrVanished() {
        assertEquals(
                Status.FAIL,
                compared(withFifthLevel(powerLaw("strain", 1.002, 2, 4, 3))).status());
        assertEquals(
                Status.FAIL,
                compared(withFifthLevel(powerLaw("strain", 1, 1.9, 4, 3))).status());
        assertEquals(
                Status.FAIL,
                compared(withFifthLevel(powerLaw("strain", 1, 2, 4, 4))).status());
        assertEquals(
                Status.FAIL,
                compared(withFifthLevel(powerLaw("strain", 1, 2, 3, 3))).status());
        assertEquals(Status.FAIL, compared(ENERGY).status());
        assertEquals(Status.FAIL, FIRST.applyTo(whole("0.2.0", ADDED)).status());
    }

    @Test
    void aNewCheckThatFailsStillFailsTheRun() {
        assertEquals(
                Status.FAIL,
                FIRST.applyTo(whole("0.2.0", OLD, check("supports/b", Status.FAIL, STRAIN)))
                        .status());
    }

    @Test
    void whatAnotherProfileLacksIsNotNew() {
        assertEquals(
                Status.INCONCLUSIVE,
                FIRST.applyTo(run("0.2.0", "full", List.of(), 1, OLD, ADDED)).status());
    }

    @Test
    void aPartialUpdateLeavesTheUnrecordedCasesNew(@TempDir Path folder) {
        Path file = folder.resolve("baseline.json");
        Baseline.update(file, whole("0.1.0", OLD));
        CheckResult longer = check(OLD.id(), Status.PASS, withFifthLevel(STRAIN));
        for (RunResult partial : List.of(
                run("0.2.0", "quick", List.of("orders"), 1, longer), run("0.2.0", "quick", List.of(), 2, longer))) {
            Baseline.update(file, partial);
            RunResult compared = Baseline.read(file).applyTo(whole("0.2.0", longer, ADDED));
            assertEquals(Status.PASS, compared.status());
            assertEquals("Nothing moved.", comparison(compared, OLD).reason());
        }
    }

    @Test
    void aWholeUpdateMakesTheBaselineOneOfThisRelease(@TempDir Path folder) {
        Path file = folder.resolve("baseline.json");
        Baseline.update(file, whole("0.1.0", OLD));
        Baseline.update(file, whole("0.2.0", OLD));
        assertEquals(
                Status.INCONCLUSIVE,
                Baseline.read(file).applyTo(whole("0.2.0", OLD, ADDED)).status());
        assertEquals(
                Status.PASS,
                Baseline.read(file).applyTo(whole("0.3.0", OLD, ADDED)).status());
    }

    /** The level moves the judged order from 2 to 2.3. */
    private static Series withFifthLevel(Series series) {
        List<Series.Level> levels = new ArrayList<>(series.levels());
        levels.add(new Series.Level("grid:5", 1 / 32.0, 10240, Math.pow(2, -10.3), true, 3));
        return new Series(series.name(), levels, 2, 1.75, 2.3, 0.01, series.floor(), Status.PASS, "");
    }

    private static CheckResult compared(Series... series) {
        return comparison(FIRST.applyTo(whole("0.2.0", check(OLD.id(), Status.PASS, series))), OLD);
    }

    private static CheckResult comparison(RunResult run, CheckResult of) {
        return run.checks().stream()
                .filter(check -> check.id().equals("baseline/" + of.id()))
                .findFirst()
                .orElseThrow();
    }

    private static RunResult whole(String release, CheckResult... checks) {
        return run(release, "quick", List.of(), 1, checks);
    }

    private static RunResult run(String release, String profile, List<String> only, int shards, CheckResult... checks) {
        return SampleRuns.run(
                new RunInfo(
                        release,
                        "17",
                        "machine",
                        "hho",
                        "",
                        profile,
                        "",
                        7,
                        only,
                        List.of(),
                        Map.of(),
                        1,
                        shards,
                        List.of(),
                        Instant.EPOCH,
                        1,
                        ""),
                Stream.of(checks).map(CheckResult::id).toList(),
                List.of(checks));
    }
}
