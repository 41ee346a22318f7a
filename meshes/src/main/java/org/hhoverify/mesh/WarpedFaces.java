package org.hhoverify.mesh;

import java.util.Arrays;
import java.util.Locale;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.geometry.Facets;
import org.hhoverify.mesh.internal.geometry.Triangulation;
import org.hhoverify.mesh.internal.geometry.Vectors;

/** Splits the faces that are not planar into triangles, the same for both of their cells. */
final class WarpedFaces {
    /** Relative to the face's diameter. A warp enters the solution's error at first order, so it is round-off only. */
    private static final double PLANAR = 1e-12;

    private WarpedFaces() {}

    /** Returns whether any face was split. */
    static boolean split(Draft draft, Topology topology) {
        int[][][] triangles = new int[topology.faces.size()][][];
        int count = 0;
        double worst = 0;
        for (int f = 0; f < triangles.length; f++) {
            int[] face = topology.face(f);
            triangles[f] = Draft.UNCHANGED;
            if (face.length > 3) {
                double[][] corners = draft.points.get(face);
                double warp = Facets.warp(corners);
                double diameter = Vectors.diameter(corners);
                if (warp > PLANAR * diameter + draft.points.rounding()) {
                    triangles[f] = Arrays.stream(Triangulation.of(corners))
                            .map(triangle -> Ids.pick(face, triangle))
                            .toArray(int[][]::new);
                    worst = Math.max(worst, warp / diameter);
                    count++;
                }
            }
        }
        if (count > 0) {
            draft.replaceFaces(face -> triangles[topology.faces.find(face)]);
            draft.notes.add(String.format(
                    Locale.ROOT,
                    "Split %s into triangles; the largest warp was %.1e of the face's diameter.",
                    Labels.count(count, "non-planar face", "non-planar faces"),
                    worst));
        }
        return count > 0;
    }
}
