package org.hhoverify.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.collect.IntList;
import org.hhoverify.mesh.internal.geometry.Vectors;

/** Vertices to insert into edges, in every cell that has the edge. */
final class EdgeSplits {
    private record Edge(int low, int high) {
        static Edge of(int[] ends) {
            return new Edge(Math.min(ends[0], ends[1]), Math.max(ends[0], ends[1]));
        }
    }

    private final Draft draft;
    /** The vertices on each edge, by their parameter from its low end. */
    private final Map<Edge, NavigableMap<Double, Integer>> inserts = new HashMap<>();

    private final Set<Integer> vertices = new HashSet<>();

    EdgeSplits(Draft draft) {
        this.draft = draft;
    }

    /** Takes the vertex if it is between the ends of the edge, and within the tolerance of it. */
    void offer(int[] ends, int vertex, double tolerance) {
        Edge edge = Edge.of(ends);
        double[] a = draft.points().get(edge.low());
        double[] b = draft.points().get(edge.high());
        double[] point = draft.points().get(vertex);
        double t = Vectors.parameter(point, a, b);
        if (Math.min(t, 1 - t) * Vectors.distance(a, b) > draft.points().rounding()
                && Vectors.distanceToSegment(point, a, b) <= tolerance) {
            inserts.computeIfAbsent(edge, unused -> new TreeMap<>()).putIfAbsent(t, vertex);
            vertices.add(vertex);
        }
    }

    int edgeCount() {
        return inserts.size();
    }

    int vertexCount() {
        return vertices.size();
    }

    void apply() {
        draft.replaceFaces(face -> {
            IntList loop = new IntList();
            int[][] edges = Ids.edges(face);
            if (draft.points().dimension() == 2) {
                loop.addAll(path(face));
                loop.add(face[1]);
                return loop.size() == 2 ? Draft.UNCHANGED : Arrays.copyOf(Ids.edges(loop.toArray()), loop.size() - 1);
            }
            for (int[] edge : edges) {
                loop.addAll(path(edge));
            }
            return loop.size() == face.length ? Draft.UNCHANGED : new int[][] {loop.toArray()};
        });
    }

    /** The first end of an edge, then the vertices on the way to the second. */
    private int[] path(int[] ends) {
        NavigableMap<Double, Integer> between = inserts.get(Edge.of(ends));
        if (between == null) {
            return new int[] {ends[0]};
        }
        IntList path = new IntList();
        path.add(ends[0]);
        (ends[0] < ends[1] ? between : between.descendingMap()).values().forEach(path::add);
        return path.toArray();
    }
}
