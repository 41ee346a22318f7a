package org.hhoverify.solver.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.la4j.Matrix;

/** Random matrices with entries of order 1, and their comparison. */
final class Samples {
    private Samples() {}

    static Block block(int rows, int columns, Random random) {
        return Block.wrap(
                rows, columns, random.doubles((long) rows * columns, -1, 1).toArray());
    }

    /** Its diagonal dominates, so its condition number is at most 3. */
    static Block definite(int size, Random random) {
        Block a = block(size, size, random);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                a.set(i, j, a.get(i, j) / (2 * size));
                a.set(j, i, a.get(i, j));
            }
            a.set(i, i, 1);
        }
        return a;
    }

    static Block column(double[] values) {
        return Block.wrap(values.length, 1, values);
    }

    /** Each of the terms of a sum rounds it once, and the partial sums of random terms stay below 8. */
    static void assertClose(Matrix expected, Block actual, int terms) {
        assertEquals(expected.rows(), actual.rows());
        assertEquals(expected.columns(), actual.columns());
        assertArrayEquals(Block.of(expected).data(), actual.data(), (terms + 1) * Math.ulp(8.0));
    }
}
