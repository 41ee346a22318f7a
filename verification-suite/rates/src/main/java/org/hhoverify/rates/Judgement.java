package org.hhoverify.rates;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the {@link OrderJudge} made of one series of errors. */
public final class Judgement {
    private final Finding finding;
    private final Window window;
    private final double tolerance;
    private final @Nullable Extrapolation extrapolation;

    Judgement(Finding finding, Window window, double tolerance, @Nullable Extrapolation extrapolation) {
        this.finding = finding;
        this.window = window;
        this.tolerance = tolerance;
        this.extrapolation = extrapolation;
    }

    static Judgement withoutOrder(Finding finding, Criteria criteria) {
        return new Judgement(finding, Window.NONE, criteria.tolerance(), null);
    }

    public Verdict verdict() {
        return finding.verdict();
    }

    /** The least-squares order on the levels used; NaN if there is none, as for an exact solution. */
    public double order() {
        return window.order();
    }

    /** How far the orders of single steps, and their trend, lie from {@link #order()}; NaN without two steps. */
    public double uncertainty() {
        return window.uncertainty();
    }

    /** How far the order may fall short of the expected one; NaN if none was expected. */
    public double tolerance() {
        return tolerance;
    }

    /** The levels on which the order rests, as indices into the input, from coarse to fine. */
    public List<Integer> levelsUsed() {
        return window.levels().stream().map(Level::index).toList();
    }

    /** That of the finest three values; empty if errors were judged, or too few values. */
    public Optional<Extrapolation> extrapolation() {
        return Optional.ofNullable(extrapolation);
    }

    /** Why, in plain words. It names the levels that were set aside, and says what to refine. */
    public String reason() {
        return finding.reason();
    }

    @Override
    public String toString() {
        return verdict() + ": " + reason();
    }
}
