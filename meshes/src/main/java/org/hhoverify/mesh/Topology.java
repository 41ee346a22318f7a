package org.hhoverify.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hhoverify.mesh.MeshException.Kind;
import org.hhoverify.mesh.internal.collect.FaceIndex;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.collect.IntList;
import org.hhoverify.mesh.internal.collect.Rows;

/** Cells joined by the faces that they share. A face belongs to its first cell, and looks out of it. */
final class Topology {
    final FaceIndex faces = new FaceIndex();
    final Rows cellFaces = new Rows();
    final IntList owners = new IntList();
    final IntList neighbours = new IntList();

    /** Matches the faces of outward-oriented cells by their vertices. */
    Topology(Cells cells, Labels labels) {
        MeshException fold = null;
        for (int c = 0; c < cells.size(); c++) {
            int[][] loops = cells.get(c);
            int[] ids = new int[loops.length];
            for (int i = 0; i < loops.length; i++) {
                int f = faces.add(loops[i]);
                ids[i] = f;
                if (f == owners.size()) {
                    owners.add(c);
                    neighbours.add(-1);
                    continue;
                }
                share(f, c, labels);
                // A third cell on the face explains a fold better, so the fold waits.
                if (fold == null && !areOpposite(face(f), loops[i])) {
                    fold = labels.atCell(
                            Kind.OVERLAP,
                            c,
                            "it overlaps " + labels.cell().apply(owners.get(f))
                                    + ": they are not on opposite sides of their face " + labels.vertices(loops[i]));
                }
            }
            cellFaces.add(ids);
        }
        if (fold != null) {
            throw fold;
        }
    }

    int[] face(int f) {
        return faces.rows().get(f);
    }

    int[] boundary() {
        return IntStream.range(0, faces.size())
                .filter(f -> neighbours.get(f) < 0)
                .toArray();
    }

    /** The faces of a cell, each looking out of it. */
    int[][] outwardFaces(int cell) {
        int[] ids = cellFaces.get(cell);
        int[][] loops = new int[ids.length][];
        Arrays.setAll(loops, i -> owners.get(ids[i]) == cell ? face(ids[i]) : Ids.reversed(face(ids[i])));
        return loops;
    }

    private void share(int f, int cell, Labels labels) {
        if (owners.get(f) == cell) {
            throw labels.atCell(Kind.SELF_INTERSECTION, cell, "it has the face " + labels.vertices(face(f)) + " twice");
        }
        if (neighbours.get(f) >= 0) {
            throw labels.atCell(
                    Kind.NON_MANIFOLD,
                    cell,
                    "its face " + labels.vertices(face(f)) + " has three cells; the others are "
                            + labels.cell().apply(owners.get(f)) + " and "
                            + labels.cell().apply(neighbours.get(f)));
        }
        neighbours.set(f, cell);
    }

    private static boolean areOpposite(int[] first, int[] second) {
        int n = first.length;
        int start = Ids.indexOf(second, first[0]);
        for (int i = 1; i < n; i++) {
            if (first[i] != second[(start + n - i) % n]) {
                return false;
            }
        }
        return n > 2 || start == 1;
    }
}
