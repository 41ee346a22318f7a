package org.example;

import java.util.Arrays;
import org.hhoverify.mesh.Mesh;

/** The shape functions of a triangle. Local unknown i is component i % 2 at corner i / 2. */
final class Triangle {
    private final int[] vertices;
    private final double[][] corners;
    private final double area;

    Triangle(Mesh mesh, int cell) {
        vertices = mesh.cellVertices(cell);
        corners = Arrays.stream(vertices).mapToObj(mesh::vertex).toArray(double[][]::new);
        area = mesh.cellMeasure(cell);
    }

    int unknown(int i) {
        return 2 * vertices[i / 2] + i % 2;
    }

    double shape(int corner, double[] x) {
        double[] g = gradient(corner);
        return 1 + g[0] * (x[0] - corners[corner][0]) + g[1] * (x[1] - corners[corner][1]);
    }

    /** The corners run counter-clockwise. */
    double[] gradient(int corner) {
        double[] next = corners[(corner + 1) % 3];
        double[] last = corners[(corner + 2) % 3];
        return new double[] {(next[1] - last[1]) / (2 * area), (last[0] - next[0]) / (2 * area)};
    }

    /** The strain of a local unknown in Mandel's notation: xx, yy, √2 xy. */
    double[] strain(int i) {
        double[] g = gradient(i / 2);
        return i % 2 == 0 ? new double[] {g[0], 0, g[1] / Math.sqrt(2)} : new double[] {0, g[1], g[0] / Math.sqrt(2)};
    }

    /** Barycentric (2/3, 1/6, 1/6) and its turns. */
    double[] quadraturePoint(int q) {
        double[] x = new double[2];
        Arrays.setAll(x, c -> corners[q][c] / 2 + (corners[0][c] + corners[1][c] + corners[2][c]) / 6);
        return x;
    }
}
