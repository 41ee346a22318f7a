package org.hhoverify.mesh.internal.geometry;

import static org.hhoverify.mesh.internal.geometry.Vectors.distanceToSegment;
import static org.hhoverify.mesh.internal.geometry.Vectors.turn;

/** Geometry of a closed loop of points in the plane. */
public final class Polygons {
    private Polygons() {}

    /** The area, positive if the loop is counter-clockwise. */
    public static double area(double[][] loop) {
        double sum = 0;
        for (int i = 2; i < loop.length; i++) {
            sum += turn(loop[0], loop[i - 1], loop[i]);
        }
        return sum / 2;
    }

    /** Whether two sides cross, or a corner is within the tolerance of a side that does not end at it. */
    public static boolean touchesItself(double[][] loop, double tolerance) {
        int n = loop.length;
        for (int i = 0; i < n; i++) {
            double[] a = loop[i];
            double[] b = loop[(i + 1) % n];
            double reach = tolerance * Vectors.distance(a, b);
            for (int step = 2; step < n; step++) {
                double[] c = loop[(i + step) % n];
                if (Math.abs(turn(a, b, c)) <= reach && distanceToSegment(c, a, b) <= tolerance) {
                    return true;
                }
                if (step < n - 1 && cross(a, b, c, loop[(i + step + 1) % n], tolerance)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether segments ab and cd cross, with each end further than the margin from the other's line. */
    public static boolean cross(double[] a, double[] b, double[] c, double[] d, double margin) {
        return separates(a, b, c, d, margin) && separates(c, d, a, b, margin);
    }

    /** The distance of a point from the loop: positive inside, negative outside. */
    public static double depth(double[][] loop, double[] point) {
        boolean inside = false;
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < loop.length; i++) {
            double[] a = loop[i];
            double[] b = loop[(i + 1) % loop.length];
            nearest = Math.min(nearest, distanceToSegment(point, a, b));
            if ((a[1] > point[1]) != (b[1] > point[1]) && (turn(a, b, point) > 0) == (b[1] > a[1])) {
                inside = !inside;
            }
        }
        return inside ? nearest : -nearest;
    }

    private static boolean separates(double[] a, double[] b, double[] c, double[] d, double margin) {
        double first = turn(a, b, c);
        double second = turn(a, b, d);
        return (first > 0) != (second > 0)
                && Math.min(Math.abs(first), Math.abs(second)) > margin * Vectors.distance(a, b);
    }
}
