package org.hhoverify.internal.reliability;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.check.ExtraLevelPolicy;
import org.hhoverify.internal.check.Orders;
import org.hhoverify.internal.check.Profile;
import org.hhoverify.internal.result.Series;
import org.hhoverify.internal.result.Status;
import org.hhoverify.reports.internal.io.Resources;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The recorded errors of real order checks are spoilt, one series at a time, and judged level by level as in a run. */
@EnabledIfSystemProperty(named = "hho.slow", matches = "true", disabledReason = "it judges 25,000 checks")
class CheckRatesTest {
    private static final int DRAWS = 6;
    private static final Collection<List<Recorded>> OF_HHO = read("hho-errors.csv");
    private static final Collection<List<Recorded>> OF_COMMANDS = read("command-errors.csv");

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

    static Stream<Named<BiFunction<Recorded, Random, Recorded>>> kinds() {
        return Stream.of(
                Named.of("Right", (s, random) -> s),
                Named.of("Right, 1% noise", (s, random) -> s.noisy(0.01, random)),
                Named.of("Right, 5% noise", (s, random) -> s.noisy(0.05, random)),
                Named.of("One order short", (s, random) -> s.shortBy(1)),
                Named.of("Half an order short", (s, random) -> s.shortBy(0.5)),
                Named.of(
                        "Half an order short, 2% noise",
                        (s, random) -> s.shortBy(0.5).noisy(0.02, random)),
                Named.of("Defect, 50% to 99%", (s, random) -> s.withDefect(0.5, 0.99, random)),
                Named.of("Defect, 20% to 50%", (s, random) -> s.withDefect(0.2, 0.5, random)),
                Named.of("Defect, 5% to 20%", (s, random) -> s.withDefect(0.05, 0.2, random)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("kinds")
    void verdictsAreAsPublished(BiFunction<Recorded, Random, Recorded> spoil, TestInfo kind) throws IOException {
        PublishedRates.assertRow(
                "A check of orders",
                kind.getDisplayName(),
                List.of(
                        verdicts(OF_HHO, spoil, ExtraLevelPolicy.of(Profile.QUICK)),
                        verdicts(OF_HHO, spoil, ExtraLevelPolicy.of(Profile.FULL)),
                        verdicts(OF_COMMANDS, spoil, null)));
    }

    /** @param policy null for a command, whose recorded levels are those that it starts with */
    private static List<String> verdicts(
            Collection<List<Recorded>> checks, BiFunction<Recorded, Random, Recorded> spoil, ExtraLevelPolicy policy) {
        Random random = new Random(2017);
        List<String> verdicts = new ArrayList<>();
        for (List<Recorded> check : checks) {
            for (int draw = 0; draw < DRAWS * check.size(); draw++) {
                List<Recorded> spoilt = new ArrayList<>(check);
                spoilt.set(draw % check.size(), spoil.apply(check.get(draw % check.size()), random));
                verdicts.add(verdict(spoilt, policy).name());
            }
        }
        return verdicts;
    }

    private static Status verdict(List<Recorded> check, ExtraLevelPolicy policy) {
        List<Series.Level> all = check.get(0).levels();
        for (int n = policy == null ? all.size() : 3; ; n++) {
            List<Series> series = new ArrayList<>();
            for (Recorded one : check) {
                series.add(Orders.series("", one.levels().subList(0, n), one.order(), one.floor()));
            }
            Status status = series.stream().map(Series::status).reduce(Status.PASS, Status::and);
            // As in a run, the next level is taken to have 2^d times the unknowns.
            long next = all.get(n - 1).unknowns() << check.get(0).dimension();
            if (n == all.size() || !policy.wantsAnother(status, series, next)) {
                return status;
            }
        }
    }

    private static Collection<List<Recorded>> read(String resource) {
        Map<String, List<Recorded>> checks = new LinkedHashMap<>();
        Resources.text(CheckRatesTest.class, resource).lines().skip(1).forEach(line -> {
            String[] cells = line.split(",", -1);
            List<Series.Level> levels = IntStream.iterate(4, i -> i < cells.length && !cells[i].isEmpty(), i -> i + 3)
                    .mapToObj(i -> level(
                            Double.parseDouble(cells[i]),
                            Long.parseLong(cells[i + 1]),
                            Double.parseDouble(cells[i + 2])))
                    .toList();
            checks.computeIfAbsent(cells[0], id -> new ArrayList<>())
                    .add(new Recorded(
                            cells[0].contains("/3d/") ? 3 : 2,
                            Double.parseDouble(cells[2]),
                            Double.parseDouble(cells[3]),
                            levels));
        });
        return checks.values();
    }

    private static Series.Level level(double h, long unknowns, double error) {
        return new Series.Level("", h, unknowns, error, false, -1);
    }
}
