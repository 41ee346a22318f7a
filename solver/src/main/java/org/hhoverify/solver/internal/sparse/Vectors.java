package org.hhoverify.solver.internal.sparse;

import org.hhoverify.solver.internal.kernel.Rows;

/** Norms and scalings of whole vectors. */
final class Vectors {
    private Vectors() {}

    /** The product entry by entry. */
    static double[] times(double[] scale, double[] x) {
        double[] product = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            product[i] = scale[i] * x[i];
        }
        return product;
    }

    /** The maximum norm; NaN if an entry is. */
    static double largest(double[] x) {
        double largest = 0;
        for (double value : x) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    static double length(double[] x) {
        return Math.sqrt(Rows.dot(x.length, x, 0, x, 0));
    }
}
