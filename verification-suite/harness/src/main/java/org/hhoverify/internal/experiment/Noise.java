package org.hhoverify.internal.experiment;

import java.util.function.BiFunction;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.Spaces;
import org.hhoverify.solver.local.QuadratureRule;
import org.hipparchus.util.MathArrays;

/**
 * The L² errors that a solver's declared digits and tolerance can cause alone. Every bound takes both from here.
 *
 * <p>The effect of the digits is measured, since it depends on the shapes of the cells: the largest rounding, with random
 * signs, goes the way of the solver's own values. That of the tolerance is bounded by {@link #ofTolerance}.
 */
public record Noise(Uncertainty inStrain, Uncertainty inDisplacement) {
    /** Rounding is evenly spread, so it has 1/√3 of that size; this leaves room for signs that line up. */
    private static final double SAFETY = 2;

    public double strain() {
        return inStrain.total();
    }

    public double displacement() {
        return inDisplacement.total();
    }

    /** @param size ‖∇ₛu‖ + ‖u‖/L of the exact solution, in a body of size L */
    static Noise of(SolvedProblem solved, double size) {
        double strain = 0;
        double displacement = 0;
        Solution rounding = solved.answer().rounding().orElse(null);
        for (int index = 0; rounding != null && index < solved.mesh().cellCount(); index++) {
            int cell = index;
            QuadratureRule rule =
                    Spaces.cellRule(solved.mesh(), cell, 2 * solved.method().order());
            strain += PointValues.of(rule, x -> solved.posed().kinematics().of(rounding.strain(cell, x)))
                    .square();
            displacement +=
                    PointValues.of(rule, x -> rounding.displacement(cell, x)).square();
        }
        double loose = ofTolerance(solved) * size;
        return new Noise(
                new Uncertainty(SAFETY * Math.sqrt(strain), loose),
                new Uncertainty(SAFETY * Math.sqrt(displacement), loose * MeasuredLevel.bodySize(solved.mesh())));
    }

    /** In the displacement or the strain at any point, relative to their largest values. */
    public static Uncertainty inFields(SolvedProblem solved) {
        Mesh mesh = solved.mesh();
        double ofDigits = solved.answer()
                .rounding()
                .map(rounding -> Math.max(
                        largest(mesh, rounding::displacement) / largest(mesh, solved.solution()::displacement),
                        largest(mesh, (cell, x) -> solved.posed().kinematics().of(rounding.strain(cell, x)))
                                / largest(mesh, solved::strain)))
                .orElse(0.0);
        return new Uncertainty(ofDigits, ofTolerance(solved));
    }

    /** In one value of the solution's own size, relative to it. */
    public static Uncertainty inOneValue(SolvedProblem solved) {
        int digits = solved.method().solver().abilities().digits().orElse(Integer.MAX_VALUE);
        return new Uncertainty(Math.pow(10, 1.0 - digits), ofTolerance(solved));
    }

    /**
     * The strain error that a residual ‖r‖ ≤ τ‖b‖ leaves at worst, relative to U/L, for displacements of size U in a body
     * Ω of size L. Its displacement error is that share of U.
     *
     * <p>The error e has 2μ‖∇ₛe‖² ≤ r · e, and by Korn's inequality ‖e‖ ≲ L‖∇ₛe‖. On n cells, the root mean square of
     * ∇ₛe is thus at most τ‖b‖ √n L/(2μ|Ω|). The largest entries of b are the forces M U p|F|²/|T| by which a held face F
     * pulls on its cell T, for the stiffest modulus M and the order p; loads are smaller by h/L. So the share grows as
     * τ (M/2μ) (L/h)^1.5. A penalty of 1/τ times the stiffness moves a support by τ h/L of U, which is far less.
     */
    private static double ofTolerance(SolvedProblem solved) {
        double tolerance = solved.method().solver().abilities().tolerance();
        if (tolerance == 0) {
            return 0;
        }
        Mesh mesh = solved.mesh();
        double pulls = 0;
        for (int face = 0; face < mesh.faceCount(); face++) {
            if (mesh.isBoundary(face)) {
                pulls += Math.pow(Math.pow(mesh.faceMeasure(face), 2) / mesh.cellMeasure(mesh.faceOwner(face)), 2);
            }
        }
        double ofMesh =
                Math.sqrt(mesh.cellCount() * pulls) * Math.pow(MeasuredLevel.bodySize(mesh), 2) / mesh.measure();
        return tolerance
                * MeasuredLevel.contrast(solved.posed())
                * Math.max(1, solved.method().order())
                * ofMesh;
    }

    private static double largest(Mesh mesh, BiFunction<Integer, double[], double[]> field) {
        double largest = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int vertex : mesh.cellVertices(cell)) {
                largest = Math.max(largest, MathArrays.safeNorm(field.apply(cell, mesh.vertex(vertex))));
            }
        }
        return largest;
    }
}
