package org.hhoverify.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.hhoverify.mesh.MeshException.Kind;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.geometry.Points;

/** The arrays given to a builder, checked for what needs no geometry. */
final class Input {
    /** The most faces or vertices of one cell. The checks of a cell take quadratic time. */
    private static final int LARGEST_CELL = 10_000;
    /** Squares of areas must neither overflow nor underflow. */
    private static final double LARGEST_COORDINATE = 1e50;

    private final int dimension;
    private final double[][] vertices;
    private final int cellCount;
    private final IntFunction<int[][]> faces;

    Input(int dimension, double[][] vertices, int cellCount, IntFunction<int[][]> faces) {
        this.dimension = dimension;
        this.vertices = vertices;
        this.cellCount = cellCount;
        this.faces = faces;
    }

    Points points(Cells cells, List<int[]> regionFaces, Labels labels) {
        // An unused vertex may be anywhere, and must not set the scale of the rounding.
        double[][] used = new double[vertices.length][];
        Arrays.fill(used, new double[dimension]);
        for (int c = 0; c < cells.size(); c++) {
            for (int[] face : cells.get(c)) {
                for (int v : face) {
                    used[v] = vertices[v];
                }
            }
        }
        for (int[] face : regionFaces) {
            for (int v : face) {
                used[v] = vertices[v];
            }
        }
        for (int v = 0; v < used.length; v++) {
            requirePoint(v, used[v], labels);
        }
        return new Points(dimension, used);
    }

    boolean hasVertices(int[] face) {
        return face.length <= LARGEST_CELL && Arrays.stream(face).allMatch(v -> v >= 0 && v < vertices.length);
    }

    Cells cells(Labels labels) {
        if (cellCount == 0) {
            throw labels.at(Kind.MALFORMED, "", "the mesh has no cells");
        }
        return new Cells(cellCount, c -> cell(c, labels));
    }

    private int[][] cell(int c, Labels labels) {
        int[][] loops = faces.apply(c);
        int[] ids = Ids.distinct(loops);
        if (loops.length > LARGEST_CELL || ids.length > LARGEST_CELL) {
            throw labels.atCell(Kind.TOO_LARGE, c, "it has more than " + LARGEST_CELL + " faces or vertices");
        }
        for (int v : ids) {
            if (v < 0 || v >= vertices.length) {
                throw labels.atCell(
                        Kind.MISSING_VERTEX,
                        c,
                        "there is no vertex " + labels.vertex().apply(v));
            }
        }
        // Solvers store a triangle as a quadrangle, or a prism as a hexahedron, by repeating vertices.
        int[][] kept = new int[loops.length][];
        int count = 0;
        for (int[] loop : loops) {
            int[] face = Ids.withoutRepeats(loop);
            if (face.length > LARGEST_CELL) {
                throw labels.atCell(Kind.TOO_LARGE, c, "a face has more than " + LARGEST_CELL + " vertices");
            }
            if (face.length >= dimension) {
                kept[count++] = face;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    private void requirePoint(int v, double[] point, Labels labels) {
        if (point.length != dimension) {
            throw refuse(v, labels, "it has " + point.length + " coordinates, not " + dimension);
        }
        for (double coordinate : point) {
            if (!(Math.abs(coordinate) <= LARGEST_COORDINATE)) {
                throw refuse(v, labels, "the coordinate " + coordinate + " is not a number between -1e50 and 1e50");
            }
        }
    }

    private static MeshException refuse(int v, Labels labels, String cause) {
        return labels.at(Kind.BAD_COORDINATE, "vertex " + labels.vertex().apply(v), cause);
    }
}
