package org.hhoverify.internal.result;

import static org.hhoverify.internal.result.SampleRuns.check;
import static org.hhoverify.internal.result.SampleRuns.run;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunResultTest {
    @Test
    void theWorstStatusDecides() {
        assertEquals(
                Status.PASS,
                run(check("a", Status.PASS), check("b", Status.NOT_APPLICABLE)).status());
        assertEquals(
                Status.INCONCLUSIVE,
                run(check("a", Status.PASS), check("b", Status.INCONCLUSIVE)).status());
        assertEquals(
                Status.FAIL,
                run(check("a", Status.FAIL), check("b", Status.INCONCLUSIVE)).status());
    }

    @Test
    void aRunInWhichNothingRanIsNoPass() {
        assertEquals(Status.INCONCLUSIVE, run().status());
        assertEquals(Status.INCONCLUSIVE, run(check("a", Status.NOT_APPLICABLE)).status());
    }

    @Test
    void aPlannedCheckWithoutAResultFails() {
        RunResult whole = run(check("a", Status.PASS));
        assertEquals(
                Status.FAIL,
                run(whole.info(), List.of("a", "b"), whole.checks()).status());
    }

    @ParameterizedTest
    @CsvSource({
        "orders, true",
        "smooth/k1, true",
        "orders/smooth/k1, true",
        "order, false",
        "orders/k1, false",
        "k, false"
    })
    void onlyMatchesWholeSegments(String value, boolean selected) {
        assertEquals(selected, Tags.match(List.of("other", value), "orders/smooth/k1"));
    }
}
