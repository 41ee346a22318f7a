package org.hhoverify.internal.baseline;

import static org.hhoverify.internal.result.SampleRuns.FLOOR;
import static org.hhoverify.internal.result.SampleRuns.check;
import static org.hhoverify.internal.result.SampleRuns.powerLaw;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Measurement;
import org.hhoverify.internal.result.Series;
import org.hhoverify.internal.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    private static final Series OLD = powerLaw("strain", 1, 2, 4, 3);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1      | 2    | 3 | PASS | Nothing moved.
            1.0009 | 2    | 3 | PASS | Nothing moved.
            1.0011 | 2    | 3 | FAIL | strain: the constant moved: the errors are 1.001 times
            0.5    | 2    | 3 | FAIL | strain: the constant moved: the errors are 0.5 times
            1      | 1.5  | 3 | FAIL | strain: the order moved by -0.50, from 2.00 to 1.50.
            1      | 2.06 | 3 | FAIL | strain: the order moved by +0.06, from 2.00 to 2.06.
            1      | 2    | 4 | FAIL | strain: the Newton count moved from 3 to 4 on grid:1.
            NaN    | 2    | 3 | FAIL | strain: an error is not finite
            0      | 2    | 3 | FAIL | strain: the constant moved: the errors are 0 times
            """)
    void saysWhatMoved(double constant, double order, int newton, Status status, String reason) {
        CheckResult result = compare(OLD, powerLaw("strain", constant, order, 4, newton));
        assertEquals(status, result.status());
        assertTrue(result.reason().startsWith(reason), result.reason());
        assertEquals(status == Status.PASS, result.measurements().stream().allMatch(Measurement::holds));
    }

    @Test
    void anExpectedFailureThatGrewIsWorseEvenIfItsBoundGrewMore() {
        Measurement loss = new Measurement("growth", 4, Measurement.Relation.AT_MOST, 4.5, "");
        CheckResult check =
                new CheckResult("locking/a", "", "", Status.PASS, "", List.of(loss), List.of(), List.of(), 0);

        assertEquals(
                Status.FAIL,
                Comparison.of(check.id(), List.of(), Map.of("growth", 3.0), check, null)
                        .status());
        assertEquals(
                Status.PASS,
                Comparison.of(check.id(), List.of(), Map.of("growth", 4.0), check, null)
                        .status());
    }

    @Test
    void roundOffIsNotComparedButLeavingItIs() {
        Series exact = powerLaw("strain", FLOOR / 10, 0, 4, 3);
        assertEquals(
                Status.PASS,
                compare(exact, powerLaw("strain", FLOOR / 100, -1, 4, 3)).status());
        assertEquals(
                Status.FAIL,
                compare(exact, powerLaw("strain", 100 * FLOOR, 0, 4, 3)).status());
        assertEquals(Status.FAIL, compare(powerLaw("strain", 0, 0, 4, 3), OLD).status());
    }

    @Test
    void aStallOnTheFinestLevelIsAnOrderThatMovedEvenIfTheJudgeSetItAside() {
        Series stalled = withLastLevel(new Series.Level("grid:4", 1 / 16.0, 2560, 1 / 64.0, false, 3));
        assertEquals(
                "strain: the order moved by -2.00, from 2.00 to 0.00.",
                compare(OLD, stalled).reason());
    }

    @Test
    void aChangedMeshIsNamed() {
        Series remeshed = withLastLevel(new Series.Level("grid:4", 1 / 16.0, 2000, 1 / 256.0, true, 3));
        assertTrue(compare(OLD, remeshed).reason().contains("on grid:4 changed from h = 0.0625 with 2560 unknowns"));
    }

    @Test
    void whatIsMissingOnEitherSideIsNoPass() {
        assertEquals(Status.FAIL, compare(OLD, powerLaw("strain", 1, 2, 3, 3)).status());
        assertEquals(
                Status.INCONCLUSIVE,
                compare(OLD, powerLaw("strain", 1, 2, 5, 3)).status());
        assertEquals(Status.FAIL, compare(OLD, powerLaw("energy", 1, 2, 4, 3)).status());
        assertEquals(Status.INCONCLUSIVE, compare(OLD, OLD, OLD).status());
        assertEquals(Status.FAIL, compare(OLD).status());
    }

    private static Series withLastLevel(Series.Level level) {
        List<Series.Level> levels = new ArrayList<>(OLD.levels());
        levels.set(3, level);
        return new Series("strain", levels, 2, 1.75, 2, 0.01, FLOOR, Status.PASS, "");
    }

    private static CheckResult compare(Series old, Series... now) {
        return Comparison.of("a", Recorded.of(check("a", Status.PASS, old)), null, check("a", Status.PASS, now), null);
    }
}
