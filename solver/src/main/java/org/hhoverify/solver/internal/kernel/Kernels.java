package org.hhoverify.solver.internal.kernel;

/** The inner loops. All implementations do the same operations in the same order, and so give the same bits. */
interface Kernels {
    /** C += α A B, addressed as in {@link Products#add}: each entry sums its k terms in order, then joins C. */
    void addProduct(
            int m,
            int n,
            int k,
            double alpha,
            double[] a,
            int aAt,
            int aRow,
            int aColumn,
            double[] b,
            int bAt,
            int bRow,
            double[] c,
            int cAt,
            int cRow);

    /** Y += α X, for m × n matrices that do not overlap. */
    void add(int m, int n, double alpha, double[] x, int xAt, int xRow, double[] y, int yAt, int yRow);
}
