package org.hhoverify.solver.problem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.law.Mandel;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.util.MathArrays;

/** Decides whether the Dirichlet conditions stop every rigid motion of every connected part of the body. */
final class Supports {
    /** Relative to the largest eigenvalue of a Gram matrix, which round-off alone perturbs by some 1e-16. */
    private static final double FREE_MOTION = 1e-13;

    private Supports() {}

    static void requireHeld(Problem problem) {
        Mesh mesh = problem.mesh();
        BitSet reached = new BitSet();
        for (int seed = 0; seed < mesh.cellCount(); seed = reached.nextClearBit(seed)) {
            int free = freeMotions(problem, fixedFacesOfPart(problem, seed, reached));
            if (free > 0) {
                boolean whole = seed == 0 && reached.cardinality() == mesh.cellCount();
                throw new ProblemException("the body is not held: "
                        + (whole ? "it" : "its separate part around " + Arrays.toString(mesh.cellCentroid(seed)))
                        + " can still make " + free + " of its " + Mandel.size(mesh.dimension())
                        + " rigid motions; fix more faces or more components");
            }
        }
    }

    private static List<Integer> fixedFacesOfPart(Problem problem, int seed, BitSet reached) {
        Mesh mesh = problem.mesh();
        List<Integer> fixed = new ArrayList<>();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(seed));
        reached.set(seed);
        while (!waiting.isEmpty()) {
            int cell = waiting.pop();
            for (int face : mesh.cellFaces(cell)) {
                int other = mesh.faceOwner(face) == cell ? mesh.faceNeighbour(face) : mesh.faceOwner(face);
                if (other >= 0 && !reached.get(other)) {
                    reached.set(other);
                    waiting.push(other);
                }
                for (int component = 0; component < mesh.dimension(); component++) {
                    if (problem.isFixed(face, component)) {
                        fixed.add(face);
                        break;
                    }
                }
            }
        }
        return fixed;
    }

    /** The nullity of the rigid motions sampled in the fixed components, at the vertices of the fixed faces. */
    private static int freeMotions(Problem problem, List<Integer> faces) {
        Mesh mesh = problem.mesh();
        int d = mesh.dimension();
        int count = Mandel.size(d);
        if (faces.isEmpty()) {
            return count;
        }
        double[] origin = mesh.faceCentroid(faces.get(0));
        double extent = 0;
        for (int face : faces) {
            extent = Math.max(extent, MathArrays.distance(origin, mesh.faceCentroid(face)) + mesh.faceDiameter(face));
        }
        double[][] gram = new double[count][count];
        for (int face : faces) {
            for (int vertex : mesh.faceVertices(face)) {
                double[] x = MathArrays.scale(1 / extent, MathArrays.ebeSubtract(mesh.vertex(vertex), origin));
                for (int component = 0; component < d; component++) {
                    if (problem.isFixed(face, component)) {
                        addSample(gram, x, component);
                    }
                }
            }
        }
        double[] values = new SingularValueDecomposition(new Array2DRowRealMatrix(gram)).getSingularValues();
        return (int) Arrays.stream(values)
                .filter(value -> value <= FREE_MOTION * values[0])
                .count();
    }

    private static void addSample(double[][] gram, double[] x, int component) {
        double[] motions = new double[gram.length];
        for (int axis = 0; axis < x.length; axis++) {
            motions[Mandel.index(x.length, component, axis)] =
                    axis == component ? 1 : axis > component ? x[axis] : -x[axis];
        }
        for (int i = 0; i < motions.length; i++) {
            for (int j = 0; j < motions.length; j++) {
                gram[i][j] += motions[i] * motions[j];
            }
        }
    }
}
