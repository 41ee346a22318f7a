package org.hhoverify.rates;

import static org.hhoverify.rates.Verdict.FAIL;
import static org.hhoverify.rates.Verdict.INCONCLUSIVE;
import static org.hhoverify.rates.Verdict.PASS;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Values from coarse to fine, of a quantity whose exact value is not known. Each three in a row are extrapolated. */
record ValueSeries(List<Level> levels, List<Extrapolation> triples, Criteria criteria) {
    /** Of the value. Irregular meshes move a stress by this much, so less is no proof of divergence. */
    private static final double CLEAR_DRIFT = 0.01;

    /** Of the largest value. In a wider band not even the limit's first digit is known. */
    private static final double WIDEST_BAND = 1.0 / 3;

    /** Roache's factor for an order that was not observed, here on the spread of the finest three values. */
    private static final double SPREADS = 3;

    /** Errors of two signs can cancel in one step and feign a high order, so none above this is counted on. */
    private static final double HIGHEST_ORDER = 4;

    static Judgement judge(List<Level> all, Criteria criteria) {
        for (Level level : all) {
            if (!Double.isFinite(level.value())) {
                Finding broken = Finding.of(FAIL, "The value at h = %s is %s.", level.sizeText(), level.value());
                return Judgement.withoutOrder(broken, criteria);
            }
        }
        List<Level> levels = Level.spaced(all);
        if (levels.size() < Criteria.LEAST_LEVELS) {
            String reason = "Extrapolation needs three levels whose sizes differ by 10% or more. Add levels.";
            return Judgement.withoutOrder(new Finding(INCONCLUSIVE, reason), criteria);
        }
        double floor = criteria.floor() == null ? 0 : criteria.floor().height();
        List<Extrapolation> triples = IntStream.rangeClosed(3, levels.size())
                .mapToObj(end -> new Extrapolation(levels.subList(end - 3, end), floor))
                .toList();
        return new ValueSeries(levels, triples, criteria).judge();
    }

    private Judgement judge() {
        List<Extrapolation> run = finestRun();
        Finding finding = switch (finest().convergence()) {
            case CONSTANT -> accurate(new Finding(PASS, "The finest three values agree to round-off."), 0);
            case UNDETERMINED ->
                scattered("The last steps are no larger than the values' digits or noise, so they show no order.");
            case OSCILLATING ->
                scattered(String.format(
                        Locale.ROOT,
                        "The values oscillate, so their order of %.2f is only an estimate.",
                        finest().order()));
            case DIVERGENT -> divergent(run.size());
            case MONOTONE -> monotone(run);
        };
        finding = criteria.on(levels.size(), finding);
        double uncertainty = run.size() > 1
                ? Math.abs(finest().order() - run.get(run.size() - 2).order())
                : Double.NaN;
        return new Judgement(
                finding.adding(finding.verdict() == INCONCLUSIVE ? level(0).refine() : ""),
                new Window(levels.subList(levels.size() - 3, levels.size()), finest().order(), uncertainty),
                criteria.tolerance(),
                finest());
    }

    private Finding monotone(List<Extrapolation> run) {
        double order = finest().order();
        Target target = criteria.target();
        Finding finding = target == null ? ofAnyOrder(run) : ofOrder(run, target);
        if (finding.passes() && target == null && run.stream().noneMatch(Extrapolation::surelyShrinks)) {
            return scattered("The values have too few digits to show that their steps shrink.");
        }
        double ratio = level(1).size() / level(0).size();
        double error = Math.abs(step(0)) / (Math.pow(ratio, Math.min(order, HIGHEST_ORDER)) - 1);
        if (finding.passes() && error - level(0).uncertainty() > criteria.accuracy() * Math.abs(level(0).value())) {
            return Finding.of(
                    FAIL,
                    "The values converge at order %.2f, but the finest is about %s off, and %s is asked for. That takes about h = %.3g.",
                    order,
                    percent(error / level(0).value()),
                    percent(criteria.accuracy()),
                    level(0).size() * Math.pow(criteria.accuracy() / finest().index(), 1 / order));
        }
        return accurate(finding, Extrapolation.SAFETY_FACTOR * error);
    }

    private Finding ofAnyOrder(List<Extrapolation> run) {
        double order = finest().order();
        // A falling order is carried one level on: growth like log(1/h) shows so, while a faster term fades.
        double before = run.size() > 1 ? run.get(run.size() - 2).order() : order;
        if (order * Math.min(1, order / before) < Target.STALL) {
            return Finding.of(
                    INCONCLUSIVE,
                    "The steps shrink at order %.2f%s, too slowly to tell a limit from growth like log(1/h), as under a point load.",
                    order,
                    before > order ? String.format(Locale.ROOT, ", down from %.2f", before) : "");
        }
        double largest = levels.stream()
                .mapToDouble(level -> Math.abs(level.value()))
                .max()
                .orElseThrow();
        return finest().band() > WIDEST_BAND * largest
                ? Finding.of(
                        INCONCLUSIVE,
                        "The values move at order %.2f, but are too far from a limit to know its first digit.",
                        order)
                : Finding.of(PASS, "The values converge monotonically, at order %.2f; no order was expected.", order);
    }

    private Finding ofOrder(List<Extrapolation> run, Target target) {
        double order = finest().order();
        if (run.size() > 1) {
            Steps steps = new Steps(errorsAtTheOrders(run), target);
            return new Trend(steps, Window.of(steps, target), target).finding();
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

    /** Errors whose steps have the orders of these triples, each as uncertain as the step between values that led to it. */
    private List<Level> errorsAtTheOrders(List<Extrapolation> run) {
        List<Level> errors = new ArrayList<>();
        double error = 1;
        for (int back = run.size(); back >= 0; back--) {
            Level level = level(back);
            if (back < run.size()) {
                error *= Math.pow(
                        level.size() / level(back + 1).size(),
                        run.get(run.size() - 1 - back).order());
            }
            double share = (level.uncertainty() + level(back + 1).uncertainty()) / Math.abs(step(back));
            errors.add(new Level(level.index(), level.size(), error, share * error));
        }
        return errors;
    }

    /** @param run how many triples in a row diverge */
    private Finding divergent(int run) {
        boolean turns = step(0) * step(1) < 0;
        boolean isLargestStep =
                IntStream.range(1, levels.size() - 1).allMatch(back -> Math.abs(step(back)) <= Math.abs(step(0)));
        double drift = turns ? step(0) : level(0).value() - level(run + 1).value();
        if (Math.abs(drift) > CLEAR_DRIFT * Math.abs(level(0).value()) && (isLargestStep || !turns)) {
            return new Finding(FAIL, "The values do not converge: their differences do not shrink with the mesh.");
        }
        return turns
                ? scattered("The values scatter, and show no order.")
                : Finding.of(
                        INCONCLUSIVE,
                        "The values have drifted by only %s, but their steps do not shrink.",
                        percent(drift / level(0).value()));
    }

    /** Values without an order can still be near enough to each other for an accuracy, unless an order is expected. */
    private Finding scattered(String sentence) {
        double spread = Math.max(Math.abs(step(0) + step(1)), Math.max(Math.abs(step(0)), Math.abs(step(1))));
        Finding finding = new Finding(INCONCLUSIVE, sentence)
                .adding("The finest three lie within " + percent(spread / level(0).value()) + ".");
        return Double.isNaN(criteria.accuracy()) || criteria.target() != null
                ? finding
                : accurate(new Finding(PASS, finding.reason()), SPREADS * spread);
    }

    /** A pass must also meet the accuracy, if one is asked for, with this band about the finest value. */
    private Finding accurate(Finding finding, double band) {
        if (Double.isNaN(criteria.accuracy()) || !finding.passes()) {
            return finding;
        }
        double share = (band + level(0).uncertainty()) / Math.abs(level(0).value());
        boolean met = share <= criteria.accuracy();
        return new Finding(met ? PASS : INCONCLUSIVE, finding.reason())
                .adding("The finest value is known to " + percent(share) + (met ? ", within" : ", short of") + " the "
                        + percent(criteria.accuracy()) + " asked for.");
    }

    /** The finest triples that behave alike. */
    private List<Extrapolation> finestRun() {
        int first = triples.size();
        while (first > 0 && triples.get(first - 1).convergence() == finest().convergence()) {
            first--;
        }
        return triples.subList(first, triples.size());
    }

    private Extrapolation finest() {
        return triples.get(triples.size() - 1);
    }

    /** Counted back from the finest, which is 0. */
    private Level level(int back) {
        return levels.get(levels.size() - 1 - back);
    }

    private double step(int back) {
        return level(back).value() - level(back + 1).value();
    }

    private static String percent(double share) {
        return Double.isFinite(share) ? Target.brief(100 * Math.abs(share), 2) + "%" : "no fraction of a value of 0";
    }
}
