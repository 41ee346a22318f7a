package org.hhoverify.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hhoverify.internal.measure.Errors;
import org.hhoverify.internal.measure.Sample;
import org.hhoverify.internal.result.Series;
import org.hhoverify.internal.result.Status;
import org.hhoverify.rates.Judgement;
import org.hhoverify.rates.OrderJudge;

/** Judges the errors of a sequence of solves, from coarse to fine. */
public final class Convergence {
    /** In units of ε (contrast ‖∇ₛu‖ + ‖u‖/h): the errors that rounding leaves when the method makes none. */
    private static final double FLOOR = 100;

    private Convergence() {}

    /** Strain and displacement, and the stabilisation of a hybrid method. */
    public static List<Series> judge(List<Sample> samples, double strainOrder, double displacementOrder) {
        Sample finest = samples.get(samples.size() - 1);
        Errors scale = finest.errors();
        double size = finest.contrast() * scale.strainNorm() + scale.displacementNorm() / finest.meanSize();
        // A direct solve adds ε times its condition number, which grows as (p/h)².
        double condition = Math.pow(Math.max(2, strainOrder) * finest.bodySize() / finest.meanSize(), 2);
        double strainFloor =
                RoundOff.EPSILON * (FLOOR * size + condition * scale.displacementNorm() / finest.bodySize());
        double displacementFloor = strainFloor * finest.bodySize();
        List<Series> series = new ArrayList<>();
        series.add(judge("strain", samples, Errors::strain, strainOrder, strainFloor));
        if (scale.stabilisation().isPresent()) {
            double floor = strainFloor * Math.sqrt(2 * finest.shearModulus());
            series.add(judge("stabilisation", samples, e -> e.stabilisation().orElseThrow(), strainOrder, floor));
        }
        series.add(judge("displacement", samples, Errors::displacement, displacementOrder, displacementFloor));
        return series;
    }

    /** Sizes are mean cell sizes: the largest diameter of an irregular family is too noisy to take slopes against. */
    public static Series judge(
            String name, List<Sample> samples, ToDoubleFunction<Errors> error, double expected, double floor) {
        double[] sizes = samples.stream().mapToDouble(Sample::meanSize).toArray();
        double[] errors =
                samples.stream().map(Sample::errors).mapToDouble(error).toArray();
        Judgement judgement = OrderJudge.expecting(expected).withFloor(floor).judge(sizes, errors);
        List<Series.Level> levels = new ArrayList<>();
        for (int i = 0; i < sizes.length; i++) {
            Sample sample = samples.get(i);
            levels.add(new Series.Level(
                    sample.mesh(),
                    sizes[i],
                    sample.unknowns(),
                    errors[i],
                    judgement.levelsUsed().contains(i),
                    sample.newtonIterations()));
        }
        return new Series(
                name,
                levels,
                expected,
                expected - judgement.tolerance(),
                judgement.order(),
                judgement.uncertainty(),
                floor,
                Status.of(judgement.verdict()),
                judgement.reason());
    }
}
