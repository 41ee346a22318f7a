package org.hhoverify.rates;

import static org.hhoverify.rates.Verdict.FAIL;
import static org.hhoverify.rates.Verdict.INCONCLUSIVE;
import static org.hhoverify.rates.Verdict.PASS;

import java.util.List;
import java.util.stream.IntStream;
import org.hhoverify.rates.Extrapolation.Convergence;
import org.jspecify.annotations.Nullable;

/** The verdict without an exact solution: each three successive values give an order, and those are judged. */
final class ValueTrend {
    private ValueTrend() {}

    static Judgement judge(List<Level> all, @Nullable Target target, @Nullable Floor floor) {
        double tolerance = target == null ? Double.NaN : target.tolerance();
        for (Level level : all) {
            if (!Double.isFinite(level.value())) {
                Finding broken = Finding.of(FAIL, "The value at h = %s is %s.", level.sizeText(), level.value());
                return new Judgement(broken, Window.NONE, tolerance);
            }
        }
        List<Level> levels = Level.spaced(all);
        int n = levels.size();
        if (n < 3) {
            String reason = "Extrapolation needs three levels whose sizes differ by 10% or more. Add levels.";
            return new Judgement(new Finding(INCONCLUSIVE, reason), Window.NONE, tolerance);
        }
        List<Extrapolation> triples = IntStream.rangeClosed(3, n)
                .mapToObj(end -> new Extrapolation(levels.subList(end - 3, end), floor == null ? 0 : floor.height()))
                .toList();
        int first = triples.size();
        while (first > 0 && triples.get(first - 1).convergence() == Convergence.MONOTONE) {
            first--;
        }
        double[] orders =
                triples.stream().skip(first).mapToDouble(Extrapolation::order).toArray();
        Extrapolation finest = triples.get(triples.size() - 1);
        Finding finding = switch (finest.convergence()) {
            case CONSTANT -> new Finding(PASS, "The finest three values agree to round-off.");
            case UNDETERMINED ->
                new Finding(
                        INCONCLUSIVE,
                        "Two successive values agree and the third does not, so there is no order; more digits may help.");
            case DIVERGENT ->
                new Finding(FAIL, "The values do not converge: their differences do not shrink with the mesh.");
            case OSCILLATING ->
                Finding.of(
                        INCONCLUSIVE,
                        "The values oscillate, so their order of %.2f is only an estimate.",
                        finest.order());
            case MONOTONE -> monotone(orders, target);
        };
        double uncertainty = orders.length > 1 ? Math.abs(finest.order() - orders[orders.length - 2]) : Double.NaN;
        String advice = finding.verdict() == INCONCLUSIVE ? levels.get(n - 1).refine() : "";
        Window window = new Window(levels.subList(n - 3, n), finest.order(), uncertainty);
        return new Judgement(finding.adding(advice), window, tolerance);
    }

    private static Finding monotone(double[] orders, @Nullable Target target) {
        double order = orders[orders.length - 1];
        if (target == null) {
            return Finding.of(PASS, "The values converge monotonically, at order %.2f; no order was expected.", order);
        }
        if (orders.length > 1) {
            return new Trend(orders, target).finding();
        }
        // Any three values have an order, so a single one counts only if it is the one predicted.
        return target.isMatchedBy(order)
                ? Finding.of(PASS, "The values converge at order %.2f, which matches the expected %s.", order, target)
                : Finding.of(
                        INCONCLUSIVE,
                        "The values converge at order %.2f, not the expected %s, but three values cannot show that it has settled.",
                        order,
                        target);
    }
}
