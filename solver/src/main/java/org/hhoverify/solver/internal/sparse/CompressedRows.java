package org.hhoverify.solver.internal.sparse;

import org.hhoverify.solver.internal.kernel.Rows;

/** A copy of a block matrix, with both triangles, one scalar row after another. */
final class CompressedRows {
    final BlockPattern pattern;
    final int[] start;
    final double[] values;
    private final int width;

    CompressedRows(BlockMatrix matrix) {
        pattern = matrix.pattern;
        width = pattern.blockSize;
        values = new double[BlockPattern.arrayLength(pattern.matrixBytes(false) / Double.BYTES)];
        start = new int[pattern.size() + 1];
        for (int node = 0; node < pattern.nodeCount; node++) {
            int[] neighbours = pattern.neighbours[node];
            for (int row = node * width; row < (node + 1) * width; row++) {
                start[row + 1] = start[row] + neighbours.length * width;
            }
            for (int rank = 0; rank < neighbours.length; rank++) {
                matrix.copyBlock(
                        node, neighbours[rank], values, start[node * width] + rank * width, neighbours.length * width);
            }
        }
    }

    /** The column of each value. */
    int[] columns() {
        int[] columns = new int[values.length];
        for (int row = 0, at = 0; row < pattern.size(); row++) {
            for (int neighbour : pattern.neighbours[row / width]) {
                for (int j = 0; j < width; j++) {
                    columns[at++] = neighbour * width + j;
                }
            }
        }
        return columns;
    }

    /** b − A x. */
    double[] residual(double[] b, double[] x) {
        double[] residual = b.clone();
        for (int row = 0, at = 0; row < residual.length; row++) {
            for (int neighbour : pattern.neighbours[row / width]) {
                residual[row] -= Rows.dot(width, values, at, x, neighbour * width);
                at += width;
            }
        }
        return residual;
    }

    /** Writes the block of two coupled nodes into a row-major array. */
    void copyBlock(int row, int column, double[] target, int at, int stride) {
        int shift = pattern.rank(row, column) * width;
        for (int i = 0; i < width; i++) {
            System.arraycopy(values, start[row * width + i] + shift, target, at + i * stride, width);
        }
    }
}
