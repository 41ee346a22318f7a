package org.hhoverify.solver.law;

import java.util.Arrays;

/** The algebra that the laws share, on Mandel vectors and on row-major matrices between them. */
final class Tensors {
    private Tensors() {}

    /** a I + b e. */
    static double[] combine(double a, double b, double[] e) {
        int d = Mandel.dimension(e);
        double[] sum = new double[e.length];
        for (int i = 0; i < e.length; i++) {
            sum[i] = b * e[i] + (i < d ? a : 0);
        }
        return sum;
    }

    /** The map e ↦ a tr(e) I + b e. */
    static double[] isotropic(int d, double a, double b) {
        int s = Mandel.size(d);
        double[] map = new double[s * s];
        for (int i = 0; i < d; i++) {
            Arrays.fill(map, i * s, i * s + d, a);
        }
        for (int i = 0; i < s; i++) {
            map[i * s + i] += b;
        }
        return map;
    }

    /** map += factor · p ⊗ q. */
    static void addOuter(double[] map, double factor, double[] p, double[] q) {
        for (int i = 0; i < p.length; i++) {
            for (int j = 0; j < q.length; j++) {
                map[i * q.length + j] += factor * p[i] * q[j];
            }
        }
    }

    /** (pq + qp)/2. */
    static double[] symmetricProduct(double[] p, double[] q) {
        int d = Mandel.dimension(p);
        double[] product = new double[p.length];
        for (int i = 0; i < d; i++) {
            for (int j = 0; j < d; j++) {
                for (int m = 0; m < d; m++) {
                    product[Mandel.index(d, i, j)] += Mandel.weight(i, j) * entry(d, p, i, m) * entry(d, q, m, j);
                }
            }
        }
        return product;
    }

    private static double entry(int d, double[] e, int i, int j) {
        return Mandel.weight(i, j) * e[Mandel.index(d, i, j)];
    }
}
