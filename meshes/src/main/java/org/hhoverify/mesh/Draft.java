package org.hhoverify.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.hhoverify.mesh.internal.collect.FaceIndex;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.geometry.Points;

/** A mesh under repair. It remembers what became of each vertex and face, so that regions follow them. */
final class Draft {
    /** The pieces of a face that stays as it is. */
    static final int[][] UNCHANGED = {};

    final List<String> notes;

    private Points points;
    private Labels labels;
    private Cells cells;
    private final int[] survivors;
    private final FaceIndex replaced = new FaceIndex();
    private final Map<Integer, int[][]> replacements = new HashMap<>();

    Draft(Points points, Cells cells, Labels labels, List<String> notes) {
        this.points = points;
        this.cells = cells;
        this.labels = labels;
        this.notes = new ArrayList<>(notes);
        survivors = new int[points.size()];
        Arrays.setAll(survivors, v -> v);
    }

    Points points() {
        return points;
    }

    Labels labels() {
        return labels;
    }

    Cells cells() {
        return cells;
    }

    /** Checks each cell, turns it outward, and matches the faces. Returns those that found no match. */
    Boundary connect() {
        cells = CellCheck.outward(cells, points, labels);
        return new Boundary(points, new Topology(cells, labels));
    }

    /** Returns the number of the first new vertex. */
    int addVertices(List<double[]> added) {
        int first = points.size();
        double[][] all = new double[first + added.size()][];
        Arrays.setAll(all, v -> v < first ? points.get(v) : added.get(v - first));
        points = new Points(points.dimension(), all);
        IntFunction<String> known = labels.vertex();
        labels = new Labels(labels.source(), labels.cell(), v -> v < first ? known.apply(v) : "new");
        return first;
    }

    /** Replaces each vertex by the root of its set, and drops the faces that collapse. */
    void merge(UnionFind vertices) {
        Arrays.setAll(survivors, vertices::root);
        Cells old = cells;
        cells = new Cells(
                old.size(),
                c -> Arrays.stream(old.get(c))
                        .map(this::merged)
                        .filter(face -> face.length >= points.dimension())
                        .toArray(int[][]::new));
    }

    /** Replaces each face by its pieces. */
    void replaceFaces(Function<int[], int[][]> pieces) {
        Cells old = cells;
        cells = new Cells(old.size(), c -> {
            List<int[]> faces = new ArrayList<>();
            for (int[] face : old.get(c)) {
                int[][] parts = pieces.apply(face);
                if (parts.length == 0) {
                    faces.add(face);
                } else {
                    faces.addAll(Arrays.asList(parts));
                    replacements.put(replaced.add(face), parts);
                }
            }
            return faces.toArray(int[][]::new);
        });
    }

    /** Reports the faces that a face of the input has become. Returns false if it never was one. */
    boolean trace(int[] inputFace, Topology topology, IntConsumer found) {
        return Arrays.stream(inputFace).allMatch(v -> v >= 0 && v < survivors.length)
                && descend(merged(inputFace), topology, found);
    }

    private boolean descend(int[] face, Topology topology, IntConsumer found) {
        int f = topology.faces.find(face);
        if (f >= 0) {
            found.accept(f);
            return true;
        }
        int[][] parts = replacements.get(replaced.find(face));
        return parts != null && Arrays.stream(parts).allMatch(part -> descend(part, topology, found));
    }

    private int[] merged(int[] face) {
        return Ids.withoutRepeats(Ids.map(face, v -> survivors[v]));
    }
}
