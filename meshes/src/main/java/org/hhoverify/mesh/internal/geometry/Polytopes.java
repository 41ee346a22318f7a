package org.hhoverify.mesh.internal.geometry;

import static org.hhoverify.mesh.internal.geometry.Vectors.cross;
import static org.hhoverify.mesh.internal.geometry.Vectors.dot;
import static org.hhoverify.mesh.internal.geometry.Vectors.minus;
import static org.hhoverify.mesh.internal.geometry.Vectors.norm;
import static org.hhoverify.mesh.internal.geometry.Vectors.plus;

/** Geometry of a cell given by the points of its outward faces, as a sum of signed cones from its first point. */
public final class Polytopes {
    private Polytopes() {}

    /** The measure, negative if the faces look inward. */
    public static double measure(double[][][] faces) {
        double[] apex = faces[0][0];
        double sum = 0;
        for (double[][] face : faces) {
            sum += Vectors.height(face[0], apex, Facets.areaVector(face));
        }
        return sum / apex.length;
    }

    public static double[] centroid(double[][][] faces) {
        double[] apex = faces[0][0];
        double[] moment = new double[apex.length];
        double total = 0;
        for (double[][] face : faces) {
            double cone = Vectors.height(face[0], apex, Facets.areaVector(face));
            moment = plus(moment, cone, plus(minus(face[0], apex), 1, Facets.centroidOffset(face)));
            total += cone;
        }
        return plus(apex, apex.length / (apex.length + 1.0) / total, moment);
    }

    /** The measure of the boundary. */
    public static double surface(double[][][] faces) {
        double sum = 0;
        for (double[][] face : faces) {
            sum += norm(Facets.areaVector(face));
        }
        return sum;
    }

    /** d · measure / surface, which is the inradius of a simplex or a cube. */
    public static double thickness(double[][][] faces) {
        return faces[0][0].length * measure(faces) / surface(faces);
    }

    /** Whether the boundary winds about the point. The answer is arbitrary on the boundary itself. */
    public static boolean contains(double[][][] faces, double[] point) {
        double angle = 0;
        for (double[][] face : faces) {
            double[] a = minus(face[0], point);
            if (point.length == 2) {
                angle += Math.atan2(Vectors.turn(point, face[0], face[1]), dot(a, minus(face[1], point)));
            }
            for (int i = 2; i < face.length; i++) {
                angle += halfSolidAngle(a, minus(face[i - 1], point), minus(face[i], point));
            }
        }
        return angle > Math.PI;
    }

    private static double halfSolidAngle(double[] a, double[] b, double[] c) {
        double denominator =
                norm(a) * norm(b) * norm(c) + dot(a, b) * norm(c) + dot(a, c) * norm(b) + dot(b, c) * norm(a);
        return Math.atan2(dot(a, cross(b, c)), denominator);
    }
}
