package org.hhoverify.mesh.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hhoverify.mesh.MeshBuilder;
import org.hhoverify.mesh.internal.collect.IntList;

/** Squares or cubes that are halved toward the origin. A coarse cell lists its hanging vertices. */
final class RefinedBoxes {
    private final Lattice lattice = new Lattice();
    private final int steps;
    /** Each box is its lowest corner, then its side. */
    private final List<int[]> boxes = new ArrayList<>();

    private RefinedBoxes(int dimension, int n, int halvings) {
        int coarse = 1 << halvings;
        steps = n * coarse;
        divide(new int[dimension], steps, coarse);
    }

    /** The third family of the FVCA5 benchmark: n squares a side, halved in [0, ½]² and again in [0, ¼]². */
    static MeshBuilder squares(int n) {
        RefinedBoxes grid = new RefinedBoxes(2, n, 2);
        int[][] cells = grid.boxes.stream()
                .map(box -> grid.square(Arrays.copyOf(box, 2), box[2], 0, 1))
                .toArray(int[][]::new);
        return MeshBuilder.polygons(grid.lattice.scaled(grid.steps), cells);
    }

    /** n cubes a side, halved in [0, ½]³. */
    static MeshBuilder cubes(int n) {
        RefinedBoxes grid = new RefinedBoxes(3, n, 1);
        int[][][] cells = grid.boxes.stream()
                .map(box -> grid.cube(Arrays.copyOf(box, 3), box[3]))
                .toArray(int[][][]::new);
        return MeshBuilder.polyhedra(grid.lattice.scaled(grid.steps), cells);
    }

    private void divide(int[] corner, int side, int coarse) {
        int reach = Arrays.stream(corner).max().orElseThrow() + side;
        boolean halve = side > coarse || (side > 1 && reach <= steps / coarse * side / 2);
        if (!halve) {
            int[] box = Arrays.copyOf(corner, corner.length + 1);
            box[corner.length] = side;
            boxes.add(box);
        }
        for (int bits = 0; bits < 1 << corner.length; bits++) {
            int[] point = corner.clone();
            for (int axis = 0; axis < point.length; axis++) {
                point[axis] += ((bits >> axis) & 1) * (halve ? side / 2 : side);
            }
            if (halve) {
                divide(point, side / 2, coarse);
            } else {
                lattice.id(point);
            }
        }
    }

    private int[][] cube(int[] corner, int side) {
        List<int[]> faces = new ArrayList<>();
        int half = side / 2;
        for (int face = 0; face < 6; face++) {
            int u = (face + 1) % 3;
            int v = (face + 2) % 3;
            int[] base = moved(corner, face % 3, face / 3 * side);
            if (half > 0 && lattice.has(moved(moved(base, u, half), v, half))) {
                for (int quarter = 0; quarter < 4; quarter++) {
                    faces.add(square(moved(moved(base, u, quarter % 2 * half), v, quarter / 2 * half), half, u, v));
                }
            } else {
                faces.add(square(base, side, u, v));
            }
        }
        return faces.toArray(int[][]::new);
    }

    /** The vertices met on a walk round a square that spans the axes u and v. */
    private int[] square(int[] corner, int side, int u, int v) {
        IntList loop = new IntList();
        int[] point = corner.clone();
        for (int step = 0; step < 4 * side; step++) {
            if (lattice.has(point)) {
                loop.add(lattice.id(point));
            }
            point[step / side % 2 == 0 ? u : v] += step < 2 * side ? 1 : -1;
        }
        return loop.toArray();
    }

    private static int[] moved(int[] point, int axis, int distance) {
        int[] moved = point.clone();
        moved[axis] += distance;
        return moved;
    }
}
