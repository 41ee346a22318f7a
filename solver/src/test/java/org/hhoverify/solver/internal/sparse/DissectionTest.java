package org.hhoverify.solver.internal.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The yardstick is the straight cut through a regular grid. */
class DissectionTest {
    /** Cuts that are a seventh longer cost half as much work again. */
    private static final double EXTRA_WORK = 1.5;

    private final Grid square = Grid.squareEdges(48);

    @Test
    void cutsGridsStraightAndInHalf() {
        assertEquals(48, rootOf(square).pivots);
        assertEquals(8 * 8, rootOf(Grid.cubeFaces(8)).pivots);
        assertTrue(rootOf(Grid.triangleVertices(32)).pivots <= 32 + 1, "a cut across a corner is shorter still");
        Front[] halves = rootOf(square).children;
        assertEquals(1, halves[0].subtreeWork / halves[1].subtreeWork, 0.1);
    }

    @Test
    void isNotMisledByTheCoordinates() {
        Random random = new Random(1);
        List<Grid> misleading = List.of(
                square.moved(p -> new double[] {Math.pow(p[0], 8), Math.pow(p[1], 8)}),
                square.moved(p -> new double[] {1e6 * p[0], 1e-6 * p[1]}),
                square.moved(p -> new double[] {p[0], p[1] + 0.4 * Math.sin(20 * p[0])}),
                square.moved(p -> new double[] {(1 + p[0]) * Math.cos(5 * p[1]), (1 + p[0]) * Math.sin(5 * p[1])}),
                square.moved(p -> new double[] {p[0] + 0.1 * random.nextDouble(), p[1] + 0.1 * random.nextDouble()}));
        for (int i = 0; i < misleading.size(); i++) {
            double ratio = work(misleading.get(i)) / work(square);
            assertTrue(ratio < EXTRA_WORK, "case " + i + ": " + ratio);
        }
    }

    @Test
    void ordersSeparateBodiesApartEvenIfTheyOverlap() {
        assertEquals(2, Dissection.of(square.doubled().pattern(4)).roots.size());
        assertEquals(2, work(square.doubled()) / work(square), 0.1);
    }

    @Test
    void theMinimumCutFindsANeckThatNoSweepFollows() {
        // Two clusters of five elements share node 6 alone, and the order mixes them.
        int[][] elements = {
            {0, 1}, {1, 2}, {0, 3, 4}, {2, 4, 5}, {3, 5, 6}, {6, 7, 8}, {7, 9, 10}, {8, 9, 11}, {10, 12}, {11, 12}
        };
        Incidence incidence = new Incidence(13, elements);
        boolean[] first = new boolean[10];
        int[] order = {0, 1, 7, 2, 6, 3, 5, 4, 8, 9};
        assertEquals(1, new MinimumCut(incidence.nodesOf, incidence.elementsOf).split(order, 0, 2, 8, 10, first));
        assertArrayEquals(new boolean[] {true, true, true, true, true, false, false, false, false, false}, first);
    }

    private static Front rootOf(Grid grid) {
        return Dissection.of(grid.pattern(4)).roots.get(0);
    }

    private static double work(Grid grid) {
        return Dissection.of(grid.pattern(4)).work();
    }
}
