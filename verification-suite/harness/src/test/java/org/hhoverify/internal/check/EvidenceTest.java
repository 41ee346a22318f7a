package org.hhoverify.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.hhoverify.internal.experiment.MissingResult;
import org.hhoverify.internal.experiment.NotApplicable;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvidenceTest {
    private static CheckResult perform(Run.Body body) {
        return Run.alone(new Heading("family/case", "claim", "statement"), body);
    }

    @Test
    void aCheckThatMeasuresNothingFails() {
        assertEquals(Status.FAIL, perform(evidence -> {}).status());
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 1.5})
    void oneBadValueAmongGoodOnesFails(double bad) {
        CheckResult result = perform(
                evidence -> DoubleStream.of(0.5, bad, 0.9).forEach(value -> evidence.atMost("x", value, 1, "")));

        assertEquals(Status.FAIL, result.status());
        assertEquals(bad, result.measurements().get(0).value());
    }

    @Test
    void aCrashAfterGoodValuesFails() {
        CheckResult result = perform(evidence -> {
            evidence.atMost("x", 0, 1, "");
            throw new ArithmeticException("boom");
        });

        assertEquals(Status.FAIL, result.status());
        assertTrue(result.reason().contains("boom"), result.reason());
    }

    @ParameterizedTest
    @CsvSource({"0, NOT_APPLICABLE", "2, FAIL"})
    void bowingOutDoesNotEraseAFailure(double value, Status expected) {
        CheckResult result = perform(evidence -> {
            evidence.atMost("x", value, 1, "");
            throw new NotApplicable("no such mesh");
        });

        assertEquals(expected, result.status());
    }

    @Test
    void onlyAFailureOnFiniteNumbersCanBeExpected() {
        Map<String, String> declared = Map.of("family", "known", "family/case", "better known", "other", "unknown");
        Run.Body tooLarge = evidence -> evidence.atMost("x", 2, 1, "");
        assertEquals("better known", perform(tooLarge).expecting(declared).expectedFailure());
        assertEquals(Status.PASS, perform(tooLarge).expecting(declared).verdict());
        assertEquals(
                Status.FAIL,
                perform(tooLarge).expecting(Map.of("fam", "no whole segment")).verdict());
        for (Run.Body broken : List.<Run.Body>of(
                evidence -> {},
                evidence -> evidence.atMost("x", Double.NaN, 1, ""),
                evidence -> {
                    tooLarge.measure(evidence);
                    throw new ArithmeticException("boom");
                },
                evidence -> {
                    evidence.atMost("x", 0, 1, "");
                    throw new MissingResult("not run");
                })) {
            assertTrue(perform(broken).expecting(declared).verdict().isProblem());
        }
    }
}
