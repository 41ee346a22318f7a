package org.hhoverify.internal.experiment;

import java.util.Arrays;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.Spaces;
import org.hhoverify.solver.local.QuadratureRule;
import org.hhoverify.solver.problem.Problem;
import org.hhoverify.solver.problem.VectorField;
import org.hipparchus.util.MathArrays;

/** Measures the equilibrated tractions of a solution that has them. */
public final class Tractions {
    /** Relative to μ|u|/h, the stress whose round-off remains under a rigid motion, where all tractions vanish. */
    private static final double LEAST_SCALE = 1e-6;

    private final Problem problem;
    private final SolvedProblem solved;
    private final Mesh mesh;
    private final int quadratureDegree;

    Tractions(SolvedProblem solved) {
        this.solved = solved;
        problem = solved.posed().problem();
        mesh = problem.mesh();
        quadratureDegree = 2 * solved.method().degree() + 2;
    }

    public VectorField on(int cell, int face) {
        return solved.solution().traction(cell, face).orElseThrow();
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
        double[] imbalances = new double[mesh.faceCount()];
        double[] scales = new double[mesh.faceCount()];
        solved.indices(mesh.faceCount()).forEach(face -> {
            int owner = mesh.faceOwner(face);
            PointValues own = PointValues.of(rule(face), on(owner, face));
            scales[face] = own.rootMeanSquare();
            if (mesh.isBoundary(face)) {
                double motion = MathArrays.safeNorm(solved.solution().displacement(owner, mesh.faceCentroid(face)));
                double least = LEAST_SCALE * problem.law(owner).shearModulus() * motion / mesh.cellDiameter(owner);
                scales[face] = Math.max(scales[face], least);
            }
            if (mesh.isBoundary(face) == onBoundary) {
                imbalances[face] = imbalance(face, own);
            }
        });
        double imbalance = Arrays.stream(imbalances).max().orElseThrow();
        double scale = Arrays.stream(scales).max().orElseThrow();
        return imbalance == 0 && scale == 0 ? 0 : imbalance / scale;
    }

    /** In the components that are not held. */
    private double imbalance(int face, PointValues own) {
        VectorField opposite = mesh.isBoundary(face)
                ? x -> MathArrays.scale(-1, problem.traction(face, x))
                : on(mesh.faceNeighbour(face), face);
        double[][] sums = new double[own.values().length][];
        for (int q = 0; q < sums.length; q++) {
            double[] sum =
                    MathArrays.ebeAdd(own.values()[q], opposite.at(own.rule().point(q)));
            Arrays.setAll(sum, c -> problem.isFixed(face, c) ? 0 : sum[c]);
            sums[q] = sum;
        }
        return new PointValues(own.rule(), sums).rootMeanSquare();
    }

    /** The force that the supports of a region exert on the body, in its fixed components. */
    double[] reaction(String region) {
        double[] total = new double[mesh.dimension()];
        for (int face : mesh.faceRegion(region)) {
            for (int cell : new int[] {mesh.faceOwner(face), mesh.faceNeighbour(face)}) {
                if (cell >= 0) {
                    QuadratureRule rule = rule(face);
                    double[][] values = PointValues.of(rule, on(cell, face)).values();
                    Arrays.setAll(
                            total, c -> total[c] + (problem.isFixed(face, c) ? rule.integrate(q -> values[q][c]) : 0));
                }
            }
        }
        return total;
    }

    public QuadratureRule rule(int face) {
        return Spaces.faceRule(mesh, face, quadratureDegree);
    }
}
