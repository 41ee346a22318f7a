package org.hhoverify.mesh.internal.geometry;

import static org.hhoverify.mesh.internal.geometry.Vectors.cross;
import static org.hhoverify.mesh.internal.geometry.Vectors.dot;
import static org.hhoverify.mesh.internal.geometry.Vectors.minus;
import static org.hhoverify.mesh.internal.geometry.Vectors.plus;
import static org.hhoverify.mesh.internal.geometry.Vectors.unit;

/** Geometry of a face given by its points: a segment in the plane, or a loop in space. */
public final class Facets {
    private Facets() {}

    /** Measure times unit normal. The normal is to the right of a segment; a loop is counter-clockwise about it. */
    public static double[] areaVector(double[][] face) {
        if (face[0].length == 2) {
            return new double[] {face[1][1] - face[0][1], face[0][0] - face[1][0]};
        }
        double[] sum = new double[3];
        for (int i = 2; i < face.length; i++) {
            sum = plus(sum, 0.5, fan(face, i));
        }
        return sum;
    }

    public static double[] normal(double[][] face) {
        return unit(areaVector(face));
    }

    /** The centroid minus the first point, which keeps its digits far from the origin. */
    public static double[] centroidOffset(double[][] face) {
        double[] offset = new double[face[0].length];
        if (offset.length == 2) {
            return plus(offset, 0.5, minus(face[1], face[0]));
        }
        double[] area = areaVector(face);
        for (int i = 2; i < face.length; i++) {
            double weight = dot(fan(face, i), area) / (6 * dot(area, area));
            for (int axis = 0; axis < 3; axis++) {
                offset[axis] += weight * ((face[i - 1][axis] - face[0][axis]) + (face[i][axis] - face[0][axis]));
            }
        }
        return offset;
    }

    public static double[] centroid(double[][] face) {
        return plus(face[0], 1, centroidOffset(face));
    }

    /** The largest distance of a point from the plane through the first one. */
    public static double warp(double[][] face) {
        double[] normal = normal(face);
        double largest = 0;
        for (double[] point : face) {
            largest = Math.max(largest, Math.abs(Vectors.height(point, face[0], normal)));
        }
        return largest;
    }

    /** The coordinates of points in the plane of a loop in space, in which that loop is counter-clockwise. */
    public static double[][] project(double[][] loop, double[]... points) {
        double[] normal = normal(loop);
        double[] across = Math.abs(normal[0]) < 0.5 ? new double[] {1, 0, 0} : new double[] {0, 1, 0};
        double[] second = unit(cross(normal, across));
        double[] first = cross(second, normal);
        double[][] projected = new double[points.length][];
        for (int i = 0; i < points.length; i++) {
            projected[i] =
                    new double[] {Vectors.height(points[i], loop[0], first), Vectors.height(points[i], loop[0], second)
                    };
        }
        return projected;
    }

    private static double[] fan(double[][] loop, int i) {
        return cross(minus(loop[i - 1], loop[0]), minus(loop[i], loop[0]));
    }
}
