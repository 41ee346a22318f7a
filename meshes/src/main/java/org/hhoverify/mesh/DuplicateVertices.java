package org.hhoverify.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.geometry.BoxTree;
import org.hhoverify.mesh.internal.geometry.Points;
import org.hhoverify.mesh.internal.geometry.Vectors;

/** Merges vertices that are far nearer to each other than either is to the other vertices of its cells. */
final class DuplicateVertices {
    private DuplicateVertices() {}

    /** The faces of regions take part, since a file may give them vertices of their own. */
    static void merge(Draft draft, List<int[]> regionFaces) {
        Points points = draft.points();
        double[] reach = reaches(draft, regionFaces);
        int[] used = IntStream.range(0, reach.length).filter(v -> reach[v] >= 0).toArray();
        BoxTree tree = new BoxTree(points.dimension(), used.length, i -> BoxTree.around(0, points.get(used[i])));
        UnionFind sets = new UnionFind(points.size());
        for (int v : used) {
            if (sets.root(v) == v) {
                double[] point = points.get(v);
                tree.forEachMeeting(BoxTree.around(reach[v], point), i -> {
                    if (Vectors.distance(point, points.get(used[i])) <= Math.min(reach[v], reach[used[i]])) {
                        sets.join(v, used[i]);
                    }
                });
            }
        }
        int merged = (int) Arrays.stream(used).filter(v -> sets.root(v) != v).count();
        if (merged > 0) {
            draft.merge(sets);
            draft.notes.add("Merged " + Labels.count(merged, "duplicated vertex", "duplicated vertices") + ".");
        }
    }

    /** How far a copy of each vertex may be from it; -1 for a vertex that is not used. */
    private static double[] reaches(Draft draft, List<int[]> regionFaces) {
        double rounding = draft.points().rounding();
        double[] reach = new double[draft.points().size()];
        Arrays.fill(reach, -1);
        int cells = draft.cells().size();
        for (int c = 0; c < cells + regionFaces.size(); c++) {
            int[] ids = c < cells ? Ids.distinct(draft.cells().get(c)) : regionFaces.get(c - cells);
            double[][] corners = draft.points().get(ids);
            for (int i = 0; i < ids.length; i++) {
                double here = Boundary.TOUCHING * spacing(corners, corners[i], rounding) + rounding;
                reach[ids[i]] = reach[ids[i]] < 0 ? here : Math.min(reach[ids[i]], here);
            }
        }
        return reach;
    }

    /** The distance to the nearest corner that is not a copy, or 0. */
    private static double spacing(double[][] corners, double[] from, double rounding) {
        double nearest = 0;
        for (double[] corner : corners) {
            double squared = Vectors.squaredDistance(corner, from);
            if (squared > rounding * rounding && (nearest == 0 || squared < nearest)) {
                nearest = squared;
            }
        }
        return Math.sqrt(nearest);
    }
}
