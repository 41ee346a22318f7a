package org.hhoverify.solver.internal.quadrature;

import java.util.ArrayList;
import java.util.List;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.internal.geometry.Triangulation;
import org.hipparchus.util.MathArrays;

/** Splits polygons into triangles and polyhedra into tetrahedra. A simplex is the array of its corners. */
final class Splitting {
    /** Relative to the cell's volume: a tetrahedron this small is flat but for round-off. */
    private static final double FLAT = 1e-15;

    private Splitting() {}

    static double[][] offsets(Mesh mesh, int[] vertices, double[] origin) {
        double[][] offsets = new double[vertices.length][];
        for (int i = 0; i < vertices.length; i++) {
            offsets[i] = mesh.vertex(vertices[i]);
            for (int axis = 0; axis < origin.length; axis++) {
                offsets[i][axis] -= origin[axis];
            }
        }
        return offsets;
    }

    static List<double[][]> polygon(double[][] loop) {
        List<double[][]> triangles = new ArrayList<>(loop.length - 2);
        for (int[] corners : Triangulation.of(loop)) {
            triangles.add(new double[][] {loop[corners[0]], loop[corners[1]], loop[corners[2]]});
        }
        return triangles;
    }

    /**
     * The cone from an apex over the boundary: from a vertex or the centroid, if one of them sees all of it. Otherwise
     * some tetrahedra count negative, which is still exact for polynomials, but puts points anywhere in the convex hull.
     */
    static List<double[][]> polyhedron(Mesh mesh, int cell, double[] origin) {
        List<double[][]> boundary = new ArrayList<>();
        for (int face : mesh.cellFaces(cell)) {
            for (double[][] t : polygon(offsets(mesh, mesh.faceVertices(face), origin))) {
                boundary.add(mesh.orientation(cell, face) > 0 ? t : new double[][] {t[0], t[2], t[1]});
            }
        }
        double flat = FLAT * mesh.cellMeasure(cell);
        for (double[] vertex : offsets(mesh, mesh.cellVertices(cell), origin)) {
            List<double[][]> cone = cone(vertex, boundary, flat);
            if (cone.stream().allMatch(tetrahedron -> measure(tetrahedron) > 0)) {
                return cone;
            }
        }
        return cone(MathArrays.ebeSubtract(mesh.cellCentroid(cell), origin), boundary, flat);
    }

    private static List<double[][]> cone(double[] apex, List<double[][]> boundary, double flat) {
        List<double[][]> cone = new ArrayList<>();
        for (double[][] base : boundary) {
            double[][] tetrahedron = {apex, base[0], base[1], base[2]};
            if (Math.abs(measure(tetrahedron)) > flat) {
                cone.add(tetrahedron);
            }
        }
        return cone;
    }

    /** Length, area, or signed volume. */
    static double measure(double[][] simplex) {
        double[] u = edge(simplex, 1);
        if (simplex.length == 2) {
            return length(u);
        }
        double[] v = edge(simplex, 2);
        double[] cross = {u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]};
        if (simplex.length == 3) {
            return length(cross) / 2;
        }
        double[] w = edge(simplex, 3);
        return (cross[0] * w[0] + cross[1] * w[1] + cross[2] * w[2]) / 6;
    }

    private static double[] edge(double[][] simplex, int corner) {
        double[] from = simplex[0];
        double[] to = simplex[corner];
        return new double[] {to[0] - from[0], to[1] - from[1], from.length == 3 ? to[2] - from[2] : 0};
    }

    private static double length(double[] v) {
        return Math.sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]);
    }
}
