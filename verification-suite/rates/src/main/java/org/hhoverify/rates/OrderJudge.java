package org.hhoverify.rates;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether errors fall at an expected order. A judge is immutable.
 *
 * <pre>{@code
 * Judgement judgement = OrderJudge.expecting(2).judge(sizes, errors);
 * assertEquals(Verdict.PASS, judgement.verdict(), judgement.reason());
 * }</pre>
 */
public final class OrderJudge {
    private final Criteria criteria;
    private final double[] uncertainties;

    private OrderJudge(Criteria criteria, double... uncertainties) {
        this.criteria = criteria;
        this.uncertainties = uncertainties;
    }

    /** A judge of a positive order, with a tolerance of a tenth of it and at most 0.3. */
    public static OrderJudge expecting(double order) {
        return new OrderJudge(new Criteria(Target.of(order), null, Criteria.LEAST_LEVELS, Double.NaN));
    }

    /** A judge for {@link #judgeValues} alone, which asks only that the values converge. */
    public static OrderJudge expectingAnyOrder() {
        return new OrderJudge(new Criteria(null, null, Criteria.LEAST_LEVELS, Double.NaN));
    }

    /** How far the order may fall short; NaN if none is expected. */
    public double tolerance() {
        return criteria.tolerance();
    }

    /** Lets the order fall short by this much, which is positive and less than the order. */
    public OrderJudge withTolerance(double tolerance) {
        return with(
                new Target(target().order(), tolerance), criteria.floor(), criteria.leastLevels(), criteria.accuracy());
    }

    /** Takes errors up to this absolute value for round-off. Without it, a solution of about unit size is assumed. */
    public OrderJudge withFloor(double floor) {
        return with(criteria.target(), Floor.stated(floor), criteria.leastLevels(), criteria.accuracy());
    }

    /** Is inconclusive on fewer usable levels than this, which is three or more. */
    public OrderJudge withLeastLevels(int levels) {
        return with(criteria.target(), criteria.floor(), levels, criteria.accuracy());
    }

    /** Makes {@link #judgeValues} ask whether the finest value is right to this fraction of itself. */
    public OrderJudge withAccuracy(double fraction) {
        if (Double.isNaN(fraction)) {
            throw new IllegalArgumentException("the accuracy must be a number");
        }
        return with(criteria.target(), criteria.floor(), criteria.leastLevels(), fraction);
    }

    /** States how far each error or value may be off, in its own units and in the order in which they will be given. */
    public OrderJudge withUncertainties(double... absolute) {
        if (!Arrays.stream(absolute).allMatch(one -> one >= 0 && Double.isFinite(one))) {
            throw new IllegalArgumentException("an uncertainty must be finite and not negative");
        }
        return new OrderJudge(criteria, absolute.clone());
    }

    /**
     * Judges the errors on meshes of these sizes, which may come in any order and at any ratios.
     *
     * @throws IllegalArgumentException unless there is one size for each error, and they are positive, finite and distinct
     */
    public Judgement judge(double[] sizes, double[] errors) {
        return ErrorSeries.judge(Level.coarseToFine(sizes, errors, uncertainties), target(), criteria);
    }

    /**
     * Judges the values of a quantity whose exact value is not known, by the orders of {@link Extrapolation}. The
     * floor applies to the differences between values.
     */
    public Judgement judgeValues(double[] sizes, double[] values) {
        return ValueSeries.judge(Level.coarseToFine(sizes, values, uncertainties), criteria);
    }

    private OrderJudge with(@Nullable Target target, @Nullable Floor floor, int leastLevels, double accuracy) {
        return new OrderJudge(new Criteria(target, floor, leastLevels, accuracy), uncertainties);
    }

    private Target target() {
        if (criteria.target() == null) {
            throw new IllegalStateException("this judge expects no order");
        }
        return criteria.target();
    }
}
