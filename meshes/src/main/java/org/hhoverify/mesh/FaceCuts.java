package org.hhoverify.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.collect.IntList;
import org.hhoverify.mesh.internal.geometry.Facets;
import org.hhoverify.mesh.internal.geometry.Points;
import org.hhoverify.mesh.internal.geometry.Polygons;
import org.hhoverify.mesh.internal.geometry.Vectors;

/** One face in space, and the pieces that edges in its plane cut it into. Edges meet at their ends only. */
final class FaceCuts {
    private record Arrow(int from, int to) {}

    private final Points points;
    private final int[] face;
    private final double[][] plane;
    /** The outline counter-clockwise, and each cut in both directions: every arrow has one piece on its left. */
    private final Set<Arrow> arrows = new LinkedHashSet<>();

    private final Map<Integer, List<Arrow>> leaving = new HashMap<>();

    FaceCuts(Points points, int[] face) {
        this.points = points;
        this.face = face;
        plane = points.get(face);
        for (int[] edge : Ids.edges(face)) {
            add(new Arrow(edge[0], edge[1]));
        }
    }

    /** Takes those edges of a loop that run inside the face. */
    void cutAlong(int[] loop) {
        double[][] outline = flat(face);
        for (int[] edge : Ids.edges(loop)) {
            Arrow there = new Arrow(edge[0], edge[1]);
            Arrow back = new Arrow(edge[1], edge[0]);
            double[][] ends = flat(edge);
            if (!arrows.contains(there)
                    && !arrows.contains(back)
                    && Polygons.depth(outline, Vectors.between(ends[0], ends[1], 0.5)) > 0) {
                add(there);
                add(back);
            }
        }
    }

    /** The pieces, turned as the face is. The face stays whole if a piece would have a hole. */
    int[][] pieces() {
        List<int[]> pieces = new ArrayList<>();
        Set<Arrow> unused = new LinkedHashSet<>(arrows);
        while (!unused.isEmpty()) {
            IntList loop = new IntList();
            for (Arrow arrow = unused.iterator().next(); unused.remove(arrow); arrow = sharpestLeft(arrow)) {
                loop.add(arrow.from());
            }
            int[] piece = loop.toArray();
            if (Ids.distinct(piece).length < piece.length || !(Polygons.area(flat(piece)) > 0)) {
                return Draft.UNCHANGED;
            }
            pieces.add(piece);
        }
        return pieces.size() == 1 ? Draft.UNCHANGED : pieces.toArray(int[][]::new);
    }

    private Arrow sharpestLeft(Arrow arrow) {
        Arrow best = new Arrow(arrow.to(), arrow.from());
        double largest = Double.NEGATIVE_INFINITY;
        for (Arrow next : leaving.getOrDefault(arrow.to(), List.of())) {
            double[][] p = flat(arrow.from(), arrow.to(), next.to());
            double turn = Math.atan2(
                    Vectors.turn(p[0], p[1], p[2]), Vectors.dot(Vectors.minus(p[1], p[0]), Vectors.minus(p[2], p[1])));
            if (next.to() != arrow.from() && turn > largest) {
                best = next;
                largest = turn;
            }
        }
        return best;
    }

    private void add(Arrow arrow) {
        arrows.add(arrow);
        leaving.computeIfAbsent(arrow.from(), unused -> new ArrayList<>()).add(arrow);
    }

    private double[][] flat(int... vertices) {
        return Facets.project(plane, points.get(vertices));
    }
}
