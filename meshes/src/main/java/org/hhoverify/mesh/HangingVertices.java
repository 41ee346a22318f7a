package org.hhoverify.mesh;

/** Joins nonmatching interfaces in 2D: each side takes the vertices of the sides that lie along it. */
final class HangingVertices {
    private HangingVertices() {}

    /** Returns whether anything was joined. */
    static boolean join(Draft draft, Boundary boundary) {
        EdgeSplits splits = new EdgeSplits(draft);
        for (int index = 0; index < boundary.size(); index++) {
            int i = index;
            boundary.forEachNear(i, j -> {
                if (boundary.inContact(i, j)) {
                    for (int vertex : boundary.vertices(j)) {
                        splits.offer(boundary.vertices(i), vertex, 2 * boundary.tolerance(i, j));
                    }
                }
            });
        }
        if (splits.edgeCount() == 0) {
            return false;
        }
        splits.apply();
        draft.notes.add("Joined nonmatching interfaces: split " + Labels.count(splits.edgeCount(), "face", "faces")
                + " at " + Labels.count(splits.vertexCount(), "hanging vertex", "hanging vertices") + ".");
        return true;
    }
}
