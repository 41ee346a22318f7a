package org.hhoverify.internal.catalogue.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hhoverify.internal.experiment.RoundOff;
import org.hhoverify.solver.law.Mandel;
import org.hhoverify.solver.local.LocalOperators;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.util.MathArrays;
import org.la4j.Matrix;

/** The spectrum of ‖G_T v‖² + s_T(v, v), from a square root of its matrix, which keeps twice the digits on thin cells. */
final class LocalSpectrum {
    private LocalSpectrum() {}

    /**
     * A lower bound for √(least eigenvalue/largest) beside the known kernel. With that kernel pinned by extra rows, and
     * QR the factorisation of the whole, it is 1/(‖R‖ ‖R⁻¹‖). la4j's own QR has absolute thresholds.
     *
     * @param kernel one vector in each column
     */
    static double rootOfGap(LocalOperators operators, double measure, Matrix kernel) {
        List<double[]> rows = rows(operators.gradient().multiply(Math.sqrt(measure)));
        rows.addAll(rootOfStabilisation(operators));
        double largestRow =
                rows.stream().mapToDouble(MathArrays::safeNorm).max().orElseThrow();
        rows.addAll(rows(kernel.transpose().multiply(largestRow)));
        int n = kernel.rows();
        if (rows.size() < n) {
            return 0;
        }
        double[][] r = new QRDecomposition(new Array2DRowRealMatrix(rows.toArray(double[][]::new), false))
                .getR()
                .getData();
        double squares = 0;
        double inverseSquares = 0;
        for (int i = 0; i < n; i++) {
            double[] row = new double[n];
            row[i] = 1;
            for (int j = i; j < n; j++) {
                row[j] /= r[j][j];
                for (int m = j + 1; m < n; m++) {
                    row[m] -= row[j] * r[j][m];
                }
            }
            squares += Mandel.contract(r[i], r[i]);
            inverseSquares += Mandel.contract(row, row);
        }
        return Double.isFinite(inverseSquares) ? 1 / Math.sqrt(squares * inverseSquares) : 0;
    }

    /** Rows L with LᵀL = s_T. The face residuals are such rows, to all their digits, if s_T has no other term. */
    private static List<double[]> rootOfStabilisation(LocalOperators operators) {
        List<double[]> ofFaces = new ArrayList<>();
        for (int side = 0; side < operators.space().sideCount(); side++) {
            ofFaces.addAll(rows(operators.faceResidual(side).multiply(Math.sqrt(operators.stabilisationWeight(side)))));
        }
        double[][] whole = operators.stabilisation().toDenseMatrix().toArray();
        double roundOff = RoundOff.LOCAL * largestEntry(whole);
        double[][] rest = Arrays.stream(whole).map(double[]::clone).toArray(double[][]::new);
        ofFaces.forEach(row -> subtractSquare(rest, row));
        return largestEntry(rest) <= roundOff ? ofFaces : cholesky(whole, roundOff);
    }

    /** With pivoting. It stops at round-off, whose root would pass for a stiffness and hide a spurious mode. */
    private static List<double[]> cholesky(double[][] matrix, double roundOff) {
        List<double[]> rows = new ArrayList<>();
        while (true) {
            int pivot = IntStream.range(0, matrix.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> matrix[i][i]))
                    .orElseThrow();
            if (!(matrix[pivot][pivot] > roundOff)) {
                return rows;
            }
            double[] row = MathArrays.scale(1 / Math.sqrt(matrix[pivot][pivot]), matrix[pivot]);
            subtractSquare(matrix, row);
            rows.add(row);
        }
    }

    private static void subtractSquare(double[][] matrix, double[] row) {
        for (int i = 0; i < row.length; i++) {
            for (int j = 0; j < row.length; j++) {
                matrix[i][j] -= row[i] * row[j];
            }
        }
    }

    private static double largestEntry(double[][] matrix) {
        return Arrays.stream(matrix)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    private static List<double[]> rows(Matrix matrix) {
        return new ArrayList<>(Arrays.asList(matrix.toDenseMatrix().toArray()));
    }
}
