package org.hhoverify.solver.internal.sparse;

import java.util.Arrays;
import org.hhoverify.solver.internal.kernel.Block;
import org.hhoverify.solver.internal.kernel.Rows;
import org.la4j.matrix.sparse.CRSMatrix;

/** A sparse matrix of dense square blocks. A symmetric one stores, and reads from elements, the upper triangle only. */
public final class BlockMatrix {
    private static final int LOCKS = 256;

    final BlockPattern pattern;
    final boolean symmetric;
    private final int width;
    /** The index of the block that a row's first neighbour has, or would have if it were stored. */
    private final int[] firstBlock;

    private final double[] values;
    private final Object[] rowLocks = new Object[LOCKS];

    public BlockMatrix(BlockPattern pattern, boolean symmetric) {
        this.pattern = pattern;
        this.symmetric = symmetric;
        width = pattern.blockSize;
        values = new double[BlockPattern.arrayLength(pattern.matrixBytes(symmetric) / Double.BYTES)];
        firstBlock = new int[pattern.nodeCount];
        for (int row = 0, blocks = 0; row < pattern.nodeCount; row++) {
            firstBlock[row] = blocks - (symmetric ? pattern.rank(row, row) : 0);
            blocks = firstBlock[row] + pattern.neighbours[row].length;
        }
        for (int i = 0; i < LOCKS; i++) {
            rowLocks[i] = new Object();
        }
    }

    public void zero() {
        Arrays.fill(values, 0);
    }

    /**
     * Adds an element's square matrix, given in the order of its nodes; those of −1 are skipped. Threads may call this
     * at once. The sum does not depend on their order as long as no entry has more than two terms.
     */
    public void add(int element, Block local) {
        int[] nodes = pattern.elementNodes[element];
        int size = nodes.length * width;
        if (local.rows() != size || local.columns() != size) {
            throw new IllegalArgumentException("element " + element + " has " + size + " unknowns, but its matrix is "
                    + local.rows() + " x " + local.columns());
        }
        for (int a = 0; a < nodes.length; a++) {
            if (nodes[a] >= 0) {
                synchronized (rowLocks[nodes[a] % LOCKS]) {
                    for (int b = 0; b < nodes.length; b++) {
                        if (nodes[b] >= (symmetric ? nodes[a] : 0)) {
                            addBlock(local.data(), (a * size + b) * width, size, offset(nodes[a], nodes[b]));
                        }
                    }
                }
            }
        }
    }

    private void addBlock(double[] local, int from, int stride, int to) {
        for (int i = 0; i < width; i++, from += stride, to += width) {
            for (int j = 0; j < width; j++) {
                values[to + j] += local[from + j];
            }
        }
    }

    private int offset(int row, int column) {
        return (firstBlock[row] + pattern.rank(row, column)) * width * width;
    }

    /** Writes the block of two coupled nodes into a row-major array. */
    void copyBlock(int row, int column, double[] target, int at, int stride) {
        boolean mirrored = symmetric && column < row;
        int from = mirrored ? offset(column, row) : offset(row, column);
        for (int i = 0; i < width; i++, at += stride) {
            int mirroredColumns = mirrored ? width : symmetric && column == row ? i : 0;
            for (int j = 0; j < width; j++) {
                target[at + j] = values[j < mirroredColumns ? from + j * width + i : from + i * width + j];
            }
        }
    }

    double[] diagonal() {
        double[] diagonal = new double[pattern.size()];
        for (int node = 0; node < pattern.nodeCount; node++) {
            int at = offset(node, node);
            for (int i = 0; i < width; i++) {
                diagonal[node * width + i] = values[at + i * (width + 1)];
            }
        }
        return diagonal;
    }

    /** A x. */
    public double[] times(double[] x) {
        pattern.requireVector(x);
        double[] y = new double[x.length];
        double[] block = new double[width * width];
        for (int row = 0; row < pattern.nodeCount; row++) {
            for (int column : pattern.neighbours[row]) {
                copyBlock(row, column, block, 0, width);
                for (int i = 0; i < width; i++) {
                    y[row * width + i] += Rows.dot(width, block, i * width, x, column * width);
                }
            }
        }
        return y;
    }

    /** A copy with both triangles, for checks. */
    public CRSMatrix asMatrix() {
        CompressedRows rows = new CompressedRows(this);
        return new CRSMatrix(
                pattern.size(), pattern.size(), rows.values.length, rows.values, rows.columns(), rows.start);
    }
}
