package org.hhoverify.solver.internal.kernel;

/** The kernels in plain Java. */
final class PlainKernels implements Kernels {
    @Override
    public void addProduct(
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
            int cRow) {
        for (int i = 0; i < m; i += 4, aAt += 4 * aRow, cAt += 4 * cRow) {
            int rows = Math.min(4, m - i);
            for (int j = 0, width; j < n; j += width) {
                if (rows == 1 && n - j >= 4) {
                    width = 4;
                    PlainTiles.oneRow(k, alpha, a, aAt, aColumn, b, bAt + j, bRow, c, cAt + j);
                } else if (n - j == 3 || n - j > 4) {
                    width = 3;
                    PlainTiles.threeColumns(rows, k, alpha, a, aAt, aRow, aColumn, b, bAt + j, bRow, c, cAt + j, cRow);
                } else {
                    width = Math.min(2, n - j);
                    PlainTiles.twoColumns(
                            rows, width, k, alpha, a, aAt, aRow, aColumn, b, bAt + j, bRow, c, cAt + j, cRow);
                }
            }
        }
    }

    @Override
    public void add(int m, int n, double alpha, double[] x, int xAt, int xRow, double[] y, int yAt, int yRow) {
        for (int i = 0; i < m; i++, xAt += xRow, yAt += yRow) {
            for (int j = 0; j < n; j++) {
                y[yAt + j] = Arithmetic.multiplyAdd(alpha, x[xAt + j], y[yAt + j]);
            }
        }
    }
}
