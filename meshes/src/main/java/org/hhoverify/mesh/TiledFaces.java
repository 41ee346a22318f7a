package org.hhoverify.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.collect.IntList;
import org.hhoverify.mesh.internal.geometry.Facets;
import org.hhoverify.mesh.internal.geometry.Patch;
import org.hhoverify.mesh.internal.geometry.Polygons;
import org.hhoverify.mesh.internal.geometry.Vectors;

/** Joins nonmatching interfaces in 3D: a coarse face is replaced by the fine faces that tile it. */
final class TiledFaces {
    /** The tiles of a warped face lean a little. */
    private static final double FACING = -0.7;

    private TiledFaces() {}

    /** Returns whether anything was joined. */
    static boolean join(Draft draft, Boundary boundary) {
        Map<Integer, int[][]> tilings = new HashMap<>();
        int count = 0;
        for (int i = 0; i < boundary.size(); i++) {
            int[] tiles = tiles(boundary, i);
            // Two faces with one outline tile each other, and only one of them gives way.
            if (tiles.length > 0 && Arrays.stream(tiles).noneMatch(j -> tilings.containsKey(boundary.face(j)))) {
                tilings.put(
                        boundary.face(i),
                        Arrays.stream(tiles)
                                .mapToObj(j -> Ids.reversed(boundary.vertices(j)))
                                .toArray(int[][]::new));
                count += tiles.length;
            }
        }
        if (tilings.isEmpty()) {
            return false;
        }
        draft.replaceFaces(
                face -> tilings.getOrDefault(boundary.topology().faces.find(face), Draft.UNCHANGED));
        TJunctions.close(draft);
        draft.notes.add("Joined nonmatching interfaces: replaced "
                + Labels.count(tilings.size(), "coarse face", "coarse faces") + " by "
                + Labels.count(count, "fine face", "fine faces") + ".");
        return true;
    }

    /** The faces that lie within face i, if they cover it; else none. */
    private static int[] tiles(Boundary boundary, int i) {
        Patch coarse = boundary.patch(i);
        IntList found = new IntList();
        boundary.forEachNear(i, j -> {
            if (coarse.cosine(boundary.patch(j)) < FACING
                    && holds(coarse, boundary.patch(j), boundary.tolerance(i, j))) {
                found.add(j);
            }
        });
        int[] tiles = Ids.distinct(found.toArray());
        double uncovered = coarse.measure();
        double tolerance = boundary.tolerance(i, i);
        for (int j : tiles) {
            uncovered += boundary.patch(j).measure() * coarse.cosine(boundary.patch(j));
            tolerance = Math.min(tolerance, boundary.tolerance(i, j));
        }
        return Math.abs(uncovered) <= tolerance * Vectors.diameter(coarse.points()) ? tiles : new int[0];
    }

    private static boolean holds(Patch coarse, Patch fine, double tolerance) {
        double[][] loop = coarse.points();
        double thickness = Facets.warp(loop) + tolerance;
        double[][] outline = Facets.project(loop, loop);
        return Arrays.stream(fine.points()).allMatch(p -> Math.abs(coarse.height(p)) <= thickness)
                && Arrays.stream(Facets.project(loop, fine.points()))
                        .allMatch(p -> Polygons.depth(outline, p) >= -tolerance)
                && Polygons.depth(outline, Facets.project(loop, fine.innerPoint())[0]) > 0;
    }
}
