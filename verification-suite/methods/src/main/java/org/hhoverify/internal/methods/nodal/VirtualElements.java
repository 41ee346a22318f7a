package org.hhoverify.internal.methods.nodal;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.methods.HybridVariant;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Capability;
import org.hhoverify.method.Method;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.internal.kernel.Block;
import org.hhoverify.solver.internal.quadrature.Simplices;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.law.Mandel;
import org.hhoverify.solver.problem.Problem;
import org.hipparchus.util.MathArrays;

/**
 * Conforming virtual elements of the lowest order, on polygons: a_T(u, v) = ∫_T σ(x, ∇ₛΠu) : ∇ₛΠv + γ Σ (u − Πu) · (v −
 * Πv), summed over the vertices. The affine field Πv has the mean gradient of v, and its mean over the vertices. The
 * load is ∫_T f · Πv, and the fields reported are Πu and ∇ₛΠu. On triangles this is P1.
 */
public record VirtualElements(MethodOptions options) implements Method {

    @Override
    public Solution solve(Problem problem, int degree) {
        NodalDiscretization.requireSupport(this, problem, degree);
        return new OnPolygons(problem, problem.mesh(), options).solve();
    }

    @Override
    public Set<Capability> declaredCapabilities() {
        return NodalSolution.CAPABILITIES;
    }

    @Override
    public String name() {
        return "vem";
    }

    @Override
    public Map<String, String> expectedFailures() {
        return Map.of(
                "locking",
                "On triangles these are linear elements, which lock when the material is nearly incompressible.");
    }

    @Override
    public boolean supports(Mesh mesh) {
        return mesh.dimension() == 2;
    }

    /** Π of each vertex's shape function: 1/n + slope · (x − centre). */
    @SuppressWarnings("ArrayRecordComponent") // never changed
    private record Projection(double[] centre, double[][] slopes) {
        /** The mean gradient is (1/|T|) ∫_∂T v n, and v is linear on the two edges at its vertex. */
        static Projection of(double[][] loop, double area) {
            int n = loop.length;
            double[] centre = new double[2];
            double[][] slopes = new double[n][];
            for (int i = 0; i < n; i++) {
                double[] chord = MathArrays.ebeSubtract(loop[(i + 1) % n], loop[(i + n - 1) % n]);
                slopes[i] = new double[] {chord[1] / (2 * area), -chord[0] / (2 * area)};
                centre[0] += loop[i][0] / n;
                centre[1] += loop[i][1] / n;
            }
            return new Projection(centre, slopes);
        }

        double[] at(double[] x) {
            double[] offset = MathArrays.ebeSubtract(x, centre);
            double[] values = new double[slopes.length];
            Arrays.setAll(values, i -> 1.0 / slopes.length + Mandel.contract(slopes[i], offset));
            return values;
        }
    }

    private static final class OnPolygons extends NodalDiscretization {
        private final OptionalDouble gamma;
        private final Projection[] projections;

        OnPolygons(Problem problem, Mesh mesh, MethodOptions options) {
            super(problem, 1, options, IntStream.range(0, mesh.cellCount()).mapToObj(mesh::cellVertices));
            gamma = HybridVariant.settings(options, 1).gamma();
            projections = new Projection[nodes().elementCount()];
            Arrays.setAll(projections, cell -> Projection.of(points(nodes().of(cell)), mesh.cellMeasure(cell)));
        }

        @Override
        NodalElement element(int cell) {
            Mesh mesh = problem().mesh();
            Law law = problem().law(cell);
            Rule fine = Rule.of(Simplices.ofCell(mesh, cell).quadrature(loadDegree(law)), projections[cell]::at);
            Rule rule = law.isUniform()
                    ? new Rule(
                            new double[][] {mesh.cellCentroid(cell)},
                            new double[] {mesh.cellMeasure(cell)},
                            new double[][] {{1}})
                    : fine.with(shapes::gradientBasis);
            return new NodalElement(
                    law,
                    rule,
                    shapes.gradients(projections[cell].slopes()),
                    defects(cell, Math.sqrt(gamma.orElse(2 * law.shearModulus()))),
                    fine.moments(x -> problem().bodyForce(cell, x)));
        }

        /** A multiple of v − Πv at the vertices. */
        private Block defects(int cell, double factor) {
            double[][] loop = points(nodes().of(cell));
            Block defects = new Block(2 * loop.length, 2 * loop.length);
            for (int i = 0; i < loop.length; i++) {
                double[] projected = projections[cell].at(loop[i]);
                for (int j = 0; j < loop.length; j++) {
                    double defect = factor * ((i == j ? 1 : 0) - projected[j]);
                    defects.set(2 * i, 2 * j, defect);
                    defects.set(2 * i + 1, 2 * j + 1, defect);
                }
            }
            return defects;
        }

        @Override
        Place locate(int cell, double[] x) {
            return new Place(cell, projections[cell].at(x), new double[] {1});
        }
    }
}
