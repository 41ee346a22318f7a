package org.hhoverify.solver.internal.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hhoverify.solver.internal.kernel.Block;
import org.hhoverify.solver.internal.parallel.Workers;
import org.hhoverify.solver.internal.sparse.Systems.Kind;

/** Elements on any nodes at all: repeated, left out, shared by many, in one piece or several. */
class RandomPatternProperties {
    @Property(seed = "1", tries = 80)
    void assemblesAndSolvesAsADenseMatrixDoes(
            @ForAll @IntRange(min = 1, max = 60) int nodes,
            @ForAll @IntRange(min = 2, max = 5) int width,
            @ForAll Kind kind,
            @ForAll long seed) {
        Random random = new Random(seed);
        int[][] elements = new int[nodes + random.nextInt(2 * nodes)][];
        Arrays.setAll(
                elements,
                e -> e < nodes
                        ? new int[] {e}
                        : random.ints(random.nextInt(5), -1, nodes).toArray());
        double[][] points = new double[nodes][];
        Arrays.setAll(points, node -> Systems.vector(2, random));
        BlockPattern pattern = BlockPattern.of(nodes, width, elements, points);
        BlockMatrix matrix = new BlockMatrix(pattern, kind != Kind.NON_SYMMETRIC);
        Block dense = new Block(pattern.size(), pattern.size());
        for (int e = 0; e < elements.length; e++) {
            Block local = kind.local(elements[e].length * width, random);
            matrix.add(e, local);
            for (int i = 0; i < local.rows(); i++) {
                for (int j = 0; j < local.rows(); j++) {
                    if (elements[e][i / width] >= 0 && elements[e][j / width] >= 0) {
                        dense.add(
                                elements[e][i / width] * width + i % width,
                                elements[e][j / width] * width + j % width,
                                local.get(i, j));
                    }
                }
            }
        }
        double[] b = Systems.vector(pattern.size(), random);

        double[] x = SparseSolver.analyse(pattern).factor(matrix, Workers.ONE).solve(b);

        double roundOff = SparseSolverTest.BACKWARD_ERROR * Vectors.largest(dense.data());
        assertArrayEquals(dense.data(), Block.of(matrix.asMatrix()).data(), roundOff);
        assertArrayEquals(dense.times(b), matrix.times(b), roundOff);
        assertArrayEquals(b, dense.times(x), roundOff * Vectors.largest(x));
    }

    @Property(seed = "1", tries = 200)
    void theMinimumCutIsTheLeastOfAllSplits(@ForAll long seed) {
        Random random = new Random(seed);
        int[][] elements = new int[12][];
        Arrays.setAll(elements, e -> random.ints(4, e, e + 8).toArray());
        Incidence incidence = new Incidence(20, elements);
        int least = Integer.MAX_VALUE;
        for (int middle = 0; middle < 1 << 8; middle++) {
            least = Math.min(least, sharedNodes(incidence, 0b11 | middle << 2));
        }
        boolean[] first = new boolean[12];

        int cut = new MinimumCut(incidence.nodesOf, incidence.elementsOf)
                .split(IntStream.range(0, 12).toArray(), 0, 2, 10, 12, first);

        assertEquals(least, cut);
        assertEquals(
                least,
                sharedNodes(
                        incidence,
                        IntStream.range(0, 12).map(e -> first[e] ? 1 << e : 0).sum()));
    }

    private static int sharedNodes(Incidence incidence, int firstElements) {
        int shared = 0;
        for (int[] elements : incidence.elementsOf) {
            int all = 0;
            for (int element : elements) {
                all |= 1 << element;
            }
            shared += (all & firstElements) != 0 && (all & ~firstElements) != 0 ? 1 : 0;
        }
        return shared;
    }
}
