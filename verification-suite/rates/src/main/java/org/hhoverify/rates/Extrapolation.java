package org.hhoverify.rates;

import java.util.List;

/**
 * Richardson extrapolation and Roache's grid convergence index, for a quantity whose exact value is not known. The
 * finest three values are fitted by φ(h) = limit + c hᵖ, with c of alternating sign if they oscillate.
 */
public final class Extrapolation {
    /** How the values behave as the mesh is refined. */
    public enum Convergence {
        /** They approach a limit from one side. */
        MONOTONE,
        /** They swing about a limit, less and less. The order and the limit are then only estimates. */
        OSCILLATING,
        /** They agree to round-off. There is no order. */
        CONSTANT,
        /** Two neighbours agree, or the values' uncertainty hides the trend. There is neither an order nor a limit. */
        UNDETERMINED,
        /** Their differences do not shrink fast enough for a limit. */
        DIVERGENT
    }

    /** Roache's factor for an order that was observed on three meshes. */
    static final double SAFETY_FACTOR = 1.25;
    /** Differences up to this, relative to the values, are round-off. */
    private static final double ROUND_OFF = 1e-11;
    /** Of a value. Iterative solvers and single precision leave this much noise, which is not taken for divergence. */
    private static final double SOLVER_NOISE = 1e-6;
    /** Steps that, at best, shrink at a lower order than this do not shrink. */
    private static final double LEAST_ORDER = 0.1;

    private final List<Level> levels;
    private final Convergence convergence;
    private final double order;
    private final double correction;

    Extrapolation(List<Level> three, double floor) {
        levels = three;
        double coarse = three.get(0).value() - three.get(1).value();
        double fine = three.get(1).value() - three.get(2).value();
        double noise = Math.max(floor, ROUND_OFF * Math.abs(three.get(2).value()));
        if (Math.min(Math.abs(coarse), Math.abs(fine)) <= noise) {
            boolean constant = Math.max(Math.abs(coarse), Math.abs(fine)) <= noise;
            convergence = constant ? Convergence.CONSTANT : Convergence.UNDETERMINED;
            order = Double.NaN;
            correction = constant ? 0 : Double.NaN;
            return;
        }
        order = order(coarse / fine);
        if (Double.isNaN(order)) {
            double least = Math.abs(fine) - doubtOfStep(1, SOLVER_NOISE);
            double best = Math.copySign((Math.abs(coarse) + doubtOfStep(0, SOLVER_NOISE)) / least, coarse / fine);
            boolean mayShrink = least <= 0 || order(best) >= LEAST_ORDER;
            convergence = mayShrink ? Convergence.UNDETERMINED : Convergence.DIVERGENT;
        } else {
            convergence = coarse / fine > 0 ? Convergence.MONOTONE : Convergence.OSCILLATING;
        }
        correction = -fine / Math.expm1(order * logRatio(1));
    }

    /**
     * Extrapolates from the finest three of these levels, which may come in any order and at any ratios.
     *
     * @throws IllegalArgumentException unless there are three or more finite values, at distinct positive sizes
     */
    public static Extrapolation of(double[] sizes, double[] values) {
        List<Level> all = Level.coarseToFine(sizes, values);
        List<Level> levels = Level.spaced(all);
        if (levels.size() < 3 || !all.stream().allMatch(level -> Double.isFinite(level.value()))) {
            throw new IllegalArgumentException(
                    "extrapolation needs finite values on three or more sizes that differ by a tenth or more");
        }
        return new Extrapolation(levels.subList(levels.size() - 3, levels.size()), 0);
    }

    /** Whether the values converge monotonically, at any order. {@link OrderJudge#judgeValues} tests the order too. */
    public static Judgement judge(double[] sizes, double[] values) {
        return OrderJudge.expectingAnyOrder().judgeValues(sizes, values);
    }

    public Convergence convergence() {
        return convergence;
    }

    /** The apparent order p; NaN if there is none. */
    public double order() {
        return order;
    }

    /** φ₁ + (φ₁ − φ₂)/(rᵖ − 1), with φ₁ the finest value and r the last ratio of sizes; NaN if there is none. */
    public double limit() {
        return levels.get(2).value() + correction;
    }

    /** The error band of the finest value, 1.25 |φ₁ − φ₂|/(rᵖ − 1), in its own units. */
    public double band() {
        return SAFETY_FACTOR * Math.abs(correction);
    }

    /** The grid convergence index: the band as a fraction of the finest value. It is not finite if that is zero. */
    public double index() {
        return band() / Math.abs(levels.get(2).value());
    }

    /** Whether monotone steps shrink whatever the values' uncertainty, which can feign an order. */
    boolean surelyShrinks() {
        double coarse = Math.abs(levels.get(0).value() - levels.get(1).value()) - doubtOfStep(0, 0);
        double fine = Math.abs(levels.get(1).value() - levels.get(2).value()) + doubtOfStep(1, 0);
        return coarse > 0 && order(coarse / fine) >= LEAST_ORDER;
    }

    private double logRatio(int from) {
        return Math.log(levels.get(from).size() / levels.get(from + 1).size());
    }

    private double doubtOfStep(int from, double relativeNoise) {
        return levels.subList(from, from + 2).stream()
                .mapToDouble(level -> Math.max(level.uncertainty(), relativeNoise * Math.abs(level.value())))
                .sum();
    }

    /**
     * Solves |ratio| = r₁ᵖ (r₂ᵖ − s)/(r₁ᵖ − s), s being the ratio's sign, for p > 0; NaN if there is no such p. The right
     * side increases with p, so bisection is safe where the usual fixed-point iteration can diverge.
     */
    private double order(double ratio) {
        double coarseStep = logRatio(0);
        double fineStep = logRatio(1);
        double sign = Math.signum(ratio);
        double least = 1e-6;
        double low = least;
        double high = 1e3;
        for (int i = 0; i < 64; i++) {
            double p = (low + high) / 2;
            if ((Math.exp(p * coarseStep) - sign) / (1 - sign * Math.exp(-p * fineStep)) < Math.abs(ratio)) {
                low = p;
            } else {
                high = p;
            }
        }
        return low > least ? low : Double.NaN;
    }
}
