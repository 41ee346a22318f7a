package org.hhoverify.internal.catalogue.classic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.hhoverify.internal.catalogue.classic.Benchmark.Reference;
import org.hhoverify.internal.check.Evidence;
import org.hhoverify.internal.experiment.Uncertainty;
import org.hhoverify.internal.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApproachTest {
    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
            84 96 99          | INCONCLUSIVE | order 2, but too coarse to tell a wrong law
            96 99 99.75       | PASS         | order 2
            97 100 100.75     | FAIL         | order 2, passing through the reference to 101
            102 101 100.5     | PASS         | order 1
            100.2 99.9 100.05 | PASS         | swinging about the reference
            100 100 100       | PASS         | exact
            100.1 100.1 100.1 | FAIL         | exact for another problem
            25 26 28          | FAIL         | locked
            30 45 70          | INCONCLUSIVE | leaving a lock
            99 100 NaN        | FAIL         | not finite
            """)
    void judgesWhereTheValuesAreHeading(String values, Status status, String story) {
        assertEquals(status, judged(QuantityOfInterest.displacement('x', 0, 0), values), story);
    }

    /** The errors are 4 h − 48 h³ on h = 1/2, 1/4, 1/8, in percent: the steps shrink fast, and the limit is behind them. */
    @Test
    void errorsOfTwoSignsDoNotConvictAStress() {
        assertEquals(Status.PASS, judged(QuantityOfInterest.stress('x', 0, 0), "96 100.25 100.40625"));
    }

    /** The values are 0.1% off. */
    @ParameterizedTest
    @CsvSource({"1e-4, FAIL", "1e-2, INCONCLUSIVE"})
    void aLooseToleranceLeavesAMissOpen(double ofTolerance, Status status) {
        assertEquals(status, judged(QuantityOfInterest.displacement('x', 0, 0), "100.1 100.1 100.1", ofTolerance));
    }

    private static Status judged(QuantityOfInterest quantity, String values) {
        return judged(quantity, values, 0);
    }

    private static Status judged(QuantityOfInterest quantity, String values, double ofTolerance) {
        Approach approach = new Approach(quantity, new Reference(100, 0, "a test"));
        double[] numbers = Arrays.stream(values.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        for (int level = 0; level < numbers.length; level++) {
            approach.add("level " + level, Math.pow(2, -level), 0, numbers[level], new Uncertainty(0, ofTolerance));
        }
        Evidence evidence = new Evidence();
        approach.judge(evidence);
        return evidence.status();
    }
}
