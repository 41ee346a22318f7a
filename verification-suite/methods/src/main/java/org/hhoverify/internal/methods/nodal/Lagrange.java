package org.hhoverify.internal.methods.nodal;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.internal.pieces.Triangles;
import org.hhoverify.method.Capability;
import org.hhoverify.method.Method;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.internal.kernel.Block;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.problem.Problem;

/**
 * Conforming P1 and P2 elements. A polygon is split into triangles on all its vertices, so a hanging node is a node of
 * both sides. In 3D the cells must be tetrahedra.
 */
public record Lagrange(MethodOptions options) implements Method {

    @Override
    public Solution solve(Problem problem, int degree) {
        NodalDiscretization.requireSupport(this, problem, degree);
        Mesh mesh = problem.mesh();
        int[][][] ofCell = IntStream.range(0, mesh.cellCount())
                .mapToObj(mesh::cellVertices)
                .map(vertices -> mesh.dimension() == 2 ? Triangles.of(mesh, vertices) : new int[][] {vertices})
                .toArray(int[][][]::new);
        return new OnSimplices(problem, degree, options, ofCell).solve();
    }

    @Override
    public Set<Capability> declaredCapabilities() {
        Set<Capability> declared = EnumSet.of(Capability.FINITE_STRAIN);
        declared.addAll(NodalSolution.CAPABILITIES);
        return declared;
    }

    @Override
    public String name() {
        return "lagrange";
    }

    @Override
    public List<Integer> degrees() {
        return List.of(1, 2);
    }

    @Override
    public Map<String, String> expectedFailures() {
        return Map.of("locking", "Conforming elements of low degree lock when the material is nearly incompressible.");
    }

    @Override
    public boolean supports(Mesh mesh) {
        return mesh.dimension() == 2
                || IntStream.range(0, mesh.cellCount())
                        .allMatch(cell -> mesh.cellFaces(cell).length == 4 && mesh.cellVertices(cell).length == 4);
    }

    private static final class OnSimplices extends NodalDiscretization {
        private final int[] cellOf;

        /** A cell's elements run from its entry to the next. */
        private final int[] first;

        private final Simplex[] simplices;

        OnSimplices(Problem problem, int degree, MethodOptions options, int[][][] ofCell) {
            super(problem, degree, options, Stream.of(ofCell).flatMap(Arrays::stream));
            cellOf = new int[nodes().elementCount()];
            simplices = new Simplex[cellOf.length];
            first = new int[ofCell.length + 1];
            for (int cell = 0, e = 0; cell < ofCell.length; cell++) {
                for (int[] vertices : ofCell[cell]) {
                    cellOf[e] = cell;
                    simplices[e++] = Simplex.of(points(vertices));
                }
                first[cell + 1] = e;
            }
        }

        @Override
        NodalElement element(int index) {
            Simplex simplex = simplices[index];
            Law law = problem().law(cellOf[index]);
            double[] load = Rule.onSimplex(simplex.corners(), simplex.measure(), loadDegree(law))
                    .with(shapes::at)
                    .moments(x -> problem().bodyForce(cellOf[index], x));
            Rule rule = Rule.onSimplex(simplex.corners(), simplex.measure(), stressDegree(law))
                    .with(shapes::gradientBasis);
            return new NodalElement(law, rule, shapes.gradients(simplex.slopes()), new Block(0, load.length), load);
        }

        /** In the simplex that the point is deepest in. */
        @Override
        Place locate(int cell, double[] x) {
            int best = first[cell];
            double[] found = simplices[best].barycentric(x);
            for (int e = best + 1; e < first[cell + 1] && least(found) < 0; e++) {
                double[] coordinates = simplices[e].barycentric(x);
                if (least(coordinates) > least(found)) {
                    best = e;
                    found = coordinates;
                }
            }
            return new Place(best, shapes.at(found), shapes.gradientBasis(found));
        }

        /** Only polygons are split. */
        private static double least(double[] ofTriangle) {
            return Math.min(ofTriangle[0], Math.min(ofTriangle[1], ofTriangle[2]));
        }
    }
}
