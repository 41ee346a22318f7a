package org.hhoverify.solver.internal.sparse;

import java.util.Random;
import org.hhoverify.solver.internal.kernel.Block;

/** Matrices and vectors for the tests of the sparse solver. */
final class Systems {
    private Systems() {}

    enum Kind {
        DEFINITE,
        INDEFINITE,
        ZERO_DIAGONAL,
        NON_SYMMETRIC;

        Block local(int size, Random random) {
            Block g = Block.wrap(size, size, vector(size * size, random));
            if (this == NON_SYMMETRIC) {
                return g;
            }
            Block local = this == DEFINITE ? g.transposeTimes(g) : g;
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < i; j++) {
                    local.set(i, j, local.get(j, i));
                }
                local.set(i, i, this == ZERO_DIAGONAL ? 0 : local.get(i, i) + 1);
            }
            return local;
        }

        BlockMatrix matrix(BlockPattern pattern, Random random) {
            BlockMatrix matrix = new BlockMatrix(pattern, this != NON_SYMMETRIC);
            for (int element = 0; element < pattern.elementNodes.length; element++) {
                matrix.add(element, local(pattern.elementNodes[element].length * pattern.blockSize(), random));
            }
            return matrix;
        }
    }

    static double[] vector(int size, Random random) {
        return random.doubles(size, -1, 1).toArray();
    }

    static double distance(double[] x, double[] y) {
        double largest = 0;
        for (int i = 0; i < x.length; i++) {
            largest = Math.max(largest, Math.abs(x[i] - y[i]));
        }
        return largest;
    }

    /** ‖b − A x‖ / (‖A‖ ‖x‖) in the maximum norm. */
    static double backwardError(BlockMatrix matrix, double[] x, double[] b) {
        CompressedRows rows = new CompressedRows(matrix);
        double norm = 0;
        for (int i = 0; i < x.length; i++) {
            double sum = 0;
            for (int at = rows.start[i]; at < rows.start[i + 1]; at++) {
                sum += Math.abs(rows.values[at]);
            }
            norm = Math.max(norm, sum);
        }
        return distance(matrix.times(x), b) / (norm * Vectors.largest(x));
    }
}
