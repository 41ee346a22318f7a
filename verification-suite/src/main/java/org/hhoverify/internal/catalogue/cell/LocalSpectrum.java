package org.hhoverify.internal.catalogue.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hhoverify.solver.internal.hho.CellOperators;
import org.hhoverify.solver.internal.hho.CellSpace;
import org.hhoverify.solver.internal.kernel.Block;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.util.MathArrays;

/** The spectrum of ‖G_T v‖² + s_T(v, v), from the singular values of its square root: twice the digits on thin cells. */
final class LocalSpectrum {
    private LocalSpectrum() {}

    /** In falling order. */
    static double[] rootsOfEigenvalues(CellOperators operators) {
        CellSpace space = operators.space();
        List<double[]> rows = new ArrayList<>();
        addRows(rows, operators.gradient().strainMatrix(), row -> space.measure());
        int perFace = space.dimension() * space.faceSize();
        addRows(
                rows,
                operators.stabilisation().residual().matrix(),
                row -> operators.stabilisation().weight(row / perFace));
        return new SingularValueDecomposition(new Array2DRowRealMatrix(rows.toArray(new double[0][]), false))
                .getSingularValues();
    }

    private static void addRows(List<double[]> rows, Block block, IntToDoubleFunction weight) {
        for (int row = 0; row < block.rows(); row++) {
            rows.add(MathArrays.scale(
                    Math.sqrt(weight.applyAsDouble(row)),
                    block.slice(row, row + 1, 0, block.columns()).data()));
        }
    }
}
