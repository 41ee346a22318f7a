package org.hhoverify.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.hhoverify.internal.result.Series;
import org.hhoverify.internal.result.Status;
import org.junit.jupiter.api.Test;

class ExtraLevelPolicyTest {
    private static final ExtraLevelPolicy QUICK = ExtraLevelPolicy.of(Profile.QUICK);

    @Test
    void aPassOnThreeLevelsIsConfirmedWhereThatIsCheapOrTheOrdersSink() {
        List<Series> steady = List.of(judged(1, 0.25, 0.0625));
        List<Series> sinking = List.of(judged(1, Math.pow(2, -2.18), Math.pow(2, -2.18 - 2.01)));

        assertEquals(Status.PASS, sinking.get(0).status());
        assertTrue(QUICK.wantsAnother(Status.PASS, steady, 1000));
        assertFalse(QUICK.wantsAnother(Status.PASS, steady, 40_000));
        assertTrue(QUICK.wantsAnother(Status.PASS, sinking, 40_000));
        assertFalse(QUICK.wantsAnother(Status.PASS, sinking, 150_000));
        assertFalse(QUICK.wantsAnother(Status.PASS, List.of(judged(1, 0.25, 0.0625, 0.015625)), 1000));
        assertFalse(ExtraLevelPolicy.WHILE_INCONCLUSIVE.wantsAnother(Status.PASS, sinking, 1000));
    }

    @Test
    void aPassOnThreeLevelsSaysSo() {
        Evidence three = new Evidence();
        three.add(judged(1, 0.25, 0.0625));
        Evidence four = new Evidence();
        four.add(judged(1, 0.25, 0.0625, 0.015625));

        assertTrue(three.reason().contains("three levels only"), three.reason());
        assertFalse(four.reason().contains("three levels"), four.reason());
    }

    private static Series judged(double... errors) {
        return Orders.series(
                "strain",
                IntStream.range(0, errors.length)
                        .mapToObj(i -> level(Math.pow(2, -i), 0, errors[i]))
                        .toList(),
                2,
                0);
    }

    private static Series.Level level(double h, long unknowns, double error) {
        return new Series.Level("", h, unknowns, error, false, -1);
    }
}
