package org.hhoverify.internal.exchange;

import org.hhoverify.mesh.internal.geometry.Vectors;

/**
 * Products of small matrices, given by rows. The solver's kernels are not used, since their round-off depends on the
 * processor, and a job's files must not.
 */
final class Dense {
    private Dense() {}

    static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = Vectors.dot(vector, matrix[i]);
        }
        return product;
    }

    /** AᵀB. */
    static double[][] transposeTimes(double[][] a, double[][] b) {
        double[][] product = new double[a[0].length][b[0].length];
        for (int k = 0; k < a.length; k++) {
            for (int i = 0; i < product.length; i++) {
                for (int j = 0; j < b[k].length; j++) {
                    product[i][j] += a[k][i] * b[k][j];
                }
            }
        }
        return product;
    }

    /** The signed measure that the vectors span; positive if they are fewer than their components. */
    static double span(double[][] v) {
        if (v.length == 1) {
            return Vectors.norm(v[0]);
        }
        if (v[0].length == 2) {
            return v[0][0] * v[1][1] - v[0][1] * v[1][0];
        }
        double[] area = Vectors.cross(v[0], v[1]);
        return v.length == 2 ? Vectors.norm(area) : Vectors.dot(area, v[2]);
    }

    /** The dual basis: row i has the product 1 with vector i, and 0 with the others. */
    static double[][] dual(double[][] v) {
        double[][] dual = v.length == 2
                ? new double[][] {{v[1][1], -v[1][0]}, {-v[0][1], v[0][0]}}
                : new double[][] {Vectors.cross(v[1], v[2]), Vectors.cross(v[2], v[0]), Vectors.cross(v[0], v[1])};
        double span = span(v);
        for (double[] row : dual) {
            for (int j = 0; j < row.length; j++) {
                row[j] /= span;
            }
        }
        return dual;
    }
}
