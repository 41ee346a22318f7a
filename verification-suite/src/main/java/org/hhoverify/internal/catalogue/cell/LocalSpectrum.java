package org.hhoverify.internal.catalogue.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hhoverify.solver.internal.hho.CellOperators;
import org.hhoverify.solver.internal.hho.CellSpace;
import org.hhoverify.solver.internal.kernel.Block;
import org.hhoverify.solver.internal.kernel.Lu;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathArrays;
import org.la4j.Matrix;

/** The spectrum of ‖G_T v‖² + s_T(v, v), from a square root of its matrix, which keeps twice the digits on thin cells. */
final class LocalSpectrum {
    private LocalSpectrum() {}

    /**
     * A lower bound for √(least eigenvalue/largest) beside the known kernel. With that kernel pinned by extra rows, and
     * QR the factorisation of the whole, it is 1/(‖R‖ ‖R⁻¹‖).
     */
    static double rootOfGap(CellOperators operators, List<double[]> kernel) {
        CellSpace space = operators.space();
        List<double[]> rows = new ArrayList<>();
        addRows(rows, operators.gradient().strainMatrix(), row -> space.measure());
        int perFace = space.dimension() * space.faceSize();
        addRows(
                rows,
                operators.stabilisation().residual().matrix(),
                row -> operators.stabilisation().weight(row / perFace));
        double largestRow =
                rows.stream().mapToDouble(MathArrays::safeNorm).max().orElseThrow();
        kernel.forEach(motion -> rows.add(MathArrays.scale(largestRow, motion)));
        RealMatrix factor = new QRDecomposition(new Array2DRowRealMatrix(rows.toArray(new double[0][]), false)).getR();
        Block r = Block.of(Matrix.from2DArray(factor.getData())).slice(0, space.size(), 0, space.size());
        Lu inverse = Lu.of(r);
        return inverse == null
                ? 0
                : 1
                        / (MathArrays.safeNorm(r.data())
                                * MathArrays.safeNorm(inverse.solve(Block.identity(space.size()))
                                        .data()));
    }

    private static void addRows(List<double[]> rows, Block block, IntToDoubleFunction weight) {
        for (int row = 0; row < block.rows(); row++) {
            rows.add(MathArrays.scale(
                    Math.sqrt(weight.applyAsDouble(row)),
                    block.slice(row, row + 1, 0, block.columns()).data()));
        }
    }
}
