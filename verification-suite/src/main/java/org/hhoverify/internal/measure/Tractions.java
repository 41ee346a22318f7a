package org.hhoverify.internal.measure;

import java.util.Optional;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.internal.quadrature.Quadrature;
import org.hhoverify.solver.internal.quadrature.Simplices;
import org.hhoverify.solver.law.Mandel;
import org.hhoverify.solver.problem.Problem;
import org.hhoverify.solver.problem.VectorField;
import org.hipparchus.util.MathArrays;

/** Measures the equilibrated tractions of a solution that has them. */
public final class Tractions {
    /** Relative to μ|u|/h, the stress whose round-off remains under a rigid motion, where all tractions vanish. */
    private static final double LEAST_SCALE = 1e-6;

    private final Problem problem;
    private final Solution solution;
    private final Mesh mesh;
    private final int quadratureDegree;

    private Tractions(Problem problem, Solution solution, int degree) {
        this.problem = problem;
        this.solution = solution;
        mesh = problem.mesh();
        quadratureDegree = 2 * degree + 2;
    }

    /** Empty if the solution has no tractions. */
    public static Optional<Tractions> of(Problem problem, Solution solution, int degree) {
        return solution.traction(0, problem.mesh().cellFaces(0)[0])
                .map(any -> new Tractions(problem, solution, degree));
    }

    public VectorField on(int cell, int face) {
        return solution.traction(cell, face).orElseThrow();
    }

    /** The largest root mean square of t₁ + t₂ on an interface, relative to the largest of t on any face. */
    public double actionReaction() {
        return largestImbalance(false);
    }

    /** The same for the traction less the applied one, on the boundary. Meaningful if that is of degree k at most. */
    public double boundaryMismatch() {
        return largestImbalance(true);
    }

    private double largestImbalance(boolean onBoundary) {
        double imbalance = 0;
        double scale = 0;
        for (int f = 0; f < mesh.faceCount(); f++) {
            int face = f;
            int owner = mesh.faceOwner(face);
            Quadrature rule = rule(face);
            VectorField own = on(owner, face);
            scale = Math.max(scale, rootMeanSquare(rule, own));
            if (mesh.isBoundary(face)) {
                double motion = MathArrays.safeNorm(solution.displacement(owner, mesh.faceCentroid(face)));
                scale = Math.max(
                        scale, LEAST_SCALE * problem.law(owner).shearModulus() * motion / mesh.cellDiameter(owner));
            }
            if (mesh.isBoundary(face) == onBoundary) {
                VectorField opposite = onBoundary
                        ? x -> MathArrays.scale(-1, problem.traction(face, x))
                        : on(mesh.faceNeighbour(face), face);
                VectorField sum = x -> freePart(face, MathArrays.ebeAdd(own.at(x), opposite.at(x)));
                imbalance = Math.max(imbalance, rootMeanSquare(rule, sum));
            }
        }
        return imbalance == 0 && scale == 0 ? 0 : imbalance / scale;
    }

    /** The force that the supports of a region exert on the body, in its fixed components. */
    public double[] reaction(String region) {
        double[] total = new double[mesh.dimension()];
        for (int face : mesh.faceRegion(region)) {
            for (int cell : new int[] {mesh.faceOwner(face), mesh.faceNeighbour(face)}) {
                if (cell >= 0) {
                    Quadrature rule = rule(face);
                    double[] mean = rule.sample(on(cell, face)::at).times(rule.shares());
                    for (int c = 0; c < total.length; c++) {
                        total[c] += problem.isFixed(face, c) ? rule.measure() * mean[c] : 0;
                    }
                }
            }
        }
        return total;
    }

    public Quadrature rule(int face) {
        return Simplices.ofFace(mesh, face).quadrature(quadratureDegree);
    }

    private double[] freePart(int face, double[] vector) {
        for (int c = 0; c < vector.length; c++) {
            vector[c] = problem.isFixed(face, c) ? 0 : vector[c];
        }
        return vector;
    }

    private static double rootMeanSquare(Quadrature rule, VectorField field) {
        return Math.sqrt(rule.integrate(q -> {
                    double[] value = field.at(rule.point(q));
                    return Mandel.contract(value, value);
                })
                / rule.measure());
    }
}
