package org.hhoverify.internal.check;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hhoverify.internal.experiment.Answer;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.Spaces;
import org.hhoverify.solver.local.QuadratureRule;
import org.hhoverify.solver.problem.Problem;
import org.hhoverify.solver.problem.VectorField;
import org.hipparchus.util.MathArrays;

/**
 * The virtual work of a solver's reactions r on affine fields v: Σ r·v + ∫ f·v + ∫ t·v = ∫ σ : ∇v, with the exact σ.
 * Every method has these fields, so a right one misses only by the error of its stress, however it imposes its supports
 * and shares a face's force among the nodes. A constant v tests the sum of the reactions, and a linear one their places.
 */
final class ReactionBalance {
    private final SolvedProblem solved;
    private final Mesh mesh;
    private final int d;
    private final double[] origin;
    private final double[] force;

    /** Entry i d + j is for the field vᵢ = xⱼ − originⱼ. */
    private final double[] moments;

    private final double scale;

    /** @param degree of the rules for the loads and the stress */
    ReactionBalance(SolvedProblem solved, List<Answer.PointForce> reactions, int degree, double leastStress) {
        this.solved = solved;
        mesh = solved.mesh();
        d = mesh.dimension();
        origin = mesh.cellCentroid(0);
        force = new double[d];
        moments = new double[d * d];
        reactions.forEach(reaction -> add(reaction.x(), 1, reaction.force(), c -> true));
        IntStream.range(0, mesh.cellCount()).forEach(cell -> addCell(cell, Spaces.cellRule(mesh, cell, degree)));
        IntStream.range(0, mesh.faceCount())
                .filter(mesh::isBoundary)
                .forEach(face -> addFace(face, Spaces.faceRule(mesh, face, degree)));
        double size = reactions.stream()
                .mapToDouble(reaction -> MathArrays.safeNorm(reaction.force()))
                .sum();
        scale = Math.max(size, leastStress * Math.pow(mesh.measure(), 1 - 1.0 / d));
    }

    /** The sum of the reactions and the loads, relative to that of the reactions' sizes. */
    double ofForces() {
        return MathArrays.safeNorm(force) / scale;
    }

    /** The same for the moments, with the longest arm. */
    double ofMoments() {
        double arm = IntStream.range(0, mesh.vertexCount())
                .mapToDouble(vertex -> MathArrays.distance(mesh.vertex(vertex), origin))
                .max()
                .orElseThrow();
        return MathArrays.safeNorm(moments) / (scale * arm);
    }

    private void addCell(int cell, QuadratureRule rule) {
        add(rule, x -> solved.posed().problem().bodyForce(cell, x), c -> true);
        for (int q = 0; q < rule.size(); q++) {
            double[][] stress = solved.posed()
                    .kinematics()
                    .toMatrix(solved.posed().exact(cell).stress(rule.point(q)));
            for (int entry = 0; entry < moments.length; entry++) {
                moments[entry] -= rule.weight(q) * stress[entry / d][entry % d];
            }
        }
    }

    private void addFace(int face, QuadratureRule rule) {
        Problem problem = solved.posed().problem();
        IntPredicate held = c -> problem.isFixed(face, c);
        add(rule, x -> problem.traction(face, x), held.negate());
        if (!solved.method().solver().abilities().standardCells()
                && IntStream.range(0, d).anyMatch(held)) {
            // One force for a whole face cannot tell its moment about the centroid, so the exact one stands in.
            Manufactured exact = solved.posed().exact(mesh.faceOwner(face));
            for (int q = 0; q < rule.size(); q++) {
                double[] traction = exact.traction(rule.point(q), mesh.faceNormal(face));
                add(rule.point(q), rule.weight(q), traction, held);
                add(mesh.faceCentroid(face), -rule.weight(q), traction, held);
            }
        }
    }

    private void add(QuadratureRule rule, VectorField density, IntPredicate acts) {
        for (int q = 0; q < rule.size(); q++) {
            add(rule.point(q), rule.weight(q), density.at(rule.point(q)), acts);
        }
    }

    private void add(double[] x, double weight, double[] value, IntPredicate acts) {
        for (int i = 0; i < d; i++) {
            double part = acts.test(i) ? weight * value[i] : 0;
            force[i] += part;
            for (int j = 0; j < d; j++) {
                moments[i * d + j] += part * (x[j] - origin[j]);
            }
        }
    }
}
