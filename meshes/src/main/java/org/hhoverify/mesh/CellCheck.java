package org.hhoverify.mesh;

import java.util.Arrays;
import java.util.List;
import org.hhoverify.mesh.MeshException.Kind;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.geometry.Facets;
import org.hhoverify.mesh.internal.geometry.Points;
import org.hhoverify.mesh.internal.geometry.Polygons;
import org.hhoverify.mesh.internal.geometry.Polytopes;
import org.hhoverify.mesh.internal.geometry.Vectors;

/** Refuses a cell that is not a closed, simple polytope of positive measure, and turns its faces outward. */
record CellCheck(Points points, Labels labels, int cell) {
    /** Relative to the diameter: what is thinner than this has no measure. */
    private static final double FLAT = 1e-13;

    static Cells outward(Cells cells, Points points, Labels labels) {
        return new Cells(cells.size(), c -> {
            CellCheck check = new CellCheck(points, labels, c);
            return points.dimension() == 2 ? check.polygon(Cells.loop(cells.get(c))) : check.polyhedron(cells.get(c));
        });
    }

    private int[][] polygon(int[] loop) {
        double[][] corners = points.get(loop);
        requireSimple(loop, corners);
        return Ids.edges(Polygons.area(corners) > 0 ? loop : Ids.reversed(loop));
    }

    private int[][] polyhedron(int[][] faces) {
        if (faces.length == 0) {
            throw labels.atCell(Kind.ZERO_MEASURE, cell, "it has zero volume: it has no face with three vertices");
        }
        for (int[] face : faces) {
            requireSimple(face, points.get(face));
        }
        Shell shell = new Shell(faces);
        requireNone(shell.openEdges(), Kind.OPEN_CELL, "the polyhedron is open: only one face has the edge ");
        requireNone(shell.branchingEdges(), Kind.NON_MANIFOLD, "more than two of its faces have the edge ");
        int[][] turned = shell.consistentFaces();
        if (turned.length == 0) {
            throw labels.atCell(Kind.NON_MANIFOLD, cell, "its faces do not form one two-sided surface");
        }
        double[][][] corners = points.get(turned);
        double volume = Polytopes.measure(corners);
        double surface = Polytopes.surface(corners);
        if (!(Math.abs(volume) > surface * resolution(Math.sqrt(surface)))) {
            throw labels.atCell(Kind.ZERO_MEASURE, cell, "it has zero volume");
        }
        return volume > 0 ? turned : Arrays.stream(turned).map(Ids::reversed).toArray(int[][]::new);
    }

    private void requireSimple(int[] loop, double[][] corners) {
        if (loop.length < 3) {
            throw refuse(Kind.ZERO_MEASURE, loop, "has zero area: it has fewer than three distinct vertices");
        }
        double diameter = Vectors.diameter(corners);
        double tolerance = resolution(diameter);
        boolean inSpace = points.dimension() == 3;
        double area = inSpace ? Vectors.norm(Facets.areaVector(corners)) : Math.abs(Polygons.area(corners));
        boolean flat = !(area > diameter * tolerance);
        if (flat && isStraight(corners, 4 * tolerance)) {
            throw refuse(Kind.ZERO_MEASURE, loop, "has zero area");
        }
        // A loop that is not straight and has no area is a figure of eight.
        if (flat
                || (loop.length > 3
                        && Polygons.touchesItself(inSpace ? Facets.project(corners, corners) : corners, tolerance))) {
            throw refuse(Kind.SELF_INTERSECTION, loop, "intersects itself");
        }
    }

    private static boolean isStraight(double[][] corners, double tolerance) {
        double[] a = furthest(corners, corners[0]);
        double[] b = furthest(corners, a);
        return Arrays.stream(corners).noneMatch(p -> Vectors.distanceToSegment(p, a, b) > tolerance);
    }

    private static double[] furthest(double[][] corners, double[] from) {
        double[] best = from;
        for (double[] corner : corners) {
            best = Vectors.distance(corner, from) > Vectors.distance(best, from) ? corner : best;
        }
        return best;
    }

    private double resolution(double size) {
        return FLAT * size + points.rounding() / 8;
    }

    private void requireNone(List<int[]> edges, Kind kind, String cause) {
        if (!edges.isEmpty()) {
            throw labels.atCell(kind, cell, cause + labels.vertices(edges.get(0)));
        }
    }

    private MeshException refuse(Kind kind, int[] loop, String cause) {
        String subject = points.dimension() == 2 ? "the polygon " : "its face ";
        return labels.atCell(kind, cell, subject + labels.vertices(loop) + " " + cause);
    }
}
