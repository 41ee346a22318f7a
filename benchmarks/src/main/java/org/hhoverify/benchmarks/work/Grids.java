package org.hhoverify.benchmarks.work;

import java.util.Arrays;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.MeshBuilder;

/** Simplicial grids of any size. The families only double their resolution, so they have no sizes ten times apart. */
public final class Grids {
    /** The orders in which a path from a cube's first corner to its last can take the axes: one tetrahedron each. */
    private static final int[][] PATHS = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};

    private Grids() {}

    /** The unit square in 2n² triangles, with 3n² − 2n interior faces. */
    public static Mesh triangles(int n) {
        int[][] cells = new int[2 * n * n][];
        for (int box = 0; box < n * n; box++) {
            int corner = box % n + (n + 1) * (box / n);
            cells[2 * box] = new int[] {corner, corner + 1, corner + n + 2};
            cells[2 * box + 1] = new int[] {corner, corner + n + 2, corner + n + 1};
        }
        return MeshBuilder.polygons(vertices(n, 2), cells).build();
    }

    /** The unit cube in 6n³ tetrahedra, with 12n³ − 6n² interior faces. */
    public static Mesh tetrahedra(int n) {
        int[] strides = {1, n + 1, (n + 1) * (n + 1)};
        int[][][] cells = new int[PATHS.length * n * n * n][][];
        Arrays.setAll(cells, cell -> {
            int box = cell / PATHS.length;
            int[] path = PATHS[cell % PATHS.length];
            int a = box % n + strides[1] * (box / n % n) + strides[2] * (box / (n * n));
            int b = a + strides[path[0]];
            int c = b + strides[path[1]];
            int d = c + strides[path[2]];
            return new int[][] {{a, c, b}, {a, b, d}, {b, c, d}, {a, d, c}};
        });
        return MeshBuilder.polyhedra(vertices(n, 3), cells).build();
    }

    private static double[][] vertices(int n, int dimension) {
        double[][] vertices = new double[(int) Math.pow(n + 1, dimension)][dimension];
        for (int vertex = 0; vertex < vertices.length; vertex++) {
            int rest = vertex;
            for (int axis = 0; axis < dimension; axis++) {
                vertices[vertex][axis] = (double) (rest % (n + 1)) / n;
                rest /= n + 1;
            }
        }
        return vertices;
    }
}
