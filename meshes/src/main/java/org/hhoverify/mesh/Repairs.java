package org.hhoverify.mesh;

import java.util.List;

/** The steps from cells as they were given to a conforming mesh with planar faces, in their order. */
final class Repairs {
    private Repairs() {}

    static Topology apply(Draft draft, List<int[]> regionFaces, boolean keepCracks) {
        if (!keepCracks) {
            DuplicateVertices.merge(draft, regionFaces);
        }
        int edges = TJunctions.close(draft);
        if (edges > 0) {
            draft.notes.add(
                    "Closed polyhedra by splitting " + Labels.count(edges, "edge", "edges") + " at hanging vertices.");
        }
        Boundary boundary = draft.connect();
        if (draft.points().dimension() == 3) {
            boundary = keepCracks ? flatten(draft, boundary) : joinSolids(draft, boundary);
        } else if (!keepCracks && HangingVertices.join(draft, boundary)) {
            boundary = draft.connect();
        }
        new Overlaps(draft, boundary).check(keepCracks);
        return boundary.topology();
    }

    private static Boundary joinSolids(Draft draft, Boundary given) {
        Boundary tiled = TiledFaces.join(draft, given) ? draft.connect() : given;
        Boundary planar = flatten(draft, tiled);
        try {
            return Overlay.join(draft, planar) ? flatten(draft, draft.connect()) : planar;
        } catch (MeshException spoiledByTheCuts) {
            // The cells were valid before they were cut, so the fault to report is the interface.
            new Overlaps(draft, planar).check(false);
            throw spoiledByTheCuts;
        }
    }

    private static Boundary flatten(Draft draft, Boundary boundary) {
        Boundary planar = WarpedFaces.split(draft, boundary.topology()) ? draft.connect() : boundary;
        TangledPolyhedra.check(draft);
        return planar;
    }
}
