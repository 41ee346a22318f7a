package org.hhoverify.rates;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** False passes and false fails on seeded series. With {@code -Dhho.rates=true} it prints the table of docs/results/reliability.md. */
class ErrorRatesTest {
    private static final int SERIES = 2_000;
    /** A regression baseline, in percent, for false passes that three levels cannot avoid. */
    private static final double MOST_DISGUISED = 21;

    /**
     * A kind of series, with regression baselines in percent.
     *
     * @param mostWrong the largest share of false fails (right series) or false passes (wrong ones)
     * @param leastDecided the least share of right verdicts, on four levels or more
     */
    record Kind(
            String name,
            boolean right,
            double mostWrong,
            double leastDecided,
            Function<SyntheticSeries, Judgement> judge) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Kind> kinds() {
        return List.of(
                new Kind("Right order, no noise", true, 0, 100, s -> s.judge(s.power(s.order), 0)),
                new Kind("Right order, 1% noise", true, 0.1, 85, s -> s.judge(s.power(s.order), 0.01)),
                new Kind("Right order, 5% noise", true, 1, 55, s -> s.judge(s.power(s.order), 0.05)),
                new Kind("Right order, higher-order term", true, 0.1, 85, s -> s.judge(s.withHigherTerm(s.order), 0)),
                new Kind(
                        "Right order, higher-order term, 2% noise",
                        true, 1, 70, s -> s.judge(s.withHigherTerm(s.order), 0.02)),
                new Kind(
                        "Right order, floor of 1e-16 to 1e-12",
                        true,
                        0.1,
                        95,
                        s -> s.judgeDownTo(s.magnitude(-16, -12), s.order)),
                new Kind(
                        "One order short, higher-order term, 5% noise",
                        false, 0.1, 80, s -> s.judge(s.withHigherTerm(s.order - 1), 0.05)),
                new Kind("Half an order short, no noise", false, 0, 80, s -> s.judge(s.power(s.order - 0.5), 0)),
                new Kind("Half an order short, 5% noise", false, 1, 40, s -> s.judge(s.power(s.order - 0.5), 0.05)),
                new Kind(
                        "Half an order short, higher-order term, 2% noise",
                        false, 3, 30, s -> s.judge(s.withHigherTerm(s.order - 0.5), 0.02)),
                new Kind(
                        "Half an order short, floor of 1e-16 to 1e-12",
                        false,
                        0.1,
                        90,
                        s -> s.judgeDownTo(s.magnitude(-16, -12), s.order - 0.5)),
                new Kind("Stall at 1e-10 to 1e-4", false, 0, 70, s -> s.judgeDownTo(s.magnitude(-10, -4), s.order)),
                new Kind(
                        "Defect, 50% to 99% of the finest error, higher-order term, 2% noise",
                        false, 1, 30, s -> s.judge(s.withDefect(s.withHigherTerm(s.order), 0.5, 0.99), 0.02)),
                new Kind(
                        "Defect, 20% to 50% of the finest error",
                        false, 5, 0, s -> s.judge(s.withDefect(s.power(s.order), 0.2, 0.5), 0)),
                new Kind(
                        "Defect, 20% to 50% of the finest error, higher-order term, 2% noise",
                        false, 15, 0, s -> s.judge(s.withDefect(s.withHigherTerm(s.order), 0.2, 0.5), 0.02)),
                new Kind(
                        "Defect, 5% to 20% of the finest error",
                        false, 30, 0, s -> s.judge(s.withDefect(s.power(s.order), 0.05, 0.2), 0)));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void wrongVerdictsAreRare(Kind kind) {
        Shares three = measure(kind, 3, 3);
        Shares more = measure(kind, 4, 6);
        String row = "| " + kind.name + " | " + three + " | " + more + " |";
        if (Boolean.getBoolean("hho.rates")) {
            System.out.println(row);
        }
        assertTrue((kind.right ? more.fail : more.pass) <= kind.mostWrong, row);
        assertTrue((kind.right ? more.pass : more.fail) >= kind.leastDecided, row);
        // On three levels a slow order under a large higher-order term gives the very errors of a right solver.
        boolean disguised = !kind.right && kind.name.contains("higher-order term");
        assertTrue((kind.right ? three.fail : three.pass) <= (disguised ? MOST_DISGUISED : kind.mostWrong), row);
    }

    private record Shares(double pass, double fail) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.1f | %.1f", pass, fail);
        }
    }

    private static Shares measure(Kind kind, int fewestLevels, int mostLevels) {
        Random random = new Random(2017);
        int passes = 0;
        int fails = 0;
        for (int i = 0; i < SERIES; i++) {
            SyntheticSeries series = new SyntheticSeries(random, random.nextInt(fewestLevels, mostLevels + 1));
            Verdict verdict = kind.judge.apply(series).verdict();
            passes += verdict == Verdict.PASS ? 1 : 0;
            fails += verdict == Verdict.FAIL ? 1 : 0;
        }
        return new Shares(100.0 * passes / SERIES, 100.0 * fails / SERIES);
    }
}
