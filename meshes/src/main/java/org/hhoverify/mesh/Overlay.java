package org.hhoverify.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.hhoverify.mesh.internal.collect.FaceIndex;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.geometry.Facets;
import org.hhoverify.mesh.internal.geometry.Polygons;
import org.hhoverify.mesh.internal.geometry.Vectors;

/**
 * Joins plane interfaces in 3D whose two sides were meshed without regard to each other. The edges of each side first
 * take the other side's vertices, then the points where they cross its edges; then they cut the other side's faces.
 */
final class Overlay {
    private static final double FACING = -0.99;

    private final Draft draft;
    private Boundary boundary;
    private BitSet touching;

    private Overlay(Draft draft, Boundary boundary) {
        this.draft = draft;
        this.boundary = boundary;
        touching = boundary.facesInContact();
    }

    /** Returns whether the draft has changed. Faces that cannot be cut stay in contact. */
    static boolean join(Draft draft, Boundary boundary) {
        Overlay overlay = new Overlay(draft, boundary);
        int count = overlay.touching.cardinality();
        if (count == 0) {
            return false;
        }
        overlay.shareVertices();
        int added = overlay.shareCrossings();
        overlay.cutFaces();
        draft.notes.add("Joined nonmatching interfaces: cut " + count + " faces along each other's edges, with "
                + Labels.count(added, "new vertex", "new vertices") + ".");
        return true;
    }

    private void shareVertices() {
        EdgeSplits splits = new EdgeSplits(draft);
        forEachPair((i, j) -> {
            for (int[] edge : Ids.edges(boundary.vertices(i))) {
                for (int vertex : boundary.vertices(j)) {
                    if (Ids.indexOf(boundary.vertices(i), vertex) < 0) {
                        splits.offer(edge, vertex, boundary.tolerance(i, j));
                    }
                }
            }
        });
        apply(splits);
    }

    private int shareCrossings() {
        FaceIndex crossings = new FaceIndex();
        List<double[]> points = new ArrayList<>();
        forEachPair((i, j) -> {
            int[] first = boundary.vertices(i);
            int[] second = boundary.vertices(j);
            double[][] plane = boundary.patch(i).points();
            double[][] p = Facets.project(plane, plane);
            double[][] q = Facets.project(plane, boundary.patch(j).points());
            for (int a = 0; a < p.length; a++) {
                for (int c = 0; c < q.length; c++) {
                    int b = (a + 1) % p.length;
                    int d = (c + 1) % q.length;
                    if (Polygons.cross(p[a], p[b], q[c], q[d], 0)
                            && crossings.add(new int[] {first[a], first[b], second[c], second[d]}) == points.size()) {
                        double height = Vectors.turn(q[c], q[d], p[a]);
                        points.add(Vectors.between(
                                plane[a], plane[b], height / (height - Vectors.turn(q[c], q[d], p[b]))));
                    }
                }
            }
        });
        int firstNew = draft.addVertices(points);
        EdgeSplits splits = new EdgeSplits(draft);
        for (int k = 0; k < points.size(); k++) {
            int[] ends = crossings.rows().get(k);
            splits.offer(Arrays.copyOf(ends, 2), firstNew + k, Double.POSITIVE_INFINITY);
            splits.offer(Arrays.copyOfRange(ends, 2, 4), firstNew + k, Double.POSITIVE_INFINITY);
        }
        apply(splits);
        return points.size();
    }

    private void cutFaces() {
        Map<Integer, FaceCuts> cuts = new HashMap<>();
        forEachPair((i, j) -> cuts.computeIfAbsent(
                        boundary.face(i), f -> new FaceCuts(draft.points(), boundary.vertices(i)))
                .cutAlong(boundary.vertices(j)));
        draft.replaceFaces(face -> {
            FaceCuts cut = cuts.get(boundary.topology().faces.find(face));
            return cut == null ? Draft.UNCHANGED : cut.pieces();
        });
    }

    private void apply(EdgeSplits splits) {
        if (splits.edgeCount() > 0) {
            splits.apply();
            boundary = draft.connect();
            touching = boundary.facesInContact();
        }
    }

    /** Visits, in both orders, the nearby faces on opposite sides of an interface. */
    private void forEachPair(BiConsumer<Integer, Integer> action) {
        touching.stream()
                .forEach(i -> boundary.forEachNear(i, j -> {
                    if (touching.get(j)
                            && boundary.patch(i).cosine(boundary.patch(j)) < FACING
                            && boundary.patch(i).isLevelWith(boundary.patch(j), boundary.tolerance(i, j))) {
                        action.accept(i, j);
                    }
                }));
    }
}
