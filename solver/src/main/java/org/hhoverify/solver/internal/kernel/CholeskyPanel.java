package org.hhoverify.solver.internal.kernel;

import org.hhoverify.solver.internal.parallel.Workers;

/** Turns the leading rows [A₁₁ A₁₂] of A = Uᵀ U into [U₁₁ U₁₂], and subtracts U₁₂ᵀ U₁₂ from A₂₂. */
public final class CholeskyPanel {
    /** The diagonal is followed in steps of this many rows; entries below it hold no meaning. */
    public static final int STEP = 8;
    /** The rows of one task. The tasks do not depend on the number of threads, so neither does the result. */
    private static final int STRIP = 192;

    private static final int UNBLOCKED_ROWS = 4;

    private final double[] panel;
    private final int start;
    private final int pivots;
    private final int size;
    private final Workers workers;

    /** The panel is row-major, with {@code pivots} rows of {@code size} entries from panel[start] on. */
    public CholeskyPanel(double[] panel, int start, int pivots, int size, Workers workers) {
        this.panel = panel;
        this.start = start;
        this.pivots = pivots;
        this.size = size;
        this.workers = workers;
    }

    /** A₂₂ is the upper triangle of a square that starts at update[at]. False if a pivot is not positive. */
    public boolean eliminate(double[] update, int at) {
        if (!factor(0, pivots)) {
            return false;
        }
        subtract(0, pivots, size, update, at, size - pivots);
        return true;
    }

    /** Finishes the rows [from, to), which are up to date with all before them. */
    boolean factor(int from, int to) {
        if (to - from > UNBLOCKED_ROWS) {
            int middle = from + (to - from + UNBLOCKED_ROWS) / (2 * UNBLOCKED_ROWS) * UNBLOCKED_ROWS;
            if (!factor(from, middle)) {
                return false;
            }
            subtract(from, middle, to, panel, start + middle * size + middle, size);
            return factor(middle, to);
        }
        for (int i = from; i < to; i++) {
            int diagonal = start + i * size + i;
            int above = start + from * size + i;
            Products.add(1, size - i, i - from, -1, panel, above, 1, size, panel, above, size, panel, diagonal, size);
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
        int u = start + from * size;
        int corner = size - bottom < STRIP ? size : bottom;
        for (int i = top; i < bottom; i += STEP) {
            Products.add(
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
        Products.add(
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
