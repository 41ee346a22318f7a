package org.hhoverify.solver.internal.sparse;

import java.util.Arrays;
import org.hhoverify.solver.internal.kernel.Rows;

/** What one front contributes to L and U: its pivot rows [L₁₁\U₁₁ U₁₂], and L₂₁ transposed. */
final class LuPanels {
    final int pivots;
    final int[] rows;
    final int[] columns;
    private final double[] upper;
    private final double[] lower;

    LuPanels(DenseLuFront front, int pivots) {
        this.pivots = pivots;
        rows = front.rows;
        columns = front.columns;
        int rest = front.size - pivots;
        upper = Arrays.copyOf(front.entries, pivots * front.size);
        lower = new double[pivots * rest];
        Rows.transpose(rest, pivots, front.entries, upper.length, front.size, lower, 0, rest);
    }

    /** One step of b ← L⁻¹ b. */
    void forward(double[] b, double[] local) {
        int size = rows.length;
        for (int i = 0; i < size; i++) {
            local[i] = b[rows[i]];
        }
        for (int i = 0; i < pivots; i++) {
            local[i] -= Rows.dot(i, upper, i * size, local, 0);
            Rows.add(size - pivots, -local[i], lower, i * (size - pivots), local, pivots);
        }
        for (int i = 0; i < size; i++) {
            b[rows[i]] = local[i];
        }
    }

    /** One step of x = U⁻¹ b. */
    void backward(double[] b, double[] x, double[] local) {
        int size = rows.length;
        for (int i = pivots; i < size; i++) {
            local[i] = x[columns[i]];
        }
        for (int i = pivots - 1; i >= 0; i--) {
            int diagonal = i * size + i;
            local[i] = (b[rows[i]] - Rows.dot(size - i - 1, upper, diagonal + 1, local, i + 1)) / upper[diagonal];
            x[columns[i]] = local[i];
        }
    }
}
