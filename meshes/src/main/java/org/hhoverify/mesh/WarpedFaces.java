package org.hhoverify.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.geometry.Facets;
import org.hhoverify.mesh.internal.geometry.Polytopes;
import org.hhoverify.mesh.internal.geometry.Triangulation;
import org.hhoverify.mesh.internal.geometry.Vectors;

/** Splits the faces that are not planar into triangles, the same for both of their cells. */
final class WarpedFaces {
    /** Relative to the face's diameter. A warp enters the solution's error at first order, so it is round-off only. */
    private static final double PLANAR = 1e-12;
    /**
     * Relative to the thickness of the face's cells. Beyond this warp a diagonal may cut through another face of a
     * sound hexahedron, so a quadrangle is split at its centre, which lies on its bilinear surface.
     */
    private static final double SLIGHT = 0.02;

    private final Draft draft;
    private final Topology topology;
    private final Map<Integer, int[][]> triangles = new HashMap<>();
    private final List<double[]> centres = new ArrayList<>();
    private double worst;

    private WarpedFaces(Draft draft, Topology topology) {
        this.draft = draft;
        this.topology = topology;
    }

    /** Returns whether any face was split. */
    static boolean split(Draft draft, Topology topology) {
        WarpedFaces found = new WarpedFaces(draft, topology);
        for (int f = 0; f < topology.faces.size(); f++) {
            found.examine(f);
        }
        if (found.triangles.isEmpty()) {
            return false;
        }
        draft.addVertices(found.centres);
        draft.replaceFaces(face -> found.triangles.getOrDefault(topology.faces.find(face), Draft.UNCHANGED));
        draft.notes.add(String.format(
                Locale.ROOT,
                "Split %s into triangles; the largest warp was %.1e of the face's diameter.",
                Labels.count(found.triangles.size(), "non-planar face", "non-planar faces"),
                found.worst));
        return true;
    }

    private void examine(int f) {
        int[] face = topology.face(f);
        if (face.length == 3) {
            return;
        }
        double[][] corners = draft.points().get(face);
        double warp = Facets.warp(corners);
        double diameter = Vectors.diameter(corners);
        if (warp <= PLANAR * diameter + draft.points().rounding()) {
            return;
        }
        worst = Math.max(worst, warp / diameter);
        if (face.length == 4 && warp > SLIGHT * thickness(f) && seesEverySide(centre(corners), corners)) {
            int apex = draft.points().size() + centres.size();
            centres.add(centre(corners));
            triangles.put(
                    f,
                    Arrays.stream(Ids.edges(face))
                            .map(side -> new int[] {side[0], side[1], apex})
                            .toArray(int[][]::new));
        } else {
            // A sliver at a hanging vertex would give two faces of one cell the same diagonal.
            int[][] positions = Triangulation.of(corners, Boundary.TOUCHING);
            triangles.put(
                    f,
                    Arrays.stream(positions)
                            .map(triangle -> Ids.pick(face, triangle))
                            .toArray(int[][]::new));
        }
    }

    private double thickness(int f) {
        double owner = Polytopes.thickness(draft.points().get(draft.cells().get(topology.owners.get(f))));
        int neighbour = topology.neighbours.get(f);
        return neighbour < 0
                ? owner
                : Math.min(
                        owner,
                        Polytopes.thickness(draft.points().get(draft.cells().get(neighbour))));
    }

    private static double[] centre(double[][] corners) {
        return Vectors.between(
                Vectors.between(corners[0], corners[1], 0.5), Vectors.between(corners[2], corners[3], 0.5), 0.5);
    }

    private static boolean seesEverySide(double[] centre, double[][] corners) {
        double[] area = Facets.areaVector(corners);
        for (int i = 0; i < corners.length; i++) {
            double[] part = Facets.areaVector(new double[][] {corners[i], corners[(i + 1) % corners.length], centre});
            if (Vectors.dot(part, area) <= Boundary.TOUCHING * Vectors.dot(area, area)) {
                return false;
            }
        }
        return true;
    }
}
