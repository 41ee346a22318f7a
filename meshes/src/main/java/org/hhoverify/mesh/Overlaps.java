package org.hhoverify.mesh;

import java.util.Arrays;
import java.util.BitSet;
import org.hhoverify.mesh.MeshException.Kind;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.geometry.BoxTree;
import org.hhoverify.mesh.internal.geometry.Patch;
import org.hhoverify.mesh.internal.geometry.Polytopes;
import org.hhoverify.mesh.internal.geometry.Vectors;

/**
 * Refuses cells that overlap, and reports boundary that may have been meant as an interface. The number of cells over
 * a point is the winding number of the boundary about it, so the boundary alone needs to be examined.
 */
record Overlaps(Draft draft, Boundary boundary) {
    /** Relative to the cell's thickness: how far outside a face another cell is too near for an intended gap. */
    private static final double NARROW_GAP = 0.5;

    void check(boolean keepCracks) {
        BitSet cracks = new BitSet();
        for (int index = 0; index < boundary.size(); index++) {
            int i = index;
            boundary.forEachNear(i, j -> {
                if (j < i && touch(i, j)) {
                    if (!keepCracks) {
                        throw unjoined(i, j);
                    }
                    cracks.set(i);
                    cracks.set(j);
                }
            });
        }
        BitSet gaps = probe();
        gaps.andNot(cracks);
        if (!cracks.isEmpty()) {
            draft.notes.add("Kept " + cracks.cardinality() + " faces that touch as the sides of cracks.");
        }
        if (!gaps.isEmpty()) {
            draft.notes.add("Left as boundary " + Labels.count(gaps.cardinality(), "face", "faces")
                    + " with another cell across a narrow gap, first at " + name(gaps.nextSetBit(0))
                    + ". If that is an interface, make its two sides coincide.");
        }
        notePieces();
    }

    /** Whether two faces are in contact. Throws if they cross, or lie on each other and look the same way. */
    private boolean touch(int i, int j) {
        Patch first = boundary.patch(i);
        Patch second = boundary.patch(j);
        double tolerance = boundary.tolerance(i, j);
        boolean coincide = first.coincides(second, tolerance);
        if (coincide ? first.cosine(second) > 0 : first.crosses(second, tolerance)) {
            throw overlap(i, boundary.cell(j));
        }
        return coincide;
    }

    /** Looks for other cells just inside and just outside each face. Returns the faces with a cell outside. */
    private BitSet probe() {
        double[][] probes = new double[2 * boundary.size()][];
        Arrays.setAll(probes, p -> probe(p / 2, p % 2 == 0));
        BoxTree tree = new BoxTree(draft.points().dimension(), probes.length, p -> BoxTree.around(0, probes[p]));
        BitSet gaps = new BitSet();
        for (int index = 0; index < draft.cells().size(); index++) {
            int c = index;
            tree.forEachMeeting(
                    BoxTree.around(
                            0, draft.points().get(Ids.distinct(draft.cells().get(c)))),
                    p -> {
                        int owner = boundary.cell(p / 2);
                        if (c == owner || !contains(c, probes[p])) {
                            return;
                        }
                        if (p % 2 == 1) {
                            gaps.set(p / 2);
                        } else if (contains(owner, probes[p])) {
                            throw overlap(p / 2, c);
                        }
                    });
        }
        return gaps;
    }

    private double[] probe(int i, boolean inside) {
        Patch patch = boundary.patch(i);
        double size = Math.min(boundary.thickness(i), Vectors.diameter(patch.points()) / 2);
        double offset = inside ? -2 * (Boundary.TOUCHING * size + draft.points().rounding()) : NARROW_GAP * size;
        return Vectors.plus(patch.innerPoint(), offset, patch.normal());
    }

    private boolean contains(int cell, double[] point) {
        return Polytopes.contains(draft.points().get(draft.cells().get(cell)), point);
    }

    private void notePieces() {
        Topology topology = boundary.topology();
        int pieces = draft.cells().size();
        UnionFind cells = new UnionFind(pieces);
        for (int f = 0; f < topology.faces.size(); f++) {
            if (topology.neighbours.get(f) >= 0 && cells.join(topology.owners.get(f), topology.neighbours.get(f))) {
                pieces--;
            }
        }
        if (pieces > 1) {
            draft.notes.add("The mesh is in " + pieces + " pieces that share no face.");
        }
    }

    private MeshException overlap(int i, int other) {
        return draft.labels()
                .atCell(
                        Kind.OVERLAP,
                        boundary.cell(i),
                        "it overlaps " + draft.labels().cell().apply(other) + " at its face "
                                + draft.labels().vertices(boundary.vertices(i)));
    }

    private MeshException unjoined(int i, int j) {
        return draft.labels()
                .atCell(
                        Kind.NONMATCHING,
                        boundary.cell(i),
                        "its face " + draft.labels().vertices(boundary.vertices(i)) + " lies on a face of " + name(j)
                                + ", and the two cannot be joined; make the interface match, or keep it as a crack with --keep-cracks");
    }

    private String name(int i) {
        return draft.labels().cell().apply(boundary.cell(i));
    }
}
