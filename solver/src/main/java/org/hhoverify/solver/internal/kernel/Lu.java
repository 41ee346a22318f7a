package org.hhoverify.solver.internal.kernel;

import org.jspecify.annotations.Nullable;

/** P A = L U, with partial pivoting relative to the size of each row. */
public final class Lu {
    /** A pivot this small relative to the terms that it was summed from is their round-off. */
    private static final double RELATIVE_PIVOT_FLOOR = 16 * Math.ulp(1.0);

    private final int size;
    private final double[] factors;
    private final int[] swappedWith;

    private Lu(int size, double[] factors, int[] swappedWith) {
        this.size = size;
        this.factors = factors;
        this.swappedWith = swappedWith;
    }

    /** Factors a square matrix; null if it is singular to working precision, or not finite. */
    public static @Nullable Lu of(Block matrix) {
        int n = matrix.rows();
        Block.requireSize(matrix.columns(), n);
        double[] a = matrix.data().clone();
        double[] rowSize = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                rowSize[i] = Math.max(rowSize[i], Math.abs(a[i * n + j]));
            }
            if (!(rowSize[i] > 0 && Double.isFinite(rowSize[i]))) {
                return null;
            }
        }
        int[] swappedWith = new int[n];
        for (int j = 0; j < n; j++) {
            // Crout's order: column j of L, then row j of U, each as one product.
            Products.add(n - j, 1, j, -1, a, j * n, n, 1, a, j, n, a, j * n + j, n);
            int best = j;
            for (int i = j + 1; i < n; i++) {
                if (Math.abs(a[i * n + j]) / rowSize[i] > Math.abs(a[best * n + j]) / rowSize[best]) {
                    best = i;
                }
            }
            swappedWith[j] = best;
            Rows.swap(n, a, j * n, best * n);
            Rows.swap(1, rowSize, j, best);
            double pivot = a[j * n + j];
            if (!(Math.abs(pivot) > RELATIVE_PIVOT_FLOOR * subtractedFromPivot(a, n, j) && Double.isFinite(pivot))) {
                return null;
            }
            Products.add(1, n - j - 1, j, -1, a, j * n, n, 1, a, j + 1, n, a, j * n + j + 1, n);
            for (int i = j + 1; i < n; i++) {
                a[i * n + j] /= pivot;
            }
        }
        return new Lu(n, a, swappedWith);
    }

    private static double subtractedFromPivot(double[] a, int n, int j) {
        double sum = 0;
        for (int p = 0; p < j; p++) {
            sum += Math.abs(a[j * n + p] * a[p * n + j]);
        }
        return sum;
    }

    /** A⁻¹ B. */
    public Block solve(Block rhs) {
        Block.requireSize(rhs.rows(), size);
        Block x = rhs.copy();
        int n = x.columns();
        for (int i = 0; i < size; i++) {
            Rows.swap(n, x.data(), i * n, swappedWith[i] * n);
        }
        Triangular.solveLower(size, factors, 0, size, 1, true, n, x.data(), 0, n);
        Triangular.solveUpper(size, factors, 0, size, 1, n, x.data(), 0, n);
        return x;
    }

    /** A⁻¹ b. */
    public double[] solve(double[] rhs) {
        return solve(Block.wrap(rhs.length, 1, rhs)).data();
    }
}
