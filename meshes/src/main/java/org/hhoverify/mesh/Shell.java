package org.hhoverify.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hhoverify.mesh.internal.collect.Ids;

/** The edges of one polyhedron, by which its faces are given a common orientation. */
final class Shell {
    private static final int FACE_BITS = 20;

    private final int[][] faces;
    private final int[] vertices;
    /** One entry for each edge of each face, sorted: the edge, then the face, then the direction in the last bit. */
    private final long[] uses;

    Shell(int[][] faces) {
        this.faces = faces;
        vertices = Ids.distinct(faces);
        int count = 0;
        for (int[] face : faces) {
            count += face.length;
        }
        uses = new long[count];
        for (int f = 0; f < faces.length; f++) {
            int[] local = Ids.map(faces[f], v -> Arrays.binarySearch(vertices, v));
            for (int i = 0; i < local.length; i++) {
                int a = local[i];
                int b = local[(i + 1) % local.length];
                long edge = (long) Math.min(a, b) * vertices.length + Math.max(a, b);
                uses[--count] = (edge << FACE_BITS) | (2L * f) | (a < b ? 1 : 0);
            }
        }
        Arrays.sort(uses);
    }

    /** The edges of only one face. */
    List<int[]> openEdges() {
        return edgesWithFaces(1, 1);
    }

    /** The edges of more than two faces. */
    List<int[]> branchingEdges() {
        return edgesWithFaces(3, Integer.MAX_VALUE);
    }

    /**
     * The faces, turned to agree with the first; or none, if they do not form one two-sided surface. Every edge must
     * have two faces.
     */
    int[][] consistentFaces() {
        // Union-find on the two sides of each face: 2f is the face as given, 2f + 1 the face reversed.
        UnionFind sides = new UnionFind(2 * faces.length);
        for (int i = 0; i < uses.length; i += 2) {
            int first = (int) (uses[i] & ((1 << FACE_BITS) - 1));
            int second = (int) (uses[i + 1] & ((1 << FACE_BITS) - 1));
            sides.join(first, second ^ 1);
            sides.join(first ^ 1, second);
        }
        int[][] turned = new int[faces.length][];
        for (int f = 0; f < faces.length; f++) {
            boolean agrees = sides.root(2 * f) == 0;
            if (agrees == (sides.root(2 * f + 1) == 0)) {
                return new int[0][];
            }
            turned[f] = agrees ? faces[f] : Ids.reversed(faces[f]);
        }
        return turned;
    }

    private List<int[]> edgesWithFaces(int least, int most) {
        List<int[]> edges = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= uses.length; end++) {
            long edge = uses[start] >> FACE_BITS;
            if (end == uses.length || uses[end] >> FACE_BITS != edge) {
                if (end - start >= least && end - start <= most) {
                    edges.add(new int[] {
                        vertices[(int) (edge / vertices.length)], vertices[(int) (edge % vertices.length)]
                    });
                }
                start = end;
            }
        }
        return edges;
    }
}
