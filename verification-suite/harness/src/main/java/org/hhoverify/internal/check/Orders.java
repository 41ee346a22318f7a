package org.hhoverify.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hhoverify.internal.experiment.Errors;
import org.hhoverify.internal.experiment.MeasuredLevel;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.RoundOff;
import org.hhoverify.internal.result.Series;
import org.hhoverify.internal.result.Status;
import org.hhoverify.rates.Judgement;
import org.hhoverify.rates.OrderJudge;
import org.hhoverify.rates.Verdict;

/**
 * The errors fall at these orders: the strain's, and the stabilisation's of a hybrid method, at the first.
 *
 * @param statedFloor relative errors up to this are round-off, if that is more than a direct solve leaves
 * @param onGivenMeshes whether the meshes are a user's, which may be very coarse, and to which none can be added
 */
public record Orders(double strainOrder, double displacementOrder, double statedFloor, boolean onGivenMeshes)
        implements Expectation {
    /** In units of ε (contrast ‖∇ₛu‖ + ‖u‖/h): the errors that rounding leaves when the method makes none. */
    private static final double FLOOR = 100;

    /**
     * A coarse polygon is another body than a fine one. Errors follow high derivatives of the solution, which near a hole
     * vary as r⁻⁴ or faster, so they change by this many times the body's relative change in size.
     */
    private static final double OUTLINE = 4;

    /**
     * The error estimate bounds only the sum of the strain error and the stabilisation, and on coarse meshes they trade
     * against each other. There the stabilisation has this many tolerances, which is still under half an order.
     */
    private static final double TRADE = 1.5;

    private static final String NO_ORDER =
            "Every error is within round-off or the solver's declared precision, so no order shows. Take a solution that the method cannot reproduce, or state"
                    + " reproduced = true under [expect] for a patch test.";

    /** Those that the method claims. */
    public static Orders claimedBy(MethodAtDegree method) {
        return new Orders(method.order(), method.displacementOrder(), 0, false);
    }

    @Override
    public void judge(List<MeasuredLevel> levels, Evidence evidence) {
        series(levels).forEach(evidence::add);
    }

    /** The strain's comes first. */
    public List<Series> series(List<MeasuredLevel> levels) {
        List<Series> series = new ArrayList<>();
        series.add(series("strain", levels, Errors::strain, strainOrder, 1, this::strainFloor));
        if (levels.get(0).errors().stabilisation().isPresent()) {
            ToDoubleFunction<MeasuredLevel> floor = level -> strainFloor(level) * Math.sqrt(2 * level.shearModulus());
            series.add(series(
                    "stabilisation",
                    levels,
                    e -> e.stabilisation().orElseThrow(),
                    strainOrder,
                    onGivenMeshes ? TRADE : 1,
                    floor));
        }
        series.add(series("displacement", levels, Errors::displacement, displacementOrder, 1, this::displacementFloor));
        return series;
    }

    private double strainFloor(MeasuredLevel level) {
        return Math.max(
                roundOff(level),
                Math.max(level.noise().strain(), statedFloor * level.errors().strainNorm()));
    }

    private double displacementFloor(MeasuredLevel level) {
        double stated = statedFloor * level.errors().displacementNorm();
        return Math.max(
                roundOff(level) * level.bodySize(), Math.max(level.noise().displacement(), stated));
    }

    /** In the strain. */
    private double roundOff(MeasuredLevel level) {
        Errors scale = level.errors();
        double size = level.contrast() * scale.strainNorm() + scale.displacementNorm() / level.meanSize();
        // A direct solve adds ε times its condition number, which grows as (p/h)².
        double condition = Math.pow(Math.max(2, strainOrder) * level.bodySize() / level.meanSize(), 2);
        return RoundOff.EPSILON * (FLOOR * size + condition * scale.displacementNorm() / level.bodySize());
    }

    /**
     * Sizes are mean cell sizes: the largest diameter of an irregular family is too noisy to take slopes against.
     *
     * @param tolerances how many times the judge's own tolerance is allowed
     * @param floor the error that round-off, printed digits or a solver's tolerance can cause alone
     */
    public static Series series(
            String name,
            List<MeasuredLevel> levels,
            ToDoubleFunction<Errors> error,
            double expected,
            double tolerances,
            ToDoubleFunction<MeasuredLevel> floor) {
        MeasuredLevel finest = levels.get(levels.size() - 1);
        List<Series.Level> errors = new ArrayList<>();
        for (MeasuredLevel level : levels) {
            double value = error.applyAsDouble(level.errors());
            double ofOutline = OUTLINE * Math.abs(level.bodySize() / finest.bodySize() - 1) * value;
            double uncertainty = floor.applyAsDouble(level) + (Double.isFinite(ofOutline) ? ofOutline : 0);
            errors.add(new Series.Level(
                    level.mesh(),
                    level.meanSize(),
                    level.unknowns(),
                    value,
                    uncertainty,
                    false,
                    level.newtonIterations()));
        }
        return series(name, errors, expected, tolerances, floor.applyAsDouble(finest));
    }

    /** Judges these errors, and marks the levels on which the order rests. */
    public static Series series(String name, List<Series.Level> levels, double expected, double floor) {
        return series(name, levels, expected, 1, floor);
    }

    private static Series series(
            String name, List<Series.Level> levels, double expected, double tolerances, double floor) {
        double[] sizes = levels.stream().mapToDouble(Series.Level::h).toArray();
        double[] errors = levels.stream().mapToDouble(Series.Level::error).toArray();
        OrderJudge judge = OrderJudge.expecting(expected);
        Judgement judgement = judge.withTolerance(tolerances * judge.tolerance())
                .withFloor(floor)
                .withUncertainties(
                        levels.stream().mapToDouble(Series.Level::uncertainty).toArray())
                .judge(sizes, errors);
        // The judge passes errors that are all round-off. But they show no order, and one is claimed.
        boolean noOrder = judgement.verdict() == Verdict.PASS && !Double.isFinite(judgement.order());
        return new Series(
                name,
                IntStream.range(0, sizes.length)
                        .mapToObj(i ->
                                levels.get(i).withUse(judgement.levelsUsed().contains(i)))
                        .toList(),
                expected,
                expected - judgement.tolerance(),
                judgement.order(),
                judgement.uncertainty(),
                floor,
                noOrder ? Status.INCONCLUSIVE : Status.of(judgement.verdict()),
                noOrder ? NO_ORDER : judgement.reason());
    }
}
