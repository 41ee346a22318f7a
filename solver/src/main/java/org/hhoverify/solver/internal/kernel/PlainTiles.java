package org.hhoverify.solver.internal.kernel;

import static org.hhoverify.solver.internal.kernel.Arithmetic.multiplyAdd;

/** C += α A B on a tile that stays in scalar registers. Missing rows and columns repeat the last. */
final class PlainTiles {
    private PlainTiles() {}

    /** For one to four rows of three columns. */
    static void threeColumns(
            int m,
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
        int row1 = Math.min(1, m - 1) * aRow, row2 = Math.min(2, m - 1) * aRow, row3 = (m - 1) * aRow;
        double c00 = 0,
                c01 = 0,
                c02 = 0,
                c10 = 0,
                c11 = 0,
                c12 = 0,
                c20 = 0,
                c21 = 0,
                c22 = 0,
                c30 = 0,
                c31 = 0,
                c32 = 0;
        for (int end = bAt + k * bRow; bAt != end; aAt += aColumn, bAt += bRow) {
            double b0 = b[bAt], b1 = b[bAt + 1], b2 = b[bAt + 2];
            double a0 = a[aAt], a1 = a[aAt + row1], a2 = a[aAt + row2], a3 = a[aAt + row3];
            c00 = multiplyAdd(a0, b0, c00);
            c01 = multiplyAdd(a0, b1, c01);
            c02 = multiplyAdd(a0, b2, c02);
            c10 = multiplyAdd(a1, b0, c10);
            c11 = multiplyAdd(a1, b1, c11);
            c12 = multiplyAdd(a1, b2, c12);
            c20 = multiplyAdd(a2, b0, c20);
            c21 = multiplyAdd(a2, b1, c21);
            c22 = multiplyAdd(a2, b2, c22);
            c30 = multiplyAdd(a3, b0, c30);
            c31 = multiplyAdd(a3, b1, c31);
            c32 = multiplyAdd(a3, b2, c32);
        }
        for (int i = 0; i < m; i++, cAt += cRow) {
            c[cAt] = multiplyAdd(alpha, c00, c[cAt]);
            c[cAt + 1] = multiplyAdd(alpha, c01, c[cAt + 1]);
            c[cAt + 2] = multiplyAdd(alpha, c02, c[cAt + 2]);
            c00 = c10;
            c01 = c11;
            c02 = c12;
            c10 = c20;
            c11 = c21;
            c12 = c22;
            c20 = c30;
            c21 = c31;
            c22 = c32;
        }
    }

    /** For one to four rows of one or two columns. */
    static void twoColumns(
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
        int row1 = Math.min(1, m - 1) * aRow, row2 = Math.min(2, m - 1) * aRow, row3 = (m - 1) * aRow;
        double c00 = 0, c01 = 0, c10 = 0, c11 = 0, c20 = 0, c21 = 0, c30 = 0, c31 = 0;
        for (int end = bAt + k * bRow; bAt != end; aAt += aColumn, bAt += bRow) {
            double b0 = b[bAt], b1 = b[bAt + n - 1];
            double a0 = a[aAt], a1 = a[aAt + row1], a2 = a[aAt + row2], a3 = a[aAt + row3];
            c00 = multiplyAdd(a0, b0, c00);
            c01 = multiplyAdd(a0, b1, c01);
            c10 = multiplyAdd(a1, b0, c10);
            c11 = multiplyAdd(a1, b1, c11);
            c20 = multiplyAdd(a2, b0, c20);
            c21 = multiplyAdd(a2, b1, c21);
            c30 = multiplyAdd(a3, b0, c30);
            c31 = multiplyAdd(a3, b1, c31);
        }
        for (int i = 0; i < m; i++, cAt += cRow) {
            double last = multiplyAdd(alpha, c01, c[cAt + n - 1]);
            c[cAt] = multiplyAdd(alpha, c00, c[cAt]);
            c[cAt + n - 1] = last;
            c00 = c10;
            c01 = c11;
            c10 = c20;
            c11 = c21;
            c20 = c30;
            c21 = c31;
        }
    }

    /** For one row of four columns. */
    static void oneRow(
            int k, double alpha, double[] a, int aAt, int aColumn, double[] b, int bAt, int bRow, double[] c, int cAt) {
        double c0 = 0, c1 = 0, c2 = 0, c3 = 0;
        for (int end = bAt + k * bRow; bAt != end; aAt += aColumn, bAt += bRow) {
            double a0 = a[aAt];
            c0 = multiplyAdd(a0, b[bAt], c0);
            c1 = multiplyAdd(a0, b[bAt + 1], c1);
            c2 = multiplyAdd(a0, b[bAt + 2], c2);
            c3 = multiplyAdd(a0, b[bAt + 3], c3);
        }
        c[cAt] = multiplyAdd(alpha, c0, c[cAt]);
        c[cAt + 1] = multiplyAdd(alpha, c1, c[cAt + 1]);
        c[cAt + 2] = multiplyAdd(alpha, c2, c[cAt + 2]);
        c[cAt + 3] = multiplyAdd(alpha, c3, c[cAt + 3]);
    }
}
