package org.hhoverify.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hhoverify.internal.result.Series;
import org.hhoverify.internal.result.Status;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * False passes and false fails on the catalogue's own levels: the recorded errors of its order checks are spoilt, one
 * series at a time, and judged level by level. With {@code -Dhho.slow=true -Dhho.rates=true} it prints the table of docs/results/reliability.md.
 */
class ExtraLevelPolicyTest {
    private static final int DRAWS = 6;
    private static final ExtraLevelPolicy QUICK = ExtraLevelPolicy.of(Profile.QUICK);
    private static final Map<String, List<Recorded>> CHECKS = new LinkedHashMap<>();

    record Recorded(int dimension, double order, double floor, List<Series.Level> levels) {
        Recorded with(ToDoubleFunction<Series.Level> error) {
            return new Recorded(
                    dimension,
                    order,
                    floor,
                    levels.stream()
                            .map(level -> level(level.h(), level.unknowns(), error.applyAsDouble(level)))
                            .toList());
        }

        Recorded shortBy(double orders) {
            return with(level -> level.error() * Math.pow(level.h(), -orders));
        }

        Recorded noisy(double size, Random random) {
            return with(level -> level.error() * Math.exp(size * random.nextGaussian()));
        }

        /** Adds a term one or two orders lower, or a constant, that is this share of the error on the third level. */
        Recorded withDefect(double least, double most, Random random) {
            double p = random.nextInt(3) == 0 ? 0 : Math.max(0, order - random.nextInt(1, 3));
            double share = random.nextDouble(least, most);
            Series.Level third = levels.get(2);
            return with(
                    level -> level.error() + third.error() * share / (1 - share) * Math.pow(level.h() / third.h(), p));
        }
    }

    /** The bounds are percentages of wrong verdicts. */
    record Kind(
            String name,
            boolean right,
            double mostInQuick,
            double mostInFull,
            BiFunction<Recorded, Random, Recorded> spoil) {
        Kind(String name, boolean right, BiFunction<Recorded, Random, Recorded> spoil) {
            this(name, right, 1, 1, spoil);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static List<Kind> kinds() {
        return List.of(
                new Kind("Right", true, (s, random) -> s),
                new Kind("Right, 1% noise", true, (s, random) -> s.noisy(0.01, random)),
                new Kind("Right, 5% noise", true, (s, random) -> s.noisy(0.05, random)),
                new Kind("One order short", false, (s, random) -> s.shortBy(1)),
                new Kind("Half an order short", false, (s, random) -> s.shortBy(0.5)),
                new Kind(
                        "Half an order short, 2% noise",
                        false, (s, random) -> s.shortBy(0.5).noisy(0.02, random)),
                new Kind("Defect, 50% to 99%", false, (s, random) -> s.withDefect(0.5, 0.99, random)),
                new Kind("Defect, 20% to 50%", false, (s, random) -> s.withDefect(0.2, 0.5, random)),
                // This kind misses the aim of 1%, so its bounds are regression baselines.
                new Kind("Defect, 5% to 20%", false, 17, 3, (s, random) -> s.withDefect(0.05, 0.2, random)));
    }

    @BeforeAll
    static void readErrors() throws IOException {
        try (InputStream file = ExtraLevelPolicyTest.class.getResourceAsStream("catalogue-errors.csv")) {
            new String(file.readAllBytes(), UTF_8).lines().skip(1).forEach(line -> {
                String[] cells = line.split(",", -1);
                List<Series.Level> levels = IntStream.iterate(
                                4, i -> i < cells.length && !cells[i].isEmpty(), i -> i + 3)
                        .mapToObj(i -> level(
                                Double.parseDouble(cells[i]),
                                Long.parseLong(cells[i + 1]),
                                Double.parseDouble(cells[i + 2])))
                        .toList();
                CHECKS.computeIfAbsent(cells[0], id -> new ArrayList<>())
                        .add(new Recorded(
                                cells[0].contains("/3d/") ? 3 : 2,
                                Double.parseDouble(cells[2]),
                                Double.parseDouble(cells[3]),
                                levels));
            });
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    @EnabledIfSystemProperty(named = "hho.slow", matches = "true", disabledReason = "it judges 20,000 checks")
    void wrongVerdictsAreRare(Kind kind) {
        List<Status> quick = verdicts(kind, QUICK);
        List<Status> full = verdicts(kind, ExtraLevelPolicy.of(Profile.FULL));
        String row = String.format(
                Locale.ROOT,
                "| %s | %.1f | %.1f | %.1f | %.1f |",
                kind,
                percent(quick, Status.PASS),
                percent(quick, Status.FAIL),
                percent(full, Status.PASS),
                percent(full, Status.FAIL));
        if (Boolean.getBoolean("hho.rates")) {
            System.out.println(row);
        }

        Status wrong = kind.right ? Status.FAIL : Status.PASS;
        assertTrue(percent(quick, wrong) < kind.mostInQuick && percent(full, wrong) < kind.mostInFull, row);
    }

    @Test
    void aPassOnThreeLevelsIsConfirmedWhereThatIsCheapOrTheOrdersSink() {
        List<Series> steady = List.of(judged(1, 0.25, 0.0625));
        List<Series> sinking = List.of(judged(1, Math.pow(2, -2.18), Math.pow(2, -2.18 - 2.01)));

        assertEquals(Status.PASS, sinking.get(0).status());
        assertTrue(QUICK.wantsAnother(Status.PASS, steady, 1000));
        assertFalse(QUICK.wantsAnother(Status.PASS, steady, 40_000));
        assertTrue(QUICK.wantsAnother(Status.PASS, sinking, 40_000));
        assertFalse(QUICK.wantsAnother(Status.PASS, sinking, 100_000));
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

    private static List<Status> verdicts(Kind kind, ExtraLevelPolicy policy) {
        Random random = new Random(2017);
        List<Status> verdicts = new ArrayList<>();
        for (List<Recorded> check : CHECKS.values()) {
            for (int draw = 0; draw < DRAWS * check.size(); draw++) {
                List<Recorded> spoilt = new ArrayList<>(check);
                spoilt.set(draw % check.size(), kind.spoil.apply(check.get(draw % check.size()), random));
                verdicts.add(verdict(spoilt, policy));
            }
        }
        return verdicts;
    }

    private static Status verdict(List<Recorded> check, ExtraLevelPolicy policy) {
        List<Series.Level> all = check.get(0).levels();
        for (int n = 3; ; n++) {
            Evidence evidence = new Evidence();
            for (Recorded one : check) {
                evidence.add(Orders.series("", one.levels().subList(0, n), one.order(), one.floor()));
            }
            // As in a run, the next level is taken to have 2^d times the unknowns.
            long next = all.get(n - 1).unknowns() << check.get(0).dimension();
            if (n == all.size() || !policy.wantsAnother(evidence.status(), evidence.series(), next)) {
                return evidence.status();
            }
        }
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

    private static double percent(List<Status> verdicts, Status status) {
        return 100.0 * verdicts.stream().filter(status::equals).count() / verdicts.size();
    }
}
