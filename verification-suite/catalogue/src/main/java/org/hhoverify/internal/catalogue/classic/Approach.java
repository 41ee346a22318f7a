package org.hhoverify.internal.catalogue.classic;

import java.util.ArrayList;
import java.util.List;
import org.hhoverify.internal.catalogue.classic.Benchmark.Reference;
import org.hhoverify.internal.check.Evidence;
import org.hhoverify.internal.check.Reproduction;
import org.hhoverify.internal.experiment.Uncertainty;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.internal.result.Status;
import org.hhoverify.reports.internal.chart.Axis;
import org.hhoverify.reports.internal.chart.Curve;
import org.hhoverify.reports.internal.chart.LineChart;
import org.hhoverify.reports.internal.chart.Style;
import org.hhoverify.reports.internal.text.Numbers;

/** A benchmark's figure on finer and finer meshes, and whether it is heading for the reference. */
final class Approach {
    static final String DISTANCE = "relative distance of the limit from the reference";

    private static final String BASIS = "the method's own discretisation error, estimated from its finest three values,"
            + " and the last digit of the reference and of the solver's output";

    /** In bounds. */
    private static final double CLEAR_MISS = 4;

    private static final int DIGITS_SHOWN = 6;

    private record Level(String mesh, double size, int unknowns, double value, Uncertainty noise) {}

    private final QuantityOfInterest quantity;
    private final Reference reference;
    private final List<Level> levels = new ArrayList<>();

    Approach(QuantityOfInterest quantity, Reference reference) {
        this.quantity = quantity;
        this.reference = reference;
    }

    /** @param noise relative to the value */
    void add(String mesh, double size, int unknowns, double value, Uncertainty noise) {
        levels.add(new Level(mesh, size, unknowns, value, noise));
    }

    /** Whether a finer mesh has nothing to add. A narrow miss may come from a rough estimate, and waits for one. */
    boolean isDecided() {
        return !Double.isFinite(distance())
                || (isResolved() && (distance() <= bound().excused() || distance() > CLEAR_MISS * bound().excused()));
    }

    void judge(Evidence evidence) {
        evidence.atMost(DISTANCE, distance(), bound(), BASIS);
        if (Double.isFinite(uncertainty()) && !isResolved()) {
            evidence.leaveOpen(
                    "The limit is known only to " + percent(uncertainty()) + ", and " + percent(quantity.resolution())
                            + " is needed to tell a wrong law: the method converges too slowly here, as one that locks does.");
        }
        if (evidence.status() != Status.PASS) {
            evidence.remark(quantity + " is " + shown(finest().value()) + " on " + finest().mesh() + " and tends to "
                    + shown(limit().value()) + "; the reference is " + shown(reference.value()) + ".");
        }
        evidence.show(table());
        evidence.show(chart());
    }

    private Limit limit() {
        int n = levels.size();
        return Limit.of(
                levels.get(n - 3).value(), levels.get(n - 2).value(), finest().value(), quantity.trustedOrder());
    }

    private Level finest() {
        return levels.get(levels.size() - 1);
    }

    private double distance() {
        return Math.abs(limit().value() / reference.value() - 1);
    }

    private double uncertainty() {
        return limit().uncertainty() / Math.abs(reference.value());
    }

    private Uncertainty bound() {
        return finest().noise()
                .plus(uncertainty() + reference.precision() / Math.abs(reference.value()) + Reproduction.HIGHEST_FLOOR);
    }

    boolean isResolved() {
        return uncertainty() <= quantity.resolution();
    }

    private Exhibit table() {
        List<List<String>> rows = new ArrayList<>();
        for (Level level : levels) {
            rows.add(row(level.mesh(), level.unknowns() > 0 ? Integer.toString(level.unknowns()) : "", level.value()));
        }
        Limit limit = limit();
        String how = Double.isNaN(limit.order())
                ? "no trend, so the finest value"
                : "extrapolated at order " + Numbers.fixed(limit.order(), 2);
        rows.add(row(how + ", ± " + Numbers.brief(limit.uncertainty(), 2), "", limit.value()));
        rows.add(List.of("reference: " + reference.source(), "", shown(reference.value()), ""));
        return new Exhibit.Grid("Values", List.of("mesh", "unknowns", quantity.toString(), "off the reference"), rows);
    }

    private List<String> row(String label, String unknowns, double value) {
        return List.of(label, unknowns, shown(value), Numbers.fixed(100 * (value / reference.value() - 1), 3) + "%");
    }

    private Exhibit chart() {
        double[] sizes = levels.stream().mapToDouble(Level::size).toArray();
        double[] ends = {sizes[0], finest().size()};
        String title = quantity + " under refinement";
        double[] values = levels.stream().mapToDouble(Level::value).toArray();
        double[] flat = {reference.value(), reference.value()};
        LineChart chart = new LineChart(title, Axis.log("mesh size h"), Axis.linear(quantity.toString()))
                .add(Curve.of("computed", Style.of(0), sizes, values))
                .add(Curve.of("reference", Style.of(1).dashed(1), ends, flat));
        return new Exhibit.Picture(title, chart.svg());
    }

    private static String shown(double value) {
        return Numbers.brief(value, DIGITS_SHOWN);
    }

    private static String percent(double share) {
        return Numbers.brief(100 * share, 2) + "%";
    }
}
