package org.hhoverify.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.hhoverify.mesh.internal.geometry.BoxTree;
import org.hhoverify.mesh.internal.geometry.Patch;
import org.hhoverify.mesh.internal.geometry.Points;
import org.hhoverify.mesh.internal.geometry.Polytopes;

/** The faces with one cell, numbered from 0 and indexed by position. */
final class Boundary {
    /**
     * Relative to the thickness of the thinner cell: faces this near touch. It covers coordinates that were saved with
     * six digits or in single precision, and is far below any gap that such cells could resolve.
     */
    static final double TOUCHING = 1e-3;

    private final Topology topology;
    private final double rounding;
    private final int[] faces;
    private final Patch[] patches;
    private final double[] thicknesses;
    private final BoxTree tree;

    Boundary(Points points, Topology topology) {
        this.topology = topology;
        rounding = points.rounding();
        faces = topology.boundary();
        patches = new Patch[faces.length];
        thicknesses = new double[faces.length];
        Arrays.setAll(patches, i -> new Patch(points.get(vertices(i))));
        // The faces of one owner are numbered together.
        for (int i = 0; i < faces.length; i++) {
            thicknesses[i] = i > 0 && cell(i) == cell(i - 1)
                    ? thicknesses[i - 1]
                    : Polytopes.thickness(points.get(topology.outwardFaces(cell(i))));
        }
        tree = new BoxTree(points.dimension(), faces.length, this::box);
    }

    Topology topology() {
        return topology;
    }

    int size() {
        return faces.length;
    }

    /** The face's number in the topology. */
    int face(int i) {
        return faces[i];
    }

    int[] vertices(int i) {
        return topology.face(faces[i]);
    }

    int cell(int i) {
        return topology.owners.get(faces[i]);
    }

    Patch patch(int i) {
        return patches[i];
    }

    double thickness(int i) {
        return thicknesses[i];
    }

    double tolerance(int i, int j) {
        return TOUCHING * Math.min(thicknesses[i], thicknesses[j]) + rounding;
    }

    /** Whether two faces look at each other and touch over more than a point or an edge. */
    boolean inContact(int i, int j) {
        return patches[i].cosine(patches[j]) < 0 && patches[i].coincides(patches[j], tolerance(i, j));
    }

    BitSet facesInContact() {
        BitSet found = new BitSet();
        IntStream.range(0, size())
                .forEach(i -> forEachNear(i, j -> {
                    if (inContact(i, j)) {
                        found.set(i);
                    }
                }));
        return found;
    }

    /** Visits the faces of other cells that may touch face i. */
    void forEachNear(int i, IntConsumer action) {
        tree.forEachMeeting(box(i), j -> {
            if (cell(j) != cell(i)) {
                action.accept(j);
            }
        });
    }

    private double[] box(int i) {
        return BoxTree.around(tolerance(i, i), patches[i].points());
    }
}
