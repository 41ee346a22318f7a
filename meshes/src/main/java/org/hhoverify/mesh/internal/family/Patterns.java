package org.hhoverify.mesh.internal.family;

import java.util.ArrayList;
import java.util.List;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.collect.IntList;

/** The families that repeat a pattern n times along each side of the unit square. */
final class Patterns {
    /** A tile of 20 × 20 steps: corners, side midpoints, then the inner points P, Q, R, S. */
    private static final int[][] TILE_POINTS = {
        {0, 0}, {20, 0}, {20, 20}, {0, 20}, {10, 0}, {20, 10}, {10, 20}, {0, 10}, {6, 6}, {13, 7}, {14, 14}, {7, 13}
    };

    private static final int[][] TILE_TRIANGLES = {
        {0, 4, 8}, {4, 9, 8}, {4, 1, 9}, {1, 5, 9}, {5, 10, 9}, {5, 2, 10}, {2, 6, 10},
        {6, 11, 10}, {6, 3, 11}, {3, 7, 11}, {7, 8, 11}, {7, 0, 8}, {8, 9, 11}, {9, 10, 11}
    };

    private Patterns() {}

    /** The first family of the FVCA5 benchmark: tiles of 14 acute triangles. */
    static Tiling triangles(int n) {
        Lattice lattice = new Lattice();
        List<int[]> cells = new ArrayList<>();
        for (int tile = 0; tile < n * n; tile++) {
            int x = 20 * (tile % n);
            int y = 20 * (tile / n);
            for (int[] triangle : TILE_TRIANGLES) {
                cells.add(Ids.map(triangle, p -> lattice.id(x + TILE_POINTS[p][0], y + TILE_POINTS[p][1])));
            }
        }
        return new Tiling(lattice.scaled(20.0 * n), cells);
    }

    /** Rows of hexagons, cut straight at the boundary. A row is 6 steps high and a hexagon 2 steps wide. */
    static Tiling hexagons(int n) {
        Lattice lattice = new Lattice();
        List<int[]> cells = new ArrayList<>();
        for (int row = 0; row < n; row++) {
            for (int start = -(row % 2); start < 2 * n; start += 2) {
                int left = Math.max(start, 0);
                int right = Math.min(start + 2, 2 * n);
                IntList loop = new IntList();
                loop.addAll(zigzag(lattice, n, row, left, right));
                loop.addAll(Ids.reversed(zigzag(lattice, n, row + 1, left, right)));
                cells.add(loop.toArray());
            }
        }
        return new Tiling(lattice.place(p -> new double[] {p[0] / (2.0 * n), p[1] / (6.0 * n)}), cells);
    }

    /** Squares whose inner horizontal sides are pushed up in the middle: all but the bottom row are non-convex. */
    static Tiling chevrons(int n) {
        Lattice lattice = new Lattice();
        List<int[]> cells = new ArrayList<>();
        for (int cell = 0; cell < n * n; cell++) {
            int x = 10 * (cell % n);
            int y = 10 * (cell / n);
            IntList loop = new IntList();
            loop.addAll(roof(lattice, n, x, y));
            loop.addAll(Ids.reversed(roof(lattice, n, x, y + 10)));
            cells.add(loop.toArray());
        }
        return new Tiling(lattice.scaled(10.0 * n), cells);
    }

    private static int[] zigzag(Lattice lattice, int n, int line, int left, int right) {
        if (line == 0 || line == n) {
            return new int[] {lattice.id(left, 6 * line), lattice.id(right, 6 * line)};
        }
        IntList path = new IntList();
        for (int x = left; x <= right; x++) {
            path.add(lattice.id(x, 6 * line + ((x + line) % 2 == 0 ? 1 : -1)));
        }
        return path.toArray();
    }

    private static int[] roof(Lattice lattice, int n, int x, int y) {
        return y == 0 || y == 10 * n
                ? new int[] {lattice.id(x, y), lattice.id(x + 10, y)}
                : new int[] {lattice.id(x, y), lattice.id(x + 5, y + 3), lattice.id(x + 10, y)};
    }
}
