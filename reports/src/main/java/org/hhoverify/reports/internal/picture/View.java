package org.hhoverify.reports.internal.picture;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Fits polygons into a box of pixels, with one scale for both axes. Points in space are seen obliquely, z upward. */
final class View {
    private static final double AZIMUTH = Math.toRadians(28);
    private static final double ELEVATION = Math.toRadians(22);
    private static final double[] RIGHT = {Math.cos(AZIMUTH), Math.sin(AZIMUTH), 0};
    private static final double[] UP = {
        -Math.sin(AZIMUTH) * Math.sin(ELEVATION), Math.cos(AZIMUTH) * Math.sin(ELEVATION), Math.cos(ELEVATION)
    };
    private static final double[] TOWARD_EYE = {
        Math.sin(AZIMUTH) * Math.cos(ELEVATION), -Math.cos(AZIMUTH) * Math.cos(ELEVATION), Math.sin(ELEVATION)
    };
    private static final double[] LIGHT = {0.15, -0.5, 0.85};

    private final List<double[][]> polygons;
    private final DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics upward = new DoubleSummaryStatistics();
    private final int[] backToFront;
    private final double scale;
    private final double left;
    private final double top;

    /** The drawing is centred in the width, and takes as much of the height as it needs. */
    View(List<double[][]> polygons, double left, double top, double width, double height) {
        this.polygons = List.copyOf(polygons);
        double[] depths = this.polygons.stream().mapToDouble(View::nearness).toArray();
        backToFront = IntStream.range(0, depths.length)
                .filter(i -> isDrawable(this.polygons.get(i)))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> depths[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int i : backToFront) {
            for (double[] point : this.polygons.get(i)) {
                across.accept(across(point));
                upward.accept(upward(point));
            }
        }
        double fit = Math.min(width / span(across), height / span(upward));
        scale = Double.isFinite(fit) ? fit : 0;
        this.left = left + (width - scale * span(across)) / 2;
        this.top = top;
    }

    /** The polygons that have points, all of them finite, in the order in which to paint them. */
    int[] backToFront() {
        return backToFront.clone();
    }

    double height() {
        return scale * span(upward);
    }

    double[][] pixels(int polygon) {
        return Arrays.stream(polygons.get(polygon))
                .map(point -> new double[] {
                    left + scale * (across(point) - across.getMin()), top + scale * (upward.getMax() - upward(point))
                })
                .toArray(double[][]::new);
    }

    /** How squarely a face in space meets the light, from 0 to 1, whichever way it is oriented. */
    double brightness(int polygon) {
        double[][] face = polygons.get(polygon);
        double[] normal = new double[3];
        for (int i = 1; i + 1 < face.length; i++) {
            for (int axis = 0; axis < 3; axis++) {
                int p = (axis + 1) % 3;
                int q = (axis + 2) % 3;
                normal[axis] += (face[i][p] - face[0][p]) * (face[i + 1][q] - face[0][q])
                        - (face[i][q] - face[0][q]) * (face[i + 1][p] - face[0][p]);
            }
        }
        double length = Math.sqrt(dot(normal, normal));
        return length > 0 ? Math.min(1, Math.abs(dot(normal, LIGHT)) / length) : 1;
    }

    private static boolean isDrawable(double[][] polygon) {
        return polygon.length > 0
                && Arrays.stream(polygon).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
    }

    private static double nearness(double[][] polygon) {
        return Arrays.stream(polygon)
                .mapToDouble(point -> point.length == 3 ? dot(point, TOWARD_EYE) : 0)
                .average()
                .orElse(0);
    }

    private static double across(double[] point) {
        return point.length == 3 ? dot(point, RIGHT) : point[0];
    }

    private static double upward(double[] point) {
        return point.length == 3 ? dot(point, UP) : point[1];
    }

    private static double span(DoubleSummaryStatistics range) {
        return range.getCount() == 0 ? 0 : range.getMax() - range.getMin();
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
