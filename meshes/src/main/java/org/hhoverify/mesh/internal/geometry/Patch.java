package org.hhoverify.mesh.internal.geometry;

import static org.hhoverify.mesh.internal.geometry.Vectors.between;
import static org.hhoverify.mesh.internal.geometry.Vectors.distance;
import static org.hhoverify.mesh.internal.geometry.Vectors.turn;

import java.util.Arrays;

/** One face, a segment in the plane or a polygon in space, and how it meets another. */
public final class Patch {
    private final double[][] points;
    private final double[] normal;
    private final double measure;
    private final int[][] triangles;

    public Patch(double[][] points) {
        this.points = points;
        normal = Facets.normal(points);
        measure = Vectors.norm(Facets.areaVector(points));
        triangles = normal.length == 2 ? new int[0][] : Triangulation.of(points);
    }

    public double[][] points() {
        return points;
    }

    public double[] normal() {
        return normal;
    }

    public double measure() {
        return measure;
    }

    /** The cosine of the angle between the normals. */
    public double cosine(Patch other) {
        return Vectors.dot(normal, other.normal);
    }

    /** A point well inside the face, even if that is not convex. */
    public double[] innerPoint() {
        if (normal.length == 2) {
            return between(points[0], points[1], 0.5);
        }
        int[] t = triangles[0];
        return between(between(points[t[0]], points[t[1]], 0.5), points[t[2]], 1.0 / 3);
    }

    public double height(double[] point) {
        return Vectors.height(point, points[0], normal);
    }

    /** Whether the faces lie on each other, within the tolerance, over a part that is wider than the tolerance. */
    public boolean coincides(Patch other, double tolerance) {
        if (other.measure > measure) {
            return other.coincides(this, tolerance);
        }
        return normal.length == 2 ? sharesStretch(other, tolerance) : sharesArea(other, tolerance);
    }

    /** Whether the smaller face is within the tolerance of the plane of the larger. */
    public boolean isLevelWith(Patch other, double tolerance) {
        if (other.measure > measure) {
            return other.isLevelWith(this, tolerance);
        }
        for (double[] point : other.points) {
            if (Math.abs(height(point)) > tolerance) {
                return false;
            }
        }
        return true;
    }

    /** Whether one face passes through the other by more than the tolerance. */
    public boolean crosses(Patch other, double tolerance) {
        return normal.length == 2
                ? Polygons.cross(points[0], points[1], other.points[0], other.points[1], tolerance)
                : isPiercedBy(other, tolerance) || other.isPiercedBy(this, tolerance);
    }

    private boolean sharesStretch(Patch other, double tolerance) {
        double s = Vectors.parameter(other.points[0], points[0], points[1]);
        double t = Vectors.parameter(other.points[1], points[0], points[1]);
        double from = Math.max(0, Math.min(s, t));
        double to = Math.min(1, Math.max(s, t));
        double first = height(other.points[0]);
        double slope = (height(other.points[1]) - first) / (t - s);
        return (to - from) * measure > tolerance
                && Math.abs(first + slope * (from - s)) <= tolerance
                && Math.abs(first + slope * (to - s)) <= tolerance;
    }

    private boolean sharesArea(Patch other, double tolerance) {
        if (!isLevelWith(other, tolerance)) {
            return false;
        }
        double[][] mine = Facets.project(points, points);
        double[][] theirs = Facets.project(points, other.points);
        for (int[] t : triangles) {
            double[][] first = {mine[t[0]], mine[t[1]], mine[t[2]]};
            for (int[] u : other.triangles) {
                double[][] second = cosine(other) > 0
                        ? new double[][] {theirs[u[0]], theirs[u[1]], theirs[u[2]]}
                        : new double[][] {theirs[u[2]], theirs[u[1]], theirs[u[0]]};
                if (reachesInside(first, second, tolerance) && reachesInside(second, first, tolerance)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether no side of a counter-clockwise triangle separates it from the other. */
    private static boolean reachesInside(double[][] triangle, double[][] other, double tolerance) {
        for (int i = 0; i < 3; i++) {
            double[] a = triangle[i];
            double[] b = triangle[(i + 1) % 3];
            double deepest = Math.max(turn(a, b, other[0]), Math.max(turn(a, b, other[1]), turn(a, b, other[2])));
            if (deepest <= tolerance * distance(a, b)) {
                return false;
            }
        }
        return true;
    }

    private boolean isPiercedBy(Patch other, double tolerance) {
        double[] heights = new double[other.points.length];
        Arrays.setAll(heights, i -> height(other.points[i]));
        for (int i = 0; i < heights.length; i++) {
            int j = (i + 1) % heights.length;
            if (Math.min(heights[i], heights[j]) < -tolerance && Math.max(heights[i], heights[j]) > tolerance) {
                double[] hit = between(other.points[i], other.points[j], heights[i] / (heights[i] - heights[j]));
                if (Polygons.depth(Facets.project(points, points), Facets.project(points, hit)[0]) > tolerance) {
                    return true;
                }
            }
        }
        return false;
    }
}
