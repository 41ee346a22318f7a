package org.hhoverify.solver.internal.sparse;

import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/**
 * Tells a singular matrix from an ill-conditioned one. Pivots cannot: round-off leaves those of a large singular matrix
 * as big as those of a nearly incompressible body. The smallest singular value of the scaled matrix can.
 */
final class Conditioning {
    /** Errors of a few units in the last place of entries of order 1 move a singular value this far. */
    private static final double SINGULAR = 4 * Math.ulp(1.0);
    /** The chance that one random probe overstates a singular value by a factor f is about 1 / f. */
    private static final double BEYOND_DOUBT = 1e5 * SINGULAR;

    private static final long SEED = 1;

    private Conditioning() {}

    /** @param inverse applies the inverse of a matrix that is scaled to entries of order 1 */
    static void requireRegular(int size, UnaryOperator<double[]> inverse) {
        double smallest = smallestSingularValue(size, inverse);
        if (!(smallest > SINGULAR)) {
            throw new SingularMatrixException("the matrix is singular to working precision");
        }
    }

    /** For entries r of unit variance, ‖A⁻¹ r‖ estimates the Frobenius norm of A⁻¹; inverse iteration then sharpens it. */
    static double smallestSingularValue(int size, UnaryOperator<double[]> inverse) {
        SplittableRandom random = new SplittableRandom(SEED);
        double[] probe = new double[size];
        for (int i = 0; i < size; i++) {
            probe[i] = Math.sqrt(12) * (random.nextDouble() - 0.5);
        }
        double[] image = inverse.apply(probe);
        double length = Vectors.length(image);
        if (1 / length > BEYOND_DOUBT) {
            return 1 / length;
        }
        return Math.min(1 / length, length / Vectors.length(inverse.apply(image)));
    }
}
