package org.hhoverify.solver.internal.kernel;

/** Solves T X = B in place, for an m × m triangular T and an m × n B, both addressed as in {@link Products}. */
public final class Triangular {
    private Triangular() {}

    /** Forward substitution. With {@code unit}, the diagonal is taken as ones and is not read. */
    public static void solveLower(
            int m, double[] t, int tAt, int tRow, int tColumn, boolean unit, int n, double[] b, int bAt, int bRow) {
        for (int i = 0; i < m; i++) {
            Products.BEST.add(1, n, i, -1, t, tAt + i * tRow, tRow, tColumn, b, bAt, bRow, b, bAt + i * bRow, bRow);
            if (!unit) {
                Rows.scale(n, 1 / t[tAt + i * (tRow + tColumn)], b, bAt + i * bRow);
            }
        }
    }

    /** Back substitution, which is forward substitution with the rows and columns reversed. */
    public static void solveUpper(
            int m, double[] t, int tAt, int tRow, int tColumn, int n, double[] b, int bAt, int bRow) {
        solveLower(m, t, tAt + (m - 1) * (tRow + tColumn), -tRow, -tColumn, false, n, b, bAt + (m - 1) * bRow, -bRow);
    }
}
