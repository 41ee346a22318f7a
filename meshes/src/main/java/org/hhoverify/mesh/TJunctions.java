package org.hhoverify.mesh;

import java.util.List;
import org.hhoverify.mesh.internal.collect.FaceIndex;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.geometry.BoxTree;
import org.hhoverify.mesh.internal.geometry.Facets;
import org.hhoverify.mesh.internal.geometry.Points;
import org.hhoverify.mesh.internal.geometry.Vectors;

/** Closes polyhedra in which a face runs past a vertex of its neighbours without listing it. */
final class TJunctions {
    /** A split in one cell can open its neighbour, so the splits spread in rounds. */
    private static final int ROUNDS = 16;

    private TJunctions() {}

    /** Returns the number of edges that were split. */
    static int close(Draft draft) {
        int count = 0;
        for (int round = 0; round < ROUNDS && draft.points().dimension() == 3; round++) {
            EdgeSplits splits = new EdgeSplits(draft);
            for (int c = 0; c < draft.cells().size(); c++) {
                int[][] faces = draft.cells().get(c);
                if (hasUnpairedEdges(faces)) {
                    offer(draft.points(), faces, splits);
                }
            }
            if (splits.edgeCount() == 0) {
                break;
            }
            splits.apply();
            count += splits.edgeCount();
        }
        return count;
    }

    /** A quick test, in which the hashes of paired edges cancel. */
    private static boolean hasUnpairedEdges(int[][] faces) {
        int parity = 0;
        for (int[] face : faces) {
            for (int i = 0; i < face.length; i++) {
                parity ^= FaceIndex.hash(face[i], face[(i + 1) % face.length]);
            }
        }
        return parity != 0;
    }

    private static void offer(Points points, int[][] faces, EdgeSplits splits) {
        double narrowest = Double.POSITIVE_INFINITY;
        for (double[][] face : points.get(faces)) {
            narrowest = Math.min(narrowest, Vectors.norm(Facets.areaVector(face)) / Vectors.diameter(face));
        }
        double tolerance = Boundary.TOUCHING * narrowest + points.rounding();
        List<int[]> open = new Shell(faces).openEdges();
        int[] ends = Ids.distinct(open.toArray(int[][]::new));
        BoxTree tree = new BoxTree(3, ends.length, i -> BoxTree.around(tolerance, points.get(ends[i])));
        for (int[] edge : open) {
            tree.forEachMeeting(BoxTree.around(0, points.get(edge)), i -> splits.offer(edge, ends[i], tolerance));
        }
    }
}
