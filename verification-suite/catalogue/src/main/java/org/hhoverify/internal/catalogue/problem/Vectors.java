package org.hhoverify.internal.catalogue.problem;

import org.hipparchus.util.MathArrays;
import org.la4j.Matrix;
import org.la4j.Vector;

/** Linear algebra on plain arrays. */
public final class Vectors {
    private Vectors() {}

    /** a u + b v. */
    public static double[] combined(double a, double[] u, double b, double[] v) {
        return MathArrays.ebeAdd(MathArrays.scale(a, u), MathArrays.scale(b, v));
    }

    public static double[] times(Matrix matrix, double[] v) {
        return matrix.multiply(Vector.fromArray(v)).toDenseVector().toArray();
    }
}
