package org.hhoverify.mesh.internal.geometry;

/** Points and vectors with two or three coordinates. No method changes its arguments. */
public final class Vectors {
    /** How many units in the last place a coordinate may have lost to the transformations that made it. */
    private static final double ROUNDING_ULPS = 16;

    private Vectors() {}

    public static double[] minus(double[] a, double[] b) {
        return plus(a, -1, b);
    }

    /** a + factor · b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            sum[i] = a[i] + factor * b[i];
        }
        return sum;
    }

    /** a + t (b − a). */
    public static double[] between(double[] a, double[] b, double t) {
        return plus(a, t, minus(b, a));
    }

    public static double[] unit(double[] a) {
        double length = norm(a);
        double[] unit = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            unit[i] = a[i] / length;
        }
        return unit;
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    public static double distance(double[] a, double[] b) {
        return Math.sqrt(squaredDistance(a, b));
    }

    public static double squaredDistance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return sum;
    }

    /** The signed distance of a point from the plane through {@code origin} with a unit normal. */
    public static double height(double[] point, double[] origin, double[] normal) {
        double sum = 0;
        for (int i = 0; i < point.length; i++) {
            sum += (point[i] - origin[i]) * normal[i];
        }
        return sum;
    }

    /** The cross product, accurate for nearly parallel vectors too, as the sides of a thin face are. */
    public static double[] cross(double[] a, double[] b) {
        return new double[] {
            determinant(a[1], a[2], b[1], b[2]),
            determinant(a[2], a[0], b[2], b[0]),
            determinant(a[0], a[1], b[0], b[1])
        };
    }

    /** Twice the area of a triangle in the plane, positive if it is counter-clockwise. */
    public static double turn(double[] a, double[] b, double[] c) {
        return determinant(b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]);
    }

    /** The t for which a + t (b − a) is nearest to the point. */
    public static double parameter(double[] point, double[] a, double[] b) {
        return height(point, a, minus(b, a)) / squaredDistance(a, b);
    }

    public static double distanceToSegment(double[] point, double[] a, double[] b) {
        double t = Math.max(0, Math.min(1, parameter(point, a, b)));
        return norm(plus(minus(a, point), t, minus(b, a)));
    }

    public static double diameter(double[][] points) {
        double largest = 0;
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; j < i; j++) {
                largest = Math.max(largest, squaredDistance(points[i], points[j]));
            }
        }
        return Math.sqrt(largest);
    }

    /** The distance below which points of this magnitude cannot be told apart. */
    public static double rounding(double[]... points) {
        double largest = 0;
        for (double[] point : points) {
            for (double coordinate : point) {
                largest = Math.max(largest, Math.abs(coordinate));
            }
        }
        return ROUNDING_ULPS * Math.ulp(largest);
    }

    /** ad − bc by Kahan's method, which recovers the rounding error of bc. */
    private static double determinant(double a, double b, double c, double d) {
        double product = b * c;
        return Math.fma(a, d, -product) + Math.fma(-b, c, product);
    }
}
