package org.hhoverify.rates;

import static org.hhoverify.rates.Verdict.FAIL;
import static org.hhoverify.rates.Verdict.INCONCLUSIVE;
import static org.hhoverify.rates.Verdict.PASS;

import java.util.List;

/** Errors from coarse to fine. Those that are round-off or too close in size are set aside, and the rest are judged. */
record ErrorSeries(List<Level> levels, Target target, Floor floor, Criteria criteria) {
    private static final String STATE_THE_FLOOR = "If that is round-off, state the floor.";

    static Judgement judge(List<Level> levels, Target target, Criteria criteria) {
        for (Level level : levels) {
            if (!(level.value() >= 0 && Double.isFinite(level.value()))) {
                String sentence = "The error at h = %s is %s; an error must be finite and not negative.";
                return Judgement.withoutOrder(Finding.of(FAIL, sentence, level.sizeText(), level.value()), criteria);
            }
        }
        Floor floor = criteria.floor() == null ? Floor.assumedFor(levels) : criteria.floor();
        return new ErrorSeries(levels.stream().map(floor::addTo).toList(), target, floor, criteria).judge();
    }

    private Judgement judge() {
        if (levels.size() > 1 && levels.stream().allMatch(floor::covers)) {
            Finding exact = Finding.of(
                    PASS,
                    "The solution is exact to round-off: no error exceeds the %s floor of %.1e%s.",
                    floor.stated() ? "stated" : "assumed",
                    floor.height(),
                    floor.stated() ? "" : ", which suits a solution of about unit size");
            return Judgement.withoutOrder(criteria.on(Level.spaced(levels).size(), exact), criteria);
        }
        int first = (int) levels.stream().takeWhile(floor::covers).count();
        int end = Math.min(first + 1, levels.size());
        while (end < levels.size() && !floor.ends(levels.get(end - 1), levels.get(end), target)) {
            end++;
        }
        for (Level level : levels.subList(end, levels.size())) {
            if (!floor.covers(level)) {
                boolean sure = level.value() > floor.doubt();
                Finding rebound = Finding.of(
                        sure ? FAIL : INCONCLUSIVE,
                        "The error reaches round-off, then grows to %.2e at h = %s.",
                        level.value(),
                        level.sizeText());
                return Judgement.withoutOrder(rebound.adding(sure ? "" : STATE_THE_FLOOR), criteria);
            }
        }
        return judge(levels.subList(first, end));
    }

    /** The other levels are round-off. */
    private Judgement judge(List<Level> above) {
        List<Level> usable = Level.spaced(above);
        int n = usable.size();
        if (n < Criteria.LEAST_LEVELS) {
            Finding few = Finding.of(
                    INCONCLUSIVE, "An order needs three usable levels, and there %s.", n == 1 ? "is 1" : "are " + n);
            return judgement(few.adding(advice(above)), Window.ofFew(usable), above);
        }
        Steps steps = new Steps(usable, target);
        Window window = Window.of(steps, target);
        Finding finding = criteria.on(n, new Trend(steps, window, target).finding());
        if (!finding.passes() && n > criteria.leastLevels() && isLostInRoundOff(usable.get(n - 1), usable.get(n - 2))) {
            return judge(above.subList(0, above.size() - 1));
        }
        if (!finding.passes() && floor.mayExplain(steps, target)) {
            finding = Finding.of(
                    INCONCLUSIVE,
                    "The error stops falling at the expected order at %.2e, which is too small to be sure of: %s. %s",
                    usable.get(n - 1).value(),
                    steps,
                    STATE_THE_FLOOR);
        } else if (finding.verdict() == INCONCLUSIVE) {
            finding = finding.adding(advice(above));
        }
        return judgement(StrayLevel.in(steps, target).map(finding::or).orElse(finding), window, above);
    }

    /** Whether round-off is all that can have spoilt the step to this level. */
    private boolean isLostInRoundOff(Level level, Level coarser) {
        double excess = level.value() - coarser.value() * Math.pow(level.size() / coarser.size(), target.order());
        return excess > 0 && excess <= floor.height();
    }

    private String advice(List<Level> above) {
        if (above.isEmpty()) {
            return "Add levels.";
        }
        Level finest = above.get(above.size() - 1);
        return finest.equals(levels.get(levels.size() - 1))
                ? finest.refine()
                : "Finer levels are lost in round-off: add coarser or intermediate ones, or take a harder solution.";
    }

    private Judgement judgement(Finding finding, Window window, List<Level> above) {
        List<Level> usable = Level.spaced(above);
        return new Judgement(
                finding.adding(usable.size() < 2 ? "" : Level.setAside("pre-asymptotic", usable, window.levels()))
                        .adding(Level.setAside("too close in size to a finer level", above, usable))
                        .adding(Level.setAside("round-off", levels, above)),
                window,
                criteria.tolerance(),
                null);
    }
}
