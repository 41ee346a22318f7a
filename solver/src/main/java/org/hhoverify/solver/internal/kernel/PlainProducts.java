package org.hhoverify.solver.internal.kernel;

/** Products in plain Java, on tiles of C that stay in registers. */
final class PlainProducts implements Products {
    @Override
    public void add(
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
        int tiled = n & ~3;
        for (int i = 0; i < m; i += 2) {
            int ai = aAt + i * aRow;
            int ci = cAt + i * cRow;
            boolean pair = i + 1 < m;
            for (int j = 0; j < tiled; j += 4) {
                twoByFour(pair, k, alpha, a, ai, pair ? aRow : 0, aColumn, b, bAt + j, bRow, c, ci + j, cRow);
            }
            for (int j = tiled; j < n; j++) {
                twoByOne(pair, k, alpha, a, ai, pair ? aRow : 0, aColumn, b, bAt + j, bRow, c, ci + j, cRow);
            }
        }
    }

    private static void twoByFour(
            boolean pair,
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
        double c00 = 0, c01 = 0, c02 = 0, c03 = 0, c10 = 0, c11 = 0, c12 = 0, c13 = 0;
        for (int p = 0; p < k; p++, aAt += aColumn, bAt += bRow) {
            double a0 = a[aAt], a1 = a[aAt + aRow];
            double b0 = b[bAt], b1 = b[bAt + 1], b2 = b[bAt + 2], b3 = b[bAt + 3];
            c00 += a0 * b0;
            c01 += a0 * b1;
            c02 += a0 * b2;
            c03 += a0 * b3;
            c10 += a1 * b0;
            c11 += a1 * b1;
            c12 += a1 * b2;
            c13 += a1 * b3;
        }
        c[cAt] += alpha * c00;
        c[cAt + 1] += alpha * c01;
        c[cAt + 2] += alpha * c02;
        c[cAt + 3] += alpha * c03;
        if (pair) {
            c[cAt + cRow] += alpha * c10;
            c[cAt + cRow + 1] += alpha * c11;
            c[cAt + cRow + 2] += alpha * c12;
            c[cAt + cRow + 3] += alpha * c13;
        }
    }

    private static void twoByOne(
            boolean pair,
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
        double c0 = 0, c1 = 0;
        for (int p = 0; p < k; p++, aAt += aColumn, bAt += bRow) {
            c0 += a[aAt] * b[bAt];
            c1 += a[aAt + aRow] * b[bAt];
        }
        c[cAt] += alpha * c0;
        if (pair) {
            c[cAt + cRow] += alpha * c1;
        }
    }
}
