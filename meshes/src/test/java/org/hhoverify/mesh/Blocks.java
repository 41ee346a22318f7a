package org.hhoverify.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.format.StandardCell;
import org.hhoverify.mesh.io.Meshes;

/** Puts meshes side by side without telling them of each other, as a user who meshes blocks separately does. */
final class Blocks {
    private final List<double[]> vertices = new ArrayList<>();
    private final List<int[][]> cells = new ArrayList<>();

    /** Adds a family's mesh, scaled and then moved. */
    Blocks add(String spec, double scale, double... shift) {
        return add(
                spec,
                p -> IntStream.range(0, p.length)
                        .mapToDouble(i -> scale * p[i] + shift[i])
                        .toArray());
    }

    Blocks add(String spec, UnaryOperator<double[]> place) {
        Mesh mesh = Meshes.load(spec);
        int first = vertices.size();
        for (int v = 0; v < mesh.vertexCount(); v++) {
            vertices.add(place.apply(mesh.vertex(v)));
        }
        for (int c = 0; c < mesh.cellCount(); c++) {
            int[][] loops =
                    mesh.dimension() == 2 ? new int[][] {mesh.cellVertices(c)} : StandardCell.outwardFaces(mesh, c);
            cells.add(Arrays.stream(loops)
                    .map(loop -> Ids.map(loop, v -> v + first))
                    .toArray(int[][]::new));
        }
        return this;
    }

    Blocks map(UnaryOperator<double[]> place) {
        vertices.replaceAll(place);
        return this;
    }

    MeshBuilder builder() {
        double[][] points = vertices.toArray(double[][]::new);
        return points[0].length == 2
                ? MeshBuilder.polygons(
                        points, cells.stream().map(cell -> cell[0]).toArray(int[][]::new))
                : MeshBuilder.polyhedra(points, cells.toArray(int[][][]::new));
    }

    Mesh build() {
        return builder().build();
    }

    /** Turns a point by the angle in each coordinate plane in turn. */
    static double[] rotated(double[] point, double angle) {
        double[] p = point.clone();
        for (int i = 1; i < p.length; i++) {
            double first = Math.cos(angle) * p[i - 1] - Math.sin(angle) * p[i];
            p[i] = Math.sin(angle) * p[i - 1] + Math.cos(angle) * p[i];
            p[i - 1] = first;
        }
        return p;
    }

    static double[] inSinglePrecision(double[] point) {
        return Arrays.stream(point).map(x -> (float) x).toArray();
    }
}
