package org.hhoverify.mesh.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.geometry.Vectors;

/** Collapses the short edges of a tiling of the unit square, so that faces stay comparable to their cells. */
final class ShortEdges {
    private ShortEdges() {}

    static Tiling collapse(Tiling tiling, double shortest) {
        double[][] vertices = tiling.vertices.clone();
        int[][] cells = tiling.cells.clone();
        int[] targets = new int[vertices.length];
        while (collapseSome(vertices, cells, shortest, targets)) {
            Arrays.setAll(cells, c -> Ids.withoutRepeats(Ids.pick(targets, cells[c])));
        }
        int[] used = Ids.distinct(cells);
        List<int[]> renumbered = new ArrayList<>();
        for (int[] cell : cells) {
            renumbered.add(Ids.map(cell, v -> Arrays.binarySearch(used, v)));
        }
        return new Tiling(Arrays.stream(used).mapToObj(v -> vertices[v]).toArray(double[][]::new), renumbered);
    }

    /** One pass, in which a vertex moves at most once. */
    private static boolean collapseSome(double[][] vertices, int[][] cells, double shortest, int[] targets) {
        Arrays.setAll(targets, v -> v);
        boolean[] moved = new boolean[vertices.length];
        boolean any = false;
        for (int[] cell : cells) {
            for (int[] edge : Ids.edges(cell)) {
                int a = edge[0];
                int b = edge[1];
                if (!moved[a] && !moved[b] && Vectors.distance(vertices[a], vertices[b]) < shortest) {
                    vertices[a] =
                            new double[] {meet(vertices[a][0], vertices[b][0]), meet(vertices[a][1], vertices[b][1])};
                    targets[b] = a;
                    moved[a] = true;
                    moved[b] = true;
                    any = true;
                }
            }
        }
        return any;
    }

    /** The mean of two coordinates, unless one is on a wall. */
    private static double meet(double a, double b) {
        if (a == 0 || a == 1) {
            return a;
        }
        return b == 0 || b == 1 ? b : (a + b) / 2;
    }
}
