package org.hhoverify.solver.internal.kernel;

import org.jspecify.annotations.Nullable;

/** A = L Lᵀ, for a symmetric positive definite A. */
public final class Cholesky {
    /** A pivot Lᵢᵢ² this small relative to Aᵢᵢ is the round-off of the subtraction that produced it. */
    private static final double RELATIVE_PIVOT_FLOOR = 2 * Math.ulp(1.0);

    private final int size;
    private final double[] lower;
    private final double smallestPivotRatio;

    private Cholesky(int size, double[] lower, double smallestPivotRatio) {
        this.size = size;
        this.lower = lower;
        this.smallestPivotRatio = smallestPivotRatio;
    }

    /** Factors the matrix given by the lower triangle of {@code spd}; null if that is not positive definite. */
    public static @Nullable Cholesky of(Block spd) {
        int n = spd.rows();
        Block.requireSize(spd.columns(), n);
        double[] a = spd.data();
        double[] l = new double[n * n];
        double smallest = 1;
        for (int j = 0; j < n; j++) {
            double pivot = a[j * n + j] - Rows.dot(j, l, j * n, l, j * n);
            double ratio = pivot / a[j * n + j];
            if (!(pivot > 0 && ratio > RELATIVE_PIVOT_FLOOR)) {
                return null;
            }
            smallest = Math.min(smallest, ratio);
            l[j * n + j] = Math.sqrt(pivot);
            double inverse = 1 / l[j * n + j];
            for (int i = j + 1; i < n; i++) {
                l[i * n + j] = (a[i * n + j] - Rows.dot(j, l, i * n, l, j * n)) * inverse;
            }
        }
        return new Cholesky(n, l, smallest);
    }

    /** The least Lᵢᵢ² / Aᵢᵢ: 1 for a diagonal matrix, near 0 for a nearly singular one. */
    public double smallestPivotRatio() {
        return smallestPivotRatio;
    }

    /** A⁻¹ B. */
    public Block solve(Block rhs) {
        Block x = solveLower(rhs);
        Triangular.solveUpper(size, lower, 0, 1, size, x.columns(), x.data(), 0, x.columns());
        return x;
    }

    /** A⁻¹ b. */
    public double[] solve(double[] rhs) {
        return solve(Block.wrap(rhs.length, 1, rhs)).data();
    }

    /** L⁻¹ B. */
    public Block solveLower(Block rhs) {
        Block.requireSize(rhs.rows(), size);
        Block x = rhs.copy();
        Triangular.solveLower(size, lower, 0, size, 1, false, x.columns(), x.data(), 0, x.columns());
        return x;
    }

    /** L⁻¹. */
    public Block inverseLower() {
        return solveLower(Block.identity(size));
    }
}
