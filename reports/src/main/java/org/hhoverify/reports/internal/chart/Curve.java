package org.hhoverify.reports.internal.chart;

import java.util.List;
import java.util.stream.IntStream;

/** One series of a line chart. Its points are joined in the order given. */
public record Curve(String name, Style style, List<Point> points) {
    /** A hollow marker shows a point that was set aside. */
    public record Point(double x, double y, boolean hollow) {}

    public Curve {
        points = List.copyOf(points);
    }

    public static Curve of(String name, Style style, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(name + " has " + x.length + " values of x and " + y.length + " of y");
        }
        return new Curve(
                name,
                style,
                IntStream.range(0, x.length)
                        .mapToObj(i -> new Point(x[i], y[i], false))
                        .toList());
    }
}
