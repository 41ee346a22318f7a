package org.hhoverify.solver.internal.sparse;

import java.util.Arrays;

/** Scales a matrix in place to R A C, whose rows and columns have sums of magnitudes near 1. */
final class Equilibration {
    private static final int MOST_SWEEPS = 50;
    /** The sweeps end when no row is off by more than this factor. */
    private static final double SETTLED = 1.5;

    /** The diagonals of R and C: powers of two, so scaling rounds nothing. */
    final double[] rowScale;

    final double[] columnScale;
    private final int[] start;
    private final double[] values;

    Equilibration(CompressedRows matrix, double[] diagonal) {
        start = matrix.start;
        values = matrix.values;
        int[] columns = matrix.columns();
        rowScale = new double[diagonal.length];
        columnScale = new double[diagonal.length];
        for (int i = 0; i < diagonal.length; i++) {
            columnScale[i] = 1 / naturalSize(i, columns, diagonal);
        }
        // Sinkhorn and Knopp's iteration.
        for (int sweep = 0; sweep < MOST_SWEEPS && !scaleRows(columns); sweep++) {
            scaleColumns(columns);
        }
        for (int i = 0; i < diagonal.length; i++) {
            rowScale[i] = Math.scalb(1.0, Math.getExponent(rowScale[i] * Math.sqrt(2)));
            columnScale[i] = Math.scalb(1.0, Math.getExponent(columnScale[i] * Math.sqrt(2)));
        }
        for (int i = 0; i < diagonal.length; i++) {
            for (int at = start[i]; at < start[i + 1]; at++) {
                values[at] = values[at] * rowScale[i] * columnScale[columns[at]];
            }
        }
    }

    /** √|Aᵢᵢ|, which undoes a choice of units; where that vanishes, what the larger diagonal entries would add to it. */
    private double naturalSize(int i, int[] columns, double[] diagonal) {
        double own = Math.abs(diagonal[i]);
        double size = own;
        double largest = 0;
        for (int at = start[i]; at < start[i + 1]; at++) {
            double entry = Math.abs(values[at]);
            double other = Math.abs(diagonal[columns[at]]);
            if (!Double.isFinite(entry)) {
                throw new SingularMatrixException("the matrix is not finite in equation " + i);
            }
            largest = Math.max(largest, entry);
            size = other > own ? Math.max(size, entry / other * entry) : size;
        }
        if (largest == 0) {
            throw new SingularMatrixException("the matrix is singular: equation " + i + " is empty");
        }
        return Math.sqrt(size > 0 ? size : largest);
    }

    /** True if they were settled already. */
    private boolean scaleRows(int[] columns) {
        boolean settled = true;
        for (int i = 0; i < rowScale.length; i++) {
            double sum = 0;
            for (int at = start[i]; at < start[i + 1]; at++) {
                sum += Math.abs(values[at]) * columnScale[columns[at]];
            }
            settled &= sum * rowScale[i] < SETTLED && sum * rowScale[i] > 1 / SETTLED;
            rowScale[i] = 1 / sum;
        }
        return settled;
    }

    private void scaleColumns(int[] columns) {
        Arrays.fill(columnScale, 0);
        for (int i = 0; i < rowScale.length; i++) {
            for (int at = start[i]; at < start[i + 1]; at++) {
                columnScale[columns[at]] += Math.abs(values[at]) * rowScale[i];
            }
        }
        for (int j = 0; j < columnScale.length; j++) {
            if (columnScale[j] == 0) {
                throw new SingularMatrixException("the matrix is singular: unknown " + j + " is in no equation");
            }
            columnScale[j] = 1 / columnScale[j];
        }
    }
}
