package org.hhoverify.internal.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hhoverify.internal.check.Convergence;
import org.hhoverify.internal.check.Evidence;
import org.hhoverify.internal.check.RoundOff;
import org.hhoverify.internal.measure.Errors;
import org.hhoverify.internal.measure.Sample;
import org.hhoverify.internal.result.Series;
import org.hhoverify.internal.result.Status;
import org.hhoverify.internal.toml.Item;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Method;

/** A study's {@code [expect]} table: orders, or else that the solution is reproduced. */
final class Expectation {
    private static final double HIGHEST_ORDER = 12;

    /** A floor above this would excuse real errors. */
    private static final double HIGHEST_FLOOR = 1e-5;

    private final Optional<Item> table;
    private final Map<String, Double> constants;
    private final boolean reproduced;
    private final double statedFloor;

    Expectation(Item root, Map<String, Double> constants) {
        this.constants = constants;
        table = root.find("expect").map(item -> item.allow("strain", "displacement", "reproduced", "floor"));
        reproduced = find("reproduced").map(Item::flag).orElse(false);
        if (reproduced) {
            root.get("expect").exclude("reproduced", "strain", "displacement");
        }
        statedFloor = find("floor").map(floor -> floor.number(constants)).orElse(0.0);
        if (statedFloor < 0 || statedFloor > HIGHEST_FLOOR) {
            throw root.get("expect").get("floor").error("it is a relative error from 0 to 1e-5");
        }
    }

    boolean isReproduction() {
        return reproduced;
    }

    /** The stated order of {@code strain} or {@code displacement} at a degree, or else the given one. */
    double order(String error, int degree, double otherwise) {
        Map<String, Double> names = new HashMap<>(constants);
        names.put("k", (double) degree);
        return find(error)
                .map(item -> {
                    double order = item.number(names);
                    if (order <= 0 || order > HIGHEST_ORDER) {
                        throw item.error(
                                "an order is positive and at most 12, but this is " + order + " for k = " + degree);
                    }
                    return order;
                })
                .orElse(otherwise);
    }

    /** A patch test on one mesh. */
    void judgeReproduction(Sample sample, Mesh mesh, int order, Evidence evidence) {
        Errors errors = sample.errors();
        double roundOff = RoundOff.ofSolve(mesh, order) * sample.contrast();
        double bound = Math.max(Math.min(roundOff, HIGHEST_FLOOR), statedFloor);
        String basis = bound == statedFloor
                ? "the stated floor"
                : RoundOff.OF_SOLVE + " and the contrast of the moduli; 1e-5 at most";
        double size = errors.strainNorm() + errors.displacementNorm() / sample.bodySize();
        evidence.atMost("relative strain error", errors.strain() / size, bound, basis);
        evidence.atMost(
                "relative displacement error", errors.displacement() / (size * sample.bodySize()), bound, basis);
    }

    List<Series> judgeOrders(List<Sample> samples, Method method, int degree) {
        double strainOrder = order("strain", degree, method.strainOrder(degree));
        double displacementOrder = order("displacement", degree, method.displacementOrder(degree));
        return Convergence.judge(samples, strainOrder, displacementOrder).stream()
                .map(series -> statedFloor > 0 ? withStatedFloor(series, samples) : series)
                .map(Expectation::requireAnOrder)
                .toList();
    }

    private Series withStatedFloor(Series series, List<Sample> samples) {
        Sample finest = samples.get(samples.size() - 1);
        double scale = switch (series.name()) {
            case "strain" -> finest.errors().strainNorm();
            case "displacement" -> finest.errors().displacementNorm();
            default -> finest.errors().strainNorm() * Math.sqrt(2 * finest.shearModulus());
        };
        return Convergence.judge(
                series.name(),
                samples,
                errors -> switch (series.name()) {
                    case "strain" -> errors.strain();
                    case "displacement" -> errors.displacement();
                    default -> errors.stabilisation().orElseThrow();
                },
                series.expectedOrder(),
                Math.max(series.floor(), statedFloor * scale));
    }

    /** The judge passes errors that are all round-off. But they show no order, and this study claims one. */
    private static Series requireAnOrder(Series series) {
        if (series.status() != Status.PASS || Double.isFinite(series.order())) {
            return series;
        }
        return new Series(
                series.name(),
                series.levels(),
                series.expectedOrder(),
                series.lowestOrder(),
                series.order(),
                series.uncertainty(),
                series.floor(),
                Status.INCONCLUSIVE,
                "Every error is round-off, so no order shows. Take a solution that the method cannot reproduce, or state"
                        + " reproduced = true under [expect] for a patch test.");
    }

    private Optional<Item> find(String key) {
        return table.flatMap(item -> item.find(key));
    }
}
