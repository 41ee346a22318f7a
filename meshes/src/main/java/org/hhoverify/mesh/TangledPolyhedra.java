package org.hhoverify.mesh;

import java.util.Arrays;
import org.hhoverify.mesh.MeshException.Kind;
import org.hhoverify.mesh.internal.geometry.BoxTree;
import org.hhoverify.mesh.internal.geometry.Facets;
import org.hhoverify.mesh.internal.geometry.Patch;
import org.hhoverify.mesh.internal.geometry.Polytopes;
import org.hhoverify.mesh.internal.geometry.Vectors;

/** Refuses a polyhedron whose planar faces pass through, or lie on, each other. */
final class TangledPolyhedra {
    /** Relative to the cell's thickness. */
    private static final double CONTACT = 1e-6;

    private TangledPolyhedra() {}

    static void check(Draft draft) {
        for (int c = 0; c < draft.cells().size() && draft.points().dimension() == 3; c++) {
            int[][] loops = draft.cells().get(c);
            if (loops.length > 4 && !isStarShaped(draft.points().get(loops))) {
                checkPairs(draft, c, loops);
            }
        }
    }

    private static boolean isStarShaped(double[][][] faces) {
        double[] centre = Polytopes.centroid(faces);
        for (double[][] face : faces) {
            if (!(Vectors.height(face[0], centre, Facets.areaVector(face)) > 0)) {
                return false;
            }
        }
        return true;
    }

    private static void checkPairs(Draft draft, int cell, int[][] loops) {
        double[][][] faces = draft.points().get(loops);
        double tolerance =
                CONTACT * Polytopes.thickness(faces) + 4 * draft.points().rounding();
        Patch[] patches = Arrays.stream(faces).map(Patch::new).toArray(Patch[]::new);
        BoxTree tree = new BoxTree(3, faces.length, i -> BoxTree.around(tolerance, faces[i]));
        for (int index = 0; index < faces.length; index++) {
            int i = index;
            tree.forEachMeeting(BoxTree.around(0, faces[i]), j -> {
                if (j < i
                        && (patches[i].crosses(patches[j], tolerance) || patches[i].coincides(patches[j], tolerance))) {
                    throw draft.labels()
                            .atCell(
                                    Kind.SELF_INTERSECTION,
                                    cell,
                                    "the polyhedron intersects itself, at its faces "
                                            + draft.labels().vertices(loops[j]) + " and "
                                            + draft.labels().vertices(loops[i]));
                }
            });
        }
    }
}
