package org.hhoverify.solver.internal.kernel;

/** Operations on runs of {@code n} consecutive entries of an array. */
public final class Rows {
    private Rows() {}

    /** x · y, in four partial sums so that the additions overlap. */
    public static double dot(int n, double[] x, int xAt, double[] y, int yAt) {
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
        int i = 0;
        for (; i + 4 <= n; i += 4) {
            s0 += x[xAt + i] * y[yAt + i];
            s1 += x[xAt + i + 1] * y[yAt + i + 1];
            s2 += x[xAt + i + 2] * y[yAt + i + 2];
            s3 += x[xAt + i + 3] * y[yAt + i + 3];
        }
        for (; i < n; i++) {
            s0 += x[xAt + i] * y[yAt + i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** y += α x. */
    public static void add(int n, double alpha, double[] x, int xAt, double[] y, int yAt) {
        KernelChoice.current().add(1, n, alpha, x, xAt, 0, y, yAt, 0);
    }

    /** Y += X, for m × n matrices; each has its own distance between rows. */
    public static void addAll(int m, int n, double[] x, int xAt, int xRow, double[] y, int yAt, int yRow) {
        KernelChoice.current().add(m, n, 1, x, xAt, xRow, y, yAt, yRow);
    }

    /** x *= α. */
    public static void scale(int n, double alpha, double[] x, int xAt) {
        for (int i = xAt; i < xAt + n; i++) {
            x[i] *= alpha;
        }
    }

    /** Writes the transpose of the m × n matrix x to y; each has its own distance between rows. */
    public static void transpose(int m, int n, double[] x, int xAt, int xRow, double[] y, int yAt, int yRow) {
        for (int i = 0; i < m; i++) {
            for (int j = 0; j < n; j++) {
                y[yAt + j * yRow + i] = x[xAt + i * xRow + j];
            }
        }
    }

    /** Exchanges two runs of one array. */
    public static void swap(int n, double[] x, int first, int second) {
        for (int i = 0; i < n; i++) {
            double kept = x[first + i];
            x[first + i] = x[second + i];
            x[second + i] = kept;
        }
    }
}
