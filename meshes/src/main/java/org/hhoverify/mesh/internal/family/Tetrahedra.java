package org.hhoverify.mesh.internal.family;

import java.util.ArrayList;
import java.util.List;
import org.hhoverify.mesh.MeshBuilder;
import org.hhoverify.mesh.internal.format.Shape;

/** Kuhn's split of each of n³ cubes into six tetrahedra, one for each path along the axes between opposite corners. */
final class Tetrahedra {
    private static final int[][] PATHS = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};

    private Tetrahedra() {}

    static MeshBuilder of(int n) {
        Lattice lattice = new Lattice();
        List<int[][]> cells = new ArrayList<>();
        for (int cube = 0; cube < n * n * n; cube++) {
            for (int[] path : PATHS) {
                int[] point = {cube % n, cube / n % n, cube / n / n};
                int[] corners = {lattice.id(point), 0, 0, 0};
                for (int step = 0; step < 3; step++) {
                    point[path[step]]++;
                    corners[step + 1] = lattice.id(point);
                }
                cells.add(Shape.TETRAHEDRON.faces(corners));
            }
        }
        return MeshBuilder.polyhedra(lattice.scaled(n), cells.toArray(int[][][]::new));
    }
}
