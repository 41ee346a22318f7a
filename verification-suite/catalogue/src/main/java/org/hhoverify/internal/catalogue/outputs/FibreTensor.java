package org.hhoverify.internal.catalogue.outputs;

import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.catalogue.problem.Formulas;
import org.hhoverify.internal.material.Material;

/**
 * Cᵢⱼₖₗ = λ δᵢⱼδₖₗ + μ (δᵢₖδⱼₗ + δᵢₗδⱼₖ) + Σ aᵢaⱼaₖaₗ over three skew fibres a: a tensor with 21 different moduli. It
 * is in index form, so it does not depend on the order or the weights with which the solver packs a tensor.
 */
record FibreTensor(int dimension) {
    private static final double[][] FIBRES = {{1.1, 0.5, -0.3}, {-0.4, 0.9, 0.7}, {0.6, -0.2, 1.3}};

    /** As a user would type it: in the documented order, with a factor √2 on each shear row and column. */
    Material material() {
        int[][] order = dimension == 2
                ? new int[][] {{0, 0}, {1, 1}, {0, 1}}
                : new int[][] {{0, 0}, {1, 1}, {2, 2}, {1, 2}, {0, 2}, {0, 1}};
        return Formulas.tensor(dimension, (row, column) -> {
            int[] a = order[row];
            int[] b = order[column];
            return Double.toString(weight(a) * weight(b) * entry(a[0], a[1], b[0], b[1]));
        });
    }

    /** σᵢⱼ = Cᵢⱼₖₗ ∂ₗuₖ. */
    double[][] stress(double[][] gradient) {
        double[][] stress = new double[dimension][dimension];
        for (int i = 0; i < dimension; i++) {
            for (int j = 0; j < dimension; j++) {
                for (int k = 0; k < dimension; k++) {
                    for (int l = 0; l < dimension; l++) {
                        stress[i][j] += entry(i, j, k, l) * gradient[k][l];
                    }
                }
            }
        }
        return stress;
    }

    private static double entry(int i, int j, int k, int l) {
        return CatalogueLaw.LAMBDA * delta(i, j) * delta(k, l)
                + CatalogueLaw.MU * (delta(i, k) * delta(j, l) + delta(i, l) * delta(j, k))
                + Stream.of(FIBRES)
                        .mapToDouble(a -> (a[i] * a[j]) * (a[k] * a[l]))
                        .sum();
    }

    private static double delta(int i, int j) {
        return i == j ? 1 : 0;
    }

    private static double weight(int[] pair) {
        return pair[0] == pair[1] ? 1 : Math.sqrt(2);
    }
}
