package org.hhoverify.internal.baseline;

import static org.hhoverify.internal.result.SampleRuns.check;
import static org.hhoverify.internal.result.SampleRuns.info;
import static org.hhoverify.internal.result.SampleRuns.powerLaw;
import static org.hhoverify.internal.result.SampleRuns.run;
import static org.hhoverify.internal.result.SampleRuns.shard;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.RunResult;
import org.hhoverify.internal.result.Status;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
    private static final CheckResult A = measured("orders/a", 1 / 3.0);
    private static final CheckResult B = measured("orders/b", 1);
    private static final CheckResult C = measured("locking/c", 1);

    private Path file;

    @BeforeEach
    void nameFile(@TempDir Path folder) {
        file = folder.resolve("baseline.json");
    }

    @Test
    void versionThreeIsWrittenAndRead() throws IOException {
        Baseline.update(file, run(A, check("patch", Status.PASS)));
        assertEquals(sample(3), Files.readString(file));
        assertEquals(
                List.of("baseline/orders/a PASS"), outcomes(Baseline.read(file).applyTo(run(A))));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void anOlderVersionOpensWhole(int version) throws IOException {
        Files.writeString(file, sample(version));
        assertEquals(sample(3), BaselineFile.read(file).text());
    }

    @Test
    void versionTwoMustNameItsRelease() throws IOException {
        Files.writeString(file, sample(1).replace("\"version\": 1", "\"version\": 2"));
        String said =
                assertThrows(BadInputException.class, () -> Baseline.read(file)).getMessage();
        assertTrue(said.contains("release is missing"), said);
    }

    @Test
    void casesMissingOnEitherSideAreReported() {
        assertEquals(
                List.of("baseline/locking/c INCONCLUSIVE", "baseline/orders/a PASS", "baseline/orders/b FAIL"),
                outcomes(Baselines.of(run(A, B)).applyTo(run(A, C))));
    }

    @Test
    void casesThatWereNotSelectedAreNotMissing() {
        Baseline baseline = Baselines.of(run(A, B, C));
        assertEquals(
                List.of("baseline/orders/a PASS", "baseline/orders/b FAIL"),
                outcomes(baseline.applyTo(only("orders", A))));
        assertEquals(List.of("baseline/orders/a PASS"), outcomes(baseline.applyTo(shard(1, 3, A, B, C))));
    }

    @Test
    void aPartialRunKeepsTheOtherCases() {
        Baseline.update(file, run(A, B, C));
        CheckResult moved = measured("orders/a", 2);
        assertTrue(Baseline.update(file, only("orders", moved)).endsWith("1 case recorded, 1 kept, 1 removed."));
        assertTrue(Baseline.update(file, shard(2, 2, moved, C)).endsWith("0 cases recorded, 2 kept, 0 removed."));
        assertEquals(Status.PASS, Baseline.read(file).applyTo(run(moved, C)).status());
    }

    @Test
    void noiseLeavesTheFileAsItIs() throws IOException {
        Baseline.update(file, run(B));
        String before = Files.readString(file);
        Baseline.update(file, run(measured("orders/b", 1.0001)));
        assertEquals(before, Files.readString(file));
    }

    @Test
    void aFailedOrEmptyRunIsNotRecorded() {
        assertTrue(Baseline.update(file, run(A, check("patch", Status.FAIL))).contains("not updated"));
        assertTrue(Baseline.update(file, run()).contains("not updated"));
        assertFalse(Files.exists(file));
    }

    @Test
    void anotherFileIsNeverOverwrittenOrMixedInto() throws IOException {
        assertThrows(BadInputException.class, () -> Baseline.read(file));
        Baseline.update(file, run(A, C));
        Files.writeString(file, Files.readString(file).replace("quick", "full"));
        assertThrows(BadInputException.class, () -> Baseline.update(file, only("orders", A)));
        Files.writeString(file, "notes");
        assertThrows(BadInputException.class, () -> Baseline.update(file, run(A)));
        assertEquals("notes", Files.readString(file));
    }

    private static String sample(int version) throws IOException {
        try (InputStream sample = BaselineTest.class.getResourceAsStream("baseline-version-" + version + ".json")) {
            return new String(sample.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static CheckResult measured(String id, double constant) {
        return check(id, Status.PASS, powerLaw("strain", constant, 2, 2, 3));
    }

    private static RunResult only(String value, CheckResult check) {
        return run(info(7, List.of(value), 1, 1), List.of(check.id()), List.of(check));
    }

    private static List<String> outcomes(RunResult run) {
        return run.checks().stream()
                .filter(check -> check.family().equals("baseline"))
                .map(check -> check.id() + " " + check.status())
                .toList();
    }
}
