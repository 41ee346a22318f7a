package org.hhoverify.solver.internal.sparse;

import org.hhoverify.solver.internal.kernel.Rows;
import org.hhoverify.solver.internal.parallel.Workers;

/** P (R A C) Q = L U, with delayed pivots. Each solution is refined until its residual is round-off. */
final class SparseLu implements Factorization {
    private static final int MOST_REFINEMENTS = 10;
    /** Bounds on ‖b − A x‖ / (‖x‖ + ‖b‖) for the scaled matrix, whose norm is near 1. */
    private static final double CONVERGED = 2 * Math.ulp(1.0);

    private static final double ACCEPTABLE = 1000 * Math.ulp(1.0);

    private final CompressedRows scaled;
    private final Equilibration scaling;
    private final LuPanels[] panels;
    private final int largestFront;

    SparseLu(BlockMatrix matrix, FrontTree tree, Workers workers) {
        scaled = new CompressedRows(matrix);
        scaling = new Equilibration(scaled, matrix.diagonal());
        panels = new LuElimination(scaled, tree).panels(workers);
        int largest = 0;
        for (LuPanels front : panels) {
            largest = Math.max(largest, front.rows.length);
        }
        largestFront = largest;
    }

    @Override
    public double[] solve(double[] rhs) {
        scaled.pattern.requireVector(rhs);
        double[] b = Vectors.times(scaling.rowScale, rhs);
        double[] x = solveScaled(b);
        double previous = Double.POSITIVE_INFINITY;
        for (int step = 0; Double.isFinite(Vectors.largest(b)); step++) {
            double[] residual = scaled.residual(b, x);
            double error = Vectors.largest(residual);
            double scale = Vectors.largest(x) + Vectors.largest(b) + Double.MIN_NORMAL;
            if (error <= CONVERGED * scale || !(error < previous / 2) || step == MOST_REFINEMENTS) {
                if (!(error <= ACCEPTABLE * scale)) {
                    throw new SingularMatrixException(
                            "the matrix is too close to singular: the relative residual stays at " + error / scale);
                }
                break;
            }
            previous = error;
            Rows.add(x.length, 1, solveScaled(residual), 0, x, 0);
        }
        return Vectors.times(scaling.columnScale, x);
    }

    /** (R A C)⁻¹ b, without refinement. */
    double[] solveScaled(double[] rhs) {
        double[] b = rhs.clone();
        double[] x = new double[b.length];
        double[] local = new double[largestFront];
        for (LuPanels front : panels) {
            front.forward(b, local);
        }
        for (int i = panels.length - 1; i >= 0; i--) {
            panels[i].backward(b, x, local);
        }
        return x;
    }
}
