package org.hhoverify.mesh.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hhoverify.mesh.MeshBuilder;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.format.Shape;

/** Polygons in the plane. */
final class Tiling {
    final double[][] vertices;
    final int[][] cells;

    Tiling(double[][] vertices, List<int[]> cells) {
        this.vertices = vertices;
        this.cells = cells.toArray(int[][]::new);
    }

    MeshBuilder builder() {
        return MeshBuilder.polygons(vertices, cells);
    }

    /** Prisms over the polygons, in equal layers from z = 0 to 1. */
    MeshBuilder extruded(int layers) {
        int count = vertices.length;
        double[][] points = new double[count * (layers + 1)][];
        Arrays.setAll(points, v -> {
            int layer = v / count;
            return new double[] {vertices[v % count][0], vertices[v % count][1], (double) layer / layers};
        });
        List<int[][]> prisms = new ArrayList<>();
        for (int layer = 0; layer < layers; layer++) {
            int below = layer * count;
            for (int[] cell : cells) {
                prisms.add(Shape.prism(Ids.map(cell, v -> v + below), Ids.map(cell, v -> v + below + count)));
            }
        }
        return MeshBuilder.polyhedra(points, prisms.toArray(int[][][]::new));
    }
}
