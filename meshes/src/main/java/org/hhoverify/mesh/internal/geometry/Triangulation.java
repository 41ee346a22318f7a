package org.hhoverify.mesh.internal.geometry;

import static org.hhoverify.mesh.internal.geometry.Vectors.squaredDistance;
import static org.hhoverify.mesh.internal.geometry.Vectors.turn;

import java.util.Arrays;

/** Splits a simple polygon into triangles: a fan if it is strictly convex, else by clipping the best-shaped ear. */
public final class Triangulation {
    /** Relative to the polygon's extent: a corner this near to a line counts as on it, while there is a choice. */
    private static final double COLLINEAR = 1e-9;

    private final double[][] points;
    private final int[] next;
    private final int[] previous;
    private double tolerance;

    private Triangulation(double[][] points, double collinear, double rounding) {
        int n = points.length;
        this.points = points;
        next = new int[n];
        previous = new int[n];
        double extent = 0;
        for (int i = 0; i < n; i++) {
            next[i] = (i + 1) % n;
            previous[i] = (i + n - 1) % n;
            extent = Math.max(extent, squaredDistance(points[0], points[i]));
        }
        tolerance = collinear * Math.sqrt(extent) + rounding;
    }

    /**
     * The n − 2 triangles of a loop of n points with two or three coordinates, as positions in the loop. Each turns the
     * way the loop does and has a positive area. The loop may be non-convex, and may have collinear points.
     *
     * @throws IllegalArgumentException if the loop is found not to be a simple polygon
     */
    public static int[][] of(double[][] planarLoop) {
        return of(planarLoop, COLLINEAR);
    }

    /** As {@link #of(double[][])}, for a loop whose straight corners may be off by this share of its extent. */
    public static int[][] of(double[][] planarLoop, double collinear) {
        if (planarLoop.length == 3) {
            return new int[][] {{0, 1, 2}};
        }
        Triangulation polygon =
                new Triangulation(counterClockwise(planarLoop), collinear, Vectors.rounding(planarLoop));
        return polygon.isStrictlyConvex() ? polygon.fan() : polygon.clipEars();
    }

    private static double[][] counterClockwise(double[][] loop) {
        if (loop[0].length == 3) {
            return Facets.project(loop, loop);
        }
        if (Polygons.area(loop) > 0) {
            return loop;
        }
        return Arrays.stream(loop).map(p -> new double[] {-p[0], p[1]}).toArray(double[][]::new);
    }

    private boolean isStrictlyConvex() {
        for (int i = 0; i < points.length; i++) {
            if (!isLeft(previous[i], i, next[i], tolerance)) {
                return false;
            }
        }
        return true;
    }

    private int[][] fan() {
        int[][] triangles = new int[points.length - 2][];
        Arrays.setAll(triangles, i -> new int[] {0, i + 1, i + 2});
        return triangles;
    }

    private int[][] clipEars() {
        int[][] triangles = new int[points.length - 2][];
        double[] quality = new double[points.length];
        Arrays.setAll(quality, this::earQuality);
        for (int t = 0; t < triangles.length; t++) {
            int ear = bestEar(quality);
            triangles[t] = new int[] {previous[ear], ear, next[ear]};
            next[previous[ear]] = next[ear];
            previous[next[ear]] = previous[ear];
            quality[ear] = -1;
            quality[previous[ear]] = earQuality(previous[ear]);
            quality[next[ear]] = earQuality(next[ear]);
        }
        return triangles;
    }

    /** A quality of -1 marks a clipped corner. A polygon thinner than the tolerance is tried with smaller ones. */
    private int bestEar(double[] quality) {
        while (true) {
            int best = 0;
            for (int i = 1; i < quality.length; i++) {
                best = quality[i] > quality[best] ? i : best;
            }
            if (quality[best] > 0) {
                return best;
            }
            if (!(tolerance > 0)) {
                throw new IllegalArgumentException("the loop is not a simple polygon");
            }
            tolerance = tolerance > Vectors.rounding(points) ? tolerance / 32 : 0;
            Arrays.setAll(quality, i -> quality[i] < 0 ? -1 : earQuality(i));
        }
    }

    /** Area over squared sides of the triangle at a corner, or 0 if that triangle cannot be cut off. */
    private double earQuality(int b) {
        int a = previous[b];
        int c = next[b];
        if (!isLeft(a, b, c, tolerance)) {
            return 0;
        }
        for (int p = next[c]; p != a; p = next[p]) {
            if (isLeft(c, p, a, tolerance) || isLeft(a, p, b, tolerance) || isLeft(b, p, c, tolerance)) {
                continue;
            }
            return 0;
        }
        return turn(points[a], points[b], points[c])
                / (squaredDistance(points[a], points[b])
                        + squaredDistance(points[b], points[c])
                        + squaredDistance(points[c], points[a]));
    }

    /** Whether the path a, b, c turns left, with b further than the margin from the line ac. */
    private boolean isLeft(int a, int b, int c, double margin) {
        return turn(points[a], points[b], points[c]) > margin * Vectors.distance(points[a], points[c]);
    }
}
