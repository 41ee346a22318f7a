package org.hhoverify.reports.internal.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hhoverify.reports.internal.svg.Outline;
import org.hhoverify.reports.internal.svg.Svg;
import org.hhoverify.reports.internal.text.Numbers;

/** A right triangle whose hypotenuse, from its low tip to its high one, has the slope. Coordinates are places on the axes. */
record SlopeTriangle(double slope, Style style, double lowX, double lowY, double highX) {
    /** Shares of the chart's data. */
    private static final double WIDTH = 0.16;

    private static final double GAP = 0.035;

    /** Puts the triangle just under the end of the curve toward which the slope falls. */
    static Optional<SlopeTriangle> under(Curve placed, double slope, Scale across, Scale upward) {
        List<Curve.Point> finite = placed.points().stream()
                .filter(point -> Double.isFinite(point.x() + point.y()))
                .toList();
        if (finite.size() < 2 || !Double.isFinite(slope) || slope == 0) {
            return Optional.empty();
        }
        double side = Math.signum(slope);
        List<Curve.Point> points = finite.stream()
                .sorted(Comparator.comparingDouble(point -> side * point.x()))
                .toList();
        int end = 0;
        while (end + 1 < points.size() && points.get(end).hollow()) {
            end++;
        }
        end = end + 1 < points.size() ? end : 0;
        Curve.Point tip = points.get(end);
        Curve.Point next = points.get(end + 1);
        double run = side * WIDTH * (across.high() - across.low());
        double curveRise = next.x() == tip.x() ? 0 : run * ((next.y() - tip.y()) / (next.x() - tip.x()));
        double drop = Math.max(0, slope * run - curveRise) + GAP * (upward.high() - upward.low());
        return Optional.of(new SlopeTriangle(slope, placed.style(), tip.x(), tip.y() - drop, tip.x() + run))
                .filter(triangle ->
                        upward.axis().isPlace(triangle.lowY()) && upward.axis().isPlace(triangle.highY()));
    }

    double highY() {
        return lowY + slope * (highX - lowX);
    }

    void draw(Svg svg, DoubleUnaryOperator toX, DoubleUnaryOperator toY) {
        double tip = toX.applyAsDouble(lowX);
        double corner = toX.applyAsDouble(highX);
        double base = toY.applyAsDouble(lowY);
        double apex = toY.applyAsDouble(highY());
        svg.path(
                new Outline().polygon(new double[][] {{tip, base}, {corner, base}, {corner, apex}}),
                "class=\"slope\" fill=\"" + style.paint() + "\" fill-opacity=\"0.1\" stroke=\"" + style.paint() + "\"");
        svg.text((tip + corner) / 2, base + 13, "1", Svg.MIDDLE);
        svg.text(
                corner + Math.signum(slope) * 5,
                (base + apex) / 2 + 4,
                Numbers.brief(Math.abs(slope), 3),
                slope > 0 ? "" : Svg.END);
    }
}
