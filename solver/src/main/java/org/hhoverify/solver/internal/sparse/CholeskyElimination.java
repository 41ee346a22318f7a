package org.hhoverify.solver.internal.sparse;

import java.util.Arrays;
import org.hhoverify.solver.internal.kernel.CholeskyPanel;
import org.hhoverify.solver.internal.kernel.Rows;
import org.hhoverify.solver.internal.parallel.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The multifrontal sweep of Cholesky's method. A front is its panel (the pivot rows) and its update (the upper triangle
 * of the Schur complement on its boundary), which its parent adds in. Within a subtree, the updates of even and odd
 * depths lie on two stacks, so that a parent's is never in the way of its children's.
 */
final class CholeskyElimination {
    private static final double[] RELEASED = {};

    private final BlockMatrix matrix;
    private final FrontTree tree;
    private final int width;
    private final PanelStore panels;
    private final double[][] updates;
    private final int[] updateAt;
    private volatile boolean indefinite;

    CholeskyElimination(BlockMatrix matrix, FrontTree tree) {
        this.matrix = matrix;
        this.tree = tree;
        width = tree.blockSize;
        panels = new PanelStore(tree);
        updates = new double[tree.fronts.size()][];
        updateAt = new int[tree.fronts.size()];
    }

    /** Null if the matrix is not positive definite. */
    @Nullable
    PanelStore panels(Workers workers) {
        tree.eliminate(workers, this::eliminateSubtree, this::eliminateAlone);
        return indefinite ? null : panels;
    }

    /** The entries that the stack of the children of {@code front} needs, and those that the other stack needs. */
    static long[] stackSizes(Front front, int width) {
        long[] sizes = new long[2];
        long top = 0;
        for (Front child : front.children) {
            long[] below = stackSizes(child, width);
            sizes[0] = Math.max(sizes[0], top + Math.max(below[1], updateSize(child, width)));
            sizes[1] = Math.max(sizes[1], below[0]);
            top += updateSize(child, width);
        }
        return sizes;
    }

    private static long updateSize(Front front, int width) {
        long size = (long) front.boundary.length * width;
        return size * size;
    }

    private void eliminateSubtree(Front root) {
        long[] sizes = stackSizes(root, width);
        eliminateChildren(
                root,
                new double[BlockPattern.arrayLength(sizes[0])],
                0,
                new double[BlockPattern.arrayLength(sizes[1])],
                0);
        eliminateAlone(root, Workers.ONE);
    }

    private void eliminateChildren(Front front, double[] stack, int top, double[] otherStack, int otherTop) {
        for (Front child : front.children) {
            eliminateChildren(child, otherStack, otherTop, stack, top);
            eliminate(child, stack, top, Workers.ONE);
            top += (int) updateSize(child, width);
        }
    }

    private void eliminateAlone(Front front, Workers workers) {
        eliminate(front, new double[indefinite ? 0 : BlockPattern.arrayLength(updateSize(front, width))], 0, workers);
    }

    private void eliminate(Front front, double[] update, int at, Workers workers) {
        if (indefinite) {
            return;
        }
        int pivots = front.pivots * width;
        int size = front.size() * width;

        clearUpperTriangle(size - pivots, update, at);
        copyMatrixRows(front);
        for (Front child : front.children) {
            addUpdate(child, front, update, at);
            updates[child.index] = RELEASED;
        }
        if (!new CholeskyPanel(panels.array[front.index], panels.start[front.index], pivots, size, workers)
                .eliminate(update, at)) {
            indefinite = true;
        }

        updates[front.index] = update;
        updateAt[front.index] = at;
    }

    /** With a margin to the left of the diagonal, which the products write to and which must not build up. */
    private static void clearUpperTriangle(int size, double[] update, int at) {
        for (int i = 0; i < size; i++) {
            Arrays.fill(update, at + i * size + Math.max(0, i - CholeskyPanel.STEP), at + (i + 1) * size, 0);
        }
    }

    private void copyMatrixRows(Front front) {
        int size = front.size() * width;
        for (int i = 0; i < front.pivots; i++) {
            int node = tree.nodeAt[front.firstPivot + i];
            for (int neighbour : matrix.pattern.neighbours[node]) {
                int position = tree.positionOf[neighbour];
                if (position >= front.firstPivot + i) {
                    matrix.copyBlock(
                            node,
                            neighbour,
                            panels.array[front.index],
                            panels.start[front.index] + (i * size + front.local(position)) * width,
                            size);
                }
            }
        }
    }

    /** Adds a child's update to its parent, one run of consecutive nodes at a time. */
    private void addUpdate(Front child, Front parent, double[] update, int at) {
        int nodes = child.boundary.length;
        int[] local = new int[nodes];
        int[] runEnd = new int[nodes];
        for (int i = nodes - 1; i >= 0; i--) {
            local[i] = parent.local(child.boundary[i]);
            runEnd[i] = i + 1 < nodes && local[i + 1] == local[i] + 1 ? runEnd[i + 1] : i + 1;
        }
        for (int i = 0; i < nodes; i++) {
            boolean inPanel = local[i] < parent.pivots;
            int skipped = inPanel ? 0 : parent.pivots;
            int stride = (parent.size() - skipped) * width;
            int to = (inPanel ? panels.start[parent.index] : at) + ((local[i] - skipped) * stride - skipped) * width;
            int from = updateAt[child.index] + i * width * nodes * width;
            for (int j = i; j < nodes; j = runEnd[j]) {
                Rows.addAll(
                        width,
                        (runEnd[j] - j) * width,
                        updates[child.index],
                        from + j * width,
                        nodes * width,
                        inPanel ? panels.array[parent.index] : update,
                        to + local[j] * width,
                        stride);
            }
        }
    }
}
