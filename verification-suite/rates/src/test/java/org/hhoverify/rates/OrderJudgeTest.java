package org.hhoverify.rates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderJudgeTest {
    private static final OrderJudge SECOND = OrderJudge.expecting(2);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 2                 | PASS         | reaches
            3 3 3               | PASS         | faster
            1.85 1.85 1.85      | PASS         | reaches
            -1 0.5 1.95 2 2     | PASS         | pre-asymptotic: h = 1.00, 0.500.
            2.6 2.3 2.15 2.07   | PASS         | reaches
            1.2 1.7 1.95        | PASS         | reaches
            1.9 2.2 1.85        | PASS         | reaches
            2                   | INCONCLUSIVE | there are 2. Add a finer level, at about h = 0.250
            1 1.4 1.7           | INCONCLUSIVE | climbing
            0.5 0.7 0.9         | INCONCLUSIVE | climbing
            0 0 5               | INCONCLUSIVE | only the last
            2 1.98 1.93 1.82    | INCONCLUSIVE | falling
            2 2 2 1.95          | INCONCLUSIVE | falling
            1.6 1.9 1.82        | INCONCLUSIVE | falling
            2.6 2.2 1.9         | INCONCLUSIVE | falling
            2.5 2.5 1.9         | INCONCLUSIVE | falling
            3 3 3 1.5           | INCONCLUSIVE | drops
            1.75 1.75           | INCONCLUSIVE | three levels cannot show
            1.75 1.75 1.75      | FAIL         | settled
            1.5 1.5             | FAIL         | settled
            0.8 0.9 0.95        | FAIL         | settled
            2 1.9 1.6 1.3       | FAIL         | fallen
            2 2 2 0.1           | FAIL         | stalls
            2 2 2 -1            | FAIL         | grows
            3.5 0.5 3.4 0.9 3.2 0.1     | INCONCLUSIVE | scatter around 1.93
            2 2 4 0.1                   | INCONCLUSIVE | scatter
            2.1 1.9 2.1 1.9 2.1 0.1     | FAIL         | stalls
            3 1 3 1 3 0.1 0.1 0.1       | FAIL         | stalls
            1.6 0.4 1.6 0.4 1.6 0.4 1.6 0.1 | FAIL     | stalls
            4 4 4 0.1                   | FAIL         | stalls
            -18 22 2                    | FAIL         | h = 0.500 is off the curve: its error is 1.05e+06 times
            2 2 -4 8                    | FAIL         | h = 0.125 is off the curve
            -6 0 14 2 2                 | INCONCLUSIVE | h = 0.250 is off the curve
            -0.5 4.5 2 2                | INCONCLUSIVE | larger than on the coarser mesh
            8 2 2                       | INCONCLUSIVE | h = 1.00 is off the curve
            0 0 2 2                     | PASS         | pre-asymptotic
            4 2 2                       | PASS         | pre-asymptotic
            3 6 12                      | PASS         | faster
            """)
    void judgesTheOrdersOfTheSteps(String steps, Verdict verdict, String reason) {
        double[] orders = numbers(steps);
        for (double unit : new double[] {1e-4, 1, 1e9}) {
            double[] errors = IntStream.rangeClosed(0, orders.length)
                    .mapToDouble(
                            i -> unit * Math.pow(2, -Arrays.stream(orders, 0, i).sum()))
                    .toArray();
            assertJudged(verdict, reason, SECOND.judge(halving(errors.length), errors));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4 |      | 1e-15 3e-15 2e-14 0                        | PASS         | exact to round-off
            4 |      | 1.024e-6 6.4e-8 4e-9 2.5e-10 1.6e-11 1e-12 3e-13 8e-13 | PASS   | round-off: h = 0.0156, 0.00781.
            4 |      | 1.024e-6 6.4e-8 4e-9 2.5e-10 2e-10 2e-10         | INCONCLUSIVE | state the floor
            4 | 3e-10 | 1.024e-6 6.4e-8 4e-9 2.5e-10 2e-10 2e-10        | PASS         | round-off
            4 | 1e-14 | 1.024e-6 6.4e-8 4e-9 2.5e-10 2e-10 2e-10        | FAIL         | stalls
            4 | 2e-10 | 1.024e-6 6.4e-8 4e-9 4e-10                      | PASS         | round-off: h = 0.125.
            2 |      | 64e-12 16e-12 4e-12 1e-12 1e-12 1e-12      | INCONCLUSIVE | state the floor
            2 |      | 8e-14 4e-14 2e-14 1e-14                    | INCONCLUSIVE | state the floor
            2 | 0    | 8e-14 4e-14 2e-14 1e-14                    | FAIL         | settled
            2 |      | 1e9 0.064 0.016 0.004 0.001 0.001 0.001    | INCONCLUSIVE | stops falling
            2 |      | 1e-2 1e-16 1e-16 1e-16                     | INCONCLUSIVE | add coarser
            2 |      | 0 0.016 0.004 0.001                        | PASS         | round-off: h = 1.00.
            2 |      | 0.016 0.004 0.001 0 0.001                  | FAIL         | then grows
            2 |      | 0                                          | INCONCLUSIVE | there are 0
            2 |      | NaN 0.016 0.004 0.001                      | FAIL         | h = 1.00 is NaN
            2 |      | 0.016 0.004 0.001 Infinity                 | FAIL         | Infinity
            2 | 1    | 0.016 -1e-20                               | FAIL         | not negative
            """)
    void tellsRoundOffFromAStall(double order, Double floor, String values, Verdict verdict, String reason) {
        OrderJudge judge = OrderJudge.expecting(order);
        double[] errors = numbers(values);
        assertJudged(
                verdict,
                reason,
                (floor == null ? judge : judge.withFloor(floor)).judge(halving(errors.length), errors));
    }

    /** Uncertainty can withhold a fail. It gives a pass only where it is as small as rounding. */
    @ParameterizedTest
    @CsvSource({
        "1 0.33 0.11, 0 0 0, FAIL",
        "1 0.33 0.11, 0.2 0 0, INCONCLUSIVE",
        "1 0.5 0.25, 0.2 0 0, FAIL",
        "1 0.25 0.0625 0.0625, 0 0 0 0.005, FAIL",
        "1 0.25 0.0625 0.0165, 0 0 0 0, INCONCLUSIVE",
        "1 0.25 0.0625 0.0165, 0 0 0 0.001, PASS",
        "1 0.25 0.0625 0.0175, 0 0 0 0.003, INCONCLUSIVE"
    })
    void allowsForTheUncertaintyOfEachLevel(String values, String uncertainties, Verdict verdict) {
        double[] errors = numbers(values);
        assertJudged(
                verdict, "", SECOND.withUncertainties(numbers(uncertainties)).judge(halving(errors.length), errors));
    }

    @Test
    void takesRowsInAnyOrderAndAtAnyRatios() {
        double[] sizes = {0.07, 0.9, 0.03, 0.2, 0.031};
        double[] errors =
                Arrays.stream(sizes).map(h -> h > 0.5 ? 0.3 : 5 * h * h).toArray();
        Judgement judgement = SECOND.judge(sizes, errors);
        assertJudged(Verdict.PASS, "too close in size to a finer level: h = 0.0310", judgement);
        assertEquals(List.of(3, 0, 2), judgement.levelsUsed());
        assertEquals(2, judgement.order(), 1e-12);
        assertEquals(0, judgement.uncertainty(), 1e-12);
    }

    @Test
    void theToleranceCanBeStated() {
        double[] errors = Arrays.stream(halving(4)).map(h -> Math.pow(h, 1.9)).toArray();
        assertEquals(0.2, SECOND.judge(halving(4), errors).tolerance());
        assertJudged(
                Verdict.FAIL, "(tolerance 0.05)", SECOND.withTolerance(0.05).judge(halving(4), errors));
    }

    @Test
    void aPassNeverShowsAnOrderBelowItsBound() {
        Random random = new Random(1);
        int passes = 0;
        for (int trial = 0; trial < 3_000; trial++) {
            int order = random.nextInt(1, 7);
            double a = random.nextDouble(-0.8, 3);
            double[] sizes = halving(3 + trial % 4);
            double[] errors = Arrays.stream(sizes)
                    .map(h -> Math.pow(h, order) * (1 + a * h) * Math.exp(0.15 * random.nextGaussian()))
                    .toArray();
            Judgement judgement = OrderJudge.expecting(order).withFloor(0).judge(sizes, errors);
            if (judgement.verdict() == Verdict.PASS) {
                passes++;
                assertTrue(judgement.order() >= order - judgement.tolerance(), judgement.toString());
            }
        }
        assertTrue(passes > 500);
    }

    @Test
    void theUncertaintyCoversTheEffectOfAHigherOrderTerm() {
        for (double a : new double[] {-0.8, -0.3, 0.3, 1}) {
            Judgement judgement = SECOND.judge(
                    halving(6),
                    Arrays.stream(halving(6)).map(h -> h * h * (1 + a * h)).toArray());
            // The estimate is exact to first order in a·h, which is at most 1/8 on the finest three levels.
            assertEquals(2, judgement.order(), 1.125 * judgement.uncertainty());
            assertFalse(judgement.uncertainty() > 0.2);
        }
    }

    @Test
    void refusesWhatIsNotASeries() {
        for (double[] sizes : List.of(numbers("1 1"), numbers("1 0"), numbers("1 NaN"), numbers("1"))) {
            assertThrows(IllegalArgumentException.class, () -> SECOND.judge(sizes, numbers("1 1")));
        }
        assertThrows(IllegalArgumentException.class, () -> OrderJudge.expecting(Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> SECOND.withTolerance(2));
        assertThrows(IllegalArgumentException.class, () -> SECOND.withFloor(Double.POSITIVE_INFINITY));
    }

    static double[] halving(int levels) {
        return IntStream.range(0, levels).mapToDouble(i -> Math.pow(2, -i)).toArray();
    }

    static double[] numbers(String text) {
        return Arrays.stream(text.split(" +")).mapToDouble(Double::parseDouble).toArray();
    }

    private static void assertJudged(Verdict verdict, String reason, Judgement judgement) {
        assertEquals(verdict, judgement.verdict(), judgement.reason());
        assertTrue(judgement.reason().contains(reason), judgement.reason());
    }
}
