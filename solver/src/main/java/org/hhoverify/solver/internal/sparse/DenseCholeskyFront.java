package org.hhoverify.solver.internal.sparse;

import org.hhoverify.solver.internal.kernel.Products;
import org.hhoverify.solver.internal.kernel.Rows;
import org.hhoverify.solver.internal.parallel.Workers;

/** Turns the pivot rows [A₁₁ A₁₂] of a front into [U₁₁ U₁₂], and subtracts U₁₂ᵀ U₁₂ from its update. */
final class DenseCholeskyFront {
    /** The diagonal is followed in steps of this many rows; entries below it hold no meaning. */
    static final int STEP = 8;
    /** The rows of one task. The tasks do not depend on the number of threads, so neither does the result. */
    private static final int STRIP = 96;

    private static final int UNBLOCKED_ROWS = 4;

    private final double[] panel;
    private final int pivots;
    private final int size;
    private final Workers workers;

    DenseCholeskyFront(double[] panel, int pivots, int size, Workers workers) {
        this.panel = panel;
        this.pivots = pivots;
        this.size = size;
        this.workers = workers;
    }

    /** False if a pivot is not positive. */
    boolean eliminate(double[] update, int at) {
        if (!factor(0, pivots)) {
            return false;
        }
        subtract(0, pivots, size, update, at, size - pivots);
        return true;
    }

    private boolean factor(int from, int to) {
        if (to - from > UNBLOCKED_ROWS) {
            int middle = from + (to - from + UNBLOCKED_ROWS) / (2 * UNBLOCKED_ROWS) * UNBLOCKED_ROWS;
            if (!factor(from, middle)) {
                return false;
            }
            subtract(from, middle, to, panel, middle * size + middle, size);
            return factor(middle, to);
        }
        for (int i = from; i < to; i++) {
            int diagonal = i * size + i;
            Products.BEST.add(
                    1,
                    size - i,
                    i - from,
                    -1,
                    panel,
                    from * size + i,
                    1,
                    size,
                    panel,
                    from * size + i,
                    size,
                    panel,
                    diagonal,
                    size);
            if (!(panel[diagonal] > 0 && panel[diagonal] < Double.POSITIVE_INFINITY)) {
                return false;
            }
            Rows.scale(size - i, 1 / Math.sqrt(panel[diagonal]), panel, diagonal);
        }
        return true;
    }

    /** Applies the finished rows [from, middle) to the rows [middle, to), whose first diagonal entry is c[at]. */
    private void subtract(int from, int middle, int to, double[] c, int at, int stride) {
        if (to - middle <= STRIP) {
            subtractFromStrip(from, middle - from, middle, to, c, at, stride);
            return;
        }
        workers.forEach((to - middle + STRIP - 1) / STRIP, strip -> {
            int top = middle + strip * STRIP;
            subtractFromStrip(
                    from, middle - from, top, Math.min(to, top + STRIP), c, at + strip * STRIP * (stride + 1), stride);
        });
    }

    private void subtractFromStrip(int from, int depth, int top, int bottom, double[] c, int at, int stride) {
        int u = from * size;
        int corner = size - bottom < STRIP ? size : bottom;
        for (int i = top; i < bottom; i += STEP) {
            Products.BEST.add(
                    Math.min(STEP, bottom - i),
                    corner - i,
                    depth,
                    -1,
                    panel,
                    u + i,
                    1,
                    size,
                    panel,
                    u + i,
                    size,
                    c,
                    at + (i - top) * (stride + 1),
                    stride);
        }
        Products.BEST.add(
                bottom - top,
                size - corner,
                depth,
                -1,
                panel,
                u + top,
                1,
                size,
                panel,
                u + corner,
                size,
                c,
                at + corner - top,
                stride);
    }
}
