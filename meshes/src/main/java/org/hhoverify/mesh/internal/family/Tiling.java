package org.hhoverify.mesh.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hhoverify.mesh.MeshBuilder;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.format.Shape;
import org.hhoverify.mesh.internal.geometry.Vectors;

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

    /** Each quadrangle cut into four triangles by its diagonals. The vertices keep their numbers. */
    Tiling crossed() {
        double[][] points = Arrays.copyOf(vertices, vertices.length + cells.length);
        List<int[]> triangles = new ArrayList<>();
        for (int c = 0; c < cells.length; c++) {
            double[][] x = Arrays.stream(cells[c]).mapToObj(v -> vertices[v]).toArray(double[][]::new);
            double near = Vectors.turn(x[0], x[1], x[3]);
            double far = Vectors.turn(x[2], x[3], x[1]);
            points[vertices.length + c] = Vectors.between(x[0], x[2], near / (near + far));
            for (int side = 0; side < 4; side++) {
                triangles.add(new int[] {cells[c][side], cells[c][(side + 1) % 4], vertices.length + c});
            }
        }
        return new Tiling(points, triangles);
    }

    /** Each quadrangle cut into two triangles by the diagonal from its first vertex. */
    Tiling halved() {
        List<int[]> triangles = new ArrayList<>();
        for (int[] cell : cells) {
            triangles.add(new int[] {cell[0], cell[1], cell[2]});
            triangles.add(new int[] {cell[0], cell[2], cell[3]});
        }
        return new Tiling(vertices, triangles);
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
