package org.hhoverify.internal.catalogue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.problem.Case;
import org.hhoverify.internal.catalogue.problem.Polynomial;
import org.hhoverify.internal.catalogue.problem.Problems;
import org.hhoverify.internal.catalogue.problem.RigidMotions;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.NotApplicable;
import org.hhoverify.internal.experiment.RoundOff;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.experiment.Tractions;
import org.hhoverify.internal.material.Material;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Capability;
import org.hhoverify.solver.Spaces;
import org.hhoverify.solver.law.Mandel;
import org.hhoverify.solver.local.QuadratureRule;
import org.hhoverify.solver.problem.Problem;
import org.hhoverify.solver.problem.VectorField;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
final class EquilibriumChecks extends Checks {
    /** The three checks pose the same problems. The full profile's solutions would take too much of the heap. */
    private final Map<Case, SolvedProblem> shared = new HashMap<>();

    static Stream<Case> cases() {
        return Coverage.ofCoarseMeshes(Coverage.ALL_LAWS);
    }

    @ParameterizedTest
    @MethodSource("cases")
    @Check(
            id = "equilibrium/action-reaction",
            claim = Claim.EQUILIBRIUM,
            statement =
                    "The tractions of two cells cancel on their interface, and equal the applied traction on the boundary.")
    void tractionsCancelOnInterfaces(Case c) {
        Tractions tractions = tractions(solve(c));
        atRoundOff("imbalance on an interface", tractions.actionReaction(), c);
        atRoundOff("mismatch on the boundary", tractions.boundaryMismatch(), c);
    }

    @ParameterizedTest
    @MethodSource("cases")
    @Check(
            id = "equilibrium/global",
            claim = Claim.EQUILIBRIUM,
            statement = "The reactions of the supports balance the applied loads, in force and in moment.")
    void reactionsBalanceTheLoads(Case c) {
        Mesh mesh = c.family().coarsest();
        SolvedProblem solved = solve(c);
        Problem problem = solved.posed().problem();
        Tractions tractions = tractions(solved);
        for (VectorField motion : RigidMotions.about(new double[c.dimension()], 1)) {
            Work work = new Work();
            for (int index = 0; index < mesh.cellCount(); index++) {
                int cell = index;
                work.add(Spaces.cellRule(mesh, cell, 2), x -> problem.bodyForce(cell, x), motion);
            }
            IntStream.range(0, mesh.faceCount()).filter(mesh::isBoundary).forEach(face -> {
                VectorField found = tractions.on(mesh.faceOwner(face), face);
                VectorField external = x -> {
                    double[] force = problem.traction(face, x);
                    double[] reaction = found.at(x);
                    Arrays.setAll(force, i -> problem.isFixed(face, i) ? reaction[i] : force[i]);
                    return force;
                };
                work.add(tractions.rule(face), external, motion);
            });
            atRoundOff("unbalanced force or moment", work.imbalance(), c);
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    @Check(
            id = "equilibrium/virtual-work",
            claim = Claim.EQUILIBRIUM,
            statement = "In each cell, for all v of degree k: ∫ σ(G u) : ∇ₛv = ∫ f · v + Σ_F ∫ t · v.")
    void eachCellObeysVirtualWork(Case c) {
        Mesh mesh = c.family().coarsest();
        Material material = c.material();
        // The identity holds in the rule with which the method integrates the stress.
        int degree = underTest.at(c.degree()).operators(mesh, 0, material.law()).quadratureDegree();
        SolvedProblem solved = solve(c);
        Problem problem = solved.posed().problem();
        Tractions tractions = tractions(solved);
        Random random = underTest.random(c);
        for (int index = 0; index < mesh.cellCount(); index++) {
            int cell = index;
            Polynomial v = new Polynomial(mesh.cellCentroid(cell), mesh.cellDiameter(cell), c.degree(), random);
            QuadratureRule rule = Spaces.cellRule(mesh, cell, degree);
            Work work = new Work();
            work.add(
                    rule,
                    x -> MathArrays.scale(
                            -1, material.stress(x, Mandel.of(solved.solution().strain(cell, x)))),
                    v::strain);
            work.add(rule, x -> problem.bodyForce(cell, x), v::at);
            for (int face : mesh.cellFaces(cell)) {
                work.add(tractions.rule(face), tractions.on(cell, face), v::at);
            }
            atRoundOff("unbalanced virtual work", work.imbalance(), c);
        }
    }

    private SolvedProblem solve(Case c) {
        MethodAtDegree experiment = underTest.at(c.degree());
        SolvedProblem earlier = shared.get(c);
        if (earlier != null) {
            return experiment.recall(earlier);
        }
        SolvedProblem solved = experiment.solve(c.onCoarsest(Problems.loadedBox(c.material(), c.dimension())));
        // A method that is not safe under threads may keep its last solution in its own fields.
        if (Coverage.isQuick() && solved.declares(Capability.THREAD_SAFE)) {
            shared.put(c, solved);
        }
        return solved;
    }

    private Tractions tractions(SolvedProblem solved) {
        return solved.tractions().orElseThrow(() -> NotApplicable.lacking(underTest.method(), Capability.TRACTIONS));
    }

    private void atRoundOff(String name, double relative, Case c) {
        evidence.atMost(name, relative, RoundOff.ofSolve(c.family().coarsest(), c.degree() + 1), RoundOff.OF_SOLVE);
    }

    /** A sum of works, measured against the sum of their sizes. */
    private static final class Work {
        private double sum;
        private double size;

        void add(QuadratureRule rule, VectorField force, VectorField motion) {
            for (int q = 0; q < rule.size(); q++) {
                double[] f = force.at(rule.point(q));
                double[] v = motion.at(rule.point(q));
                sum += rule.weight(q) * Mandel.contract(f, v);
                size += Math.abs(rule.weight(q)) * Math.sqrt(Mandel.contract(f, f) * Mandel.contract(v, v));
            }
        }

        double imbalance() {
            return Math.abs(sum) / size;
        }
    }
}
