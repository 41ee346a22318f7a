package org.hhoverify.solver.internal.quadrature;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/** A conical product of Gauss–Jacobi rules on the unit simplex. Its points are inside and its weights sum to one. */
final class SimplexRule {
    private static final int MOST_POINTS_PER_AXIS = Simplices.HIGHEST_DEGREE / 2 + 1;
    private static final AtomicReferenceArray<@Nullable SimplexRule> KNOWN =
            new AtomicReferenceArray<>(4 * (MOST_POINTS_PER_AXIS + 1));

    /** One row for each axis. */
    final double[][] coordinates;

    final double[] weights;

    /** The rule that is exact for polynomials of this degree. */
    static SimplexRule of(int dimension, int degree) {
        int n = degree / 2 + 1;
        SimplexRule rule = KNOWN.get(4 * n + dimension);
        if (rule == null) {
            rule = new SimplexRule(dimension, n);
            KNOWN.set(4 * n + dimension, rule);
        }
        return rule;
    }

    private SimplexRule(int dimension, int n) {
        int count = (int) Math.round(Math.pow(n, dimension));
        coordinates = new double[dimension][count];
        weights = new double[count];
        double[] remaining = new double[count];
        Arrays.fill(weights, 1);
        Arrays.fill(remaining, 1);
        for (int axis = 0, stride = 1; axis < dimension; axis++, stride *= n) {
            EigenDecompositionSymmetric jacobi = jacobiMatrix(n, dimension - 1 - axis);
            RealMatrix vectors = jacobi.getV();
            for (int q = 0; q < count; q++) {
                int i = q / stride % n;
                double t = (1 + jacobi.getEigenvalue(i)) / 2;
                coordinates[axis][q] = remaining[q] * t;
                remaining[q] *= 1 - t;
                weights[q] *= vectors.getEntry(0, i) * vectors.getEntry(0, i);
            }
        }
    }

    /** Golub–Welsch for the weight (1 − t)^α on (−1, 1): eigenvalues are points, squared first components weights. */
    private static EigenDecompositionSymmetric jacobiMatrix(int n, double alpha) {
        double[] diagonal = new double[n];
        double[] beside = new double[n - 1];
        diagonal[0] = -alpha / (alpha + 2);
        for (int i = 1; i < n; i++) {
            double s = 2 * i + alpha;
            diagonal[i] = -alpha * alpha / (s * (s + 2));
            beside[i - 1] = 2 * i * (i + alpha) / (s * Math.sqrt(s * s - 1));
        }
        return new EigenDecompositionSymmetric(diagonal, beside);
    }
}
