package org.hhoverify.benchmarks.jmh;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.hhoverify.benchmarks.jmh.Comparison.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    private static final Results STORED = run(10, 0, new Measurement("a", 1, 100, 0, 10_000));

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "the same,                              10, 0, 100,   0, 10000, UNCHANGED,      0",
        "within the tolerance,                  10, 0, 119,   0, 10000, UNCHANGED,      0",
        "just beyond it,                        10, 0, 121,   0, 10000, SLOWER,         1",
        "a machine three times slower,          30, 0, 300,   0, 10000, UNCHANGED,      0",
        "the same time on a faster machine,      5, 0, 100,   0, 10000, SLOWER,         1",
        "beyond the tolerance within the error, 10, 0, 130,  13, 10000, NOISY,          3",
        "beyond both,                           10, 0, 140,  14, 10000, SLOWER,         1",
        "within the error of the calibration,   10, 2, 140,   0, 10000, NOISY,          3",
        "noise that could hide a doubling,      10, 0, 100, 150, 10000, NOISY,          3",
        "faster or just noise,                  10, 0,  30,  33, 10000, NOISY,          3",
        "faster,                                10, 0,  50,   5, 10000, FASTER,         0",
        "a little more garbage,                 10, 0, 100,   0, 12200, UNCHANGED,      0",
        "faster with much more garbage,         10, 0,  50,   0, 12300, ALLOCATES_MORE, 1",
    })
    void judges(
            String name,
            double calibration,
            double calibrationError,
            double time,
            double error,
            double bytes,
            Verdict verdict,
            int exitCode) {
        Results now = run(calibration, calibrationError, new Measurement("a", 1, time, error, bytes));
        Comparison comparison = Comparison.of(now, STORED);
        assertEquals(List.of(verdict), verdicts(comparison), name);
        assertEquals(exitCode, comparison.exitCode(), name);
    }

    @Test
    void combinesTheFourErrorsInQuadrature() {
        Results stored = run(10, 0.1, new Measurement("a", 1, 100, 2, 0));
        Results now = run(20, 0.4, new Measurement("a", 1, 300, 12, 0));
        Comparison.Figures figures =
                Comparison.of(now, stored).changes().get(0).figures().orElseThrow();
        assertEquals(1.5, figures.ratio(), 1e-14);
        // 1² + 2² + 2² + 4² = 5², in percent.
        assertEquals(0.05, figures.uncertainty(), 1e-15);
    }

    @Test
    void reportsWhatEitherSideLacks() {
        Comparison comparison = Comparison.of(run(1, 0, plain("a"), plain("new")), run(1, 0, plain("old"), plain("a")));
        assertEquals(List.of(Verdict.UNCHANGED, Verdict.NEW, Verdict.MISSING), verdicts(comparison));
        assertEquals(0, comparison.exitCode());
    }

    @Test
    void nothingComparedIsNoPass() {
        assertEquals(3, Comparison.of(run(10, 0, plain("b")), STORED).exitCode());
        Comparison otherMesh = Comparison.of(run(10, 0, new Measurement("a", 2, 100, 0, 10_000)), STORED);
        assertEquals(List.of(Verdict.OTHER_WORK), verdicts(otherMesh));
        assertEquals(3, otherMesh.exitCode());
    }

    private static List<Verdict> verdicts(Comparison comparison) {
        return comparison.changes().stream().map(Comparison.Change::verdict).toList();
    }

    private static Measurement plain(String id) {
        return new Measurement(id, 1, 1, 0, 0);
    }

    static Results run(double calibration, double error, Measurement... benchmarks) {
        return Results.of(
                Plan.FULL, "made up", new Measurement("calibration", 1, calibration, error, 0), List.of(benchmarks));
    }
}
