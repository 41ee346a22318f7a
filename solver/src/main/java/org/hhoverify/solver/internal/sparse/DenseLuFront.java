package org.hhoverify.solver.internal.sparse;

import org.hhoverify.solver.internal.kernel.Products;
import org.hhoverify.solver.internal.kernel.Rows;
import org.hhoverify.solver.internal.kernel.Triangular;
import org.hhoverify.solver.internal.parallel.Workers;

/**
 * A square front under threshold pivoting. Only its leading rows and columns are complete, so only they can hold pivots.
 * A row with no large entry there is delayed: it stays in the Schur complement, for the parent to try again.
 */
final class DenseLuFront {
    /** The least size of a pivot relative to the rest of its row; it bounds the growth of the entries. */
    private static final double RELATIVE_THRESHOLD = 0.05;

    private static final int PIVOTS_PER_UPDATE = 48;
    private static final int ROWS_PER_TASK = 96;
    private static final ThreadLocal<double[]> TRANSPOSED =
            ThreadLocal.withInitial(() -> new double[PIVOTS_PER_UPDATE * ROWS_PER_TASK]);

    final int size;
    final double[] entries;
    /** The unknown that each row and each column stands for. */
    final int[] rows;

    final int[] columns;
    private final int complete;

    DenseLuFront(double[] entries, int[] rows, int[] columns, int complete) {
        this.size = rows.length;
        this.entries = entries;
        this.rows = rows;
        this.columns = columns;
        this.complete = complete;
    }

    /** Leaves L (with a unit diagonal), U and the Schur complement in place, and returns the number of pivots. */
    int eliminate(Workers workers) {
        int done = 0;
        int candidates = complete;
        while (done < candidates) {
            int from = done;
            int limit = Math.min(candidates, from + PIVOTS_PER_UPDATE);
            while (done < limit && takePivot(from, done)) {
                done++;
            }
            boolean delayed = done < limit;
            updateRows(from, done, delayed ? done + 1 : done, workers);
            if (delayed) {
                candidates--;
                Rows.swap(size, entries, done * size, candidates * size);
                swap(rows, done, candidates);
            }
        }
        return done;
    }

    /** Applies the pivots [from, i) to row i, then looks for a pivot in it; the diagonal is preferred. */
    private boolean takePivot(int from, int i) {
        int row = i * size;
        for (int p = from; p < i; p++) {
            entries[row + p] /= entries[p * size + p];
            Rows.add(i - p - 1, -entries[row + p], entries, p * size + p + 1, entries, row + p + 1);
        }
        Products.add(
                1,
                size - i,
                i - from,
                -1,
                entries,
                row + from,
                size,
                1,
                entries,
                from * size + i,
                size,
                entries,
                row + i,
                size);
        int best = largest(row + i, row + complete) - row;
        double floor = RELATIVE_THRESHOLD * Math.abs(entries[largest(row + complete - 1, row + size)]);
        double pivot = Math.abs(entries[row + best]);
        if (!(pivot > 0 && pivot >= floor)) {
            return false;
        }
        if (Math.abs(entries[row + i]) < Math.max(floor, 10 * RELATIVE_THRESHOLD * pivot)) {
            for (int r = 0; r < size; r++) {
                Rows.swap(1, entries, r * size + i, r * size + best);
            }
            swap(columns, i, best);
        }
        return true;
    }

    private int largest(int from, int to) {
        int best = from;
        double largest = 0;
        for (int i = from; i < to; i++) {
            if (Math.abs(entries[i]) > largest) {
                largest = Math.abs(entries[i]);
                best = i;
            }
        }
        return best;
    }

    /** L₂₁ = A₂₁ U₁₁⁻¹ and A₂₂ −= L₂₁ U₁₂, for the pivots [from, to) and the rows from {@code firstRow} on. */
    private void updateRows(int from, int to, int firstRow, Workers workers) {
        int depth = to - from;
        workers.forEach(depth == 0 ? 0 : (size - firstRow + ROWS_PER_TASK - 1) / ROWS_PER_TASK, task -> {
            int top = firstRow + task * ROWS_PER_TASK;
            int height = Math.min(ROWS_PER_TASK, size - top);
            double[] transposed = TRANSPOSED.get();
            Rows.transpose(height, depth, entries, top * size + from, size, transposed, 0, height);
            Triangular.solveLower(depth, entries, from * size + from, 1, size, false, height, transposed, 0, height);
            Rows.transpose(depth, height, transposed, 0, height, entries, top * size + from, size);
            Products.add(
                    height,
                    size - to,
                    depth,
                    -1,
                    transposed,
                    0,
                    1,
                    height,
                    entries,
                    from * size + to,
                    size,
                    entries,
                    top * size + to,
                    size);
        });
    }

    private static void swap(int[] values, int i, int j) {
        int kept = values[i];
        values[i] = values[j];
        values[j] = kept;
    }
}
