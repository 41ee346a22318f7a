package org.hhoverify.internal.catalogue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.problem.Case;
import org.hhoverify.internal.catalogue.problem.Coverage;
import org.hhoverify.internal.catalogue.problem.Polynomial;
import org.hhoverify.internal.catalogue.problem.Problems;
import org.hhoverify.internal.catalogue.problem.RigidMotions;
import org.hhoverify.internal.experiment.RoundOff;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.experiment.Tractions;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.ProblemOnMesh;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Capability;
import org.hhoverify.solver.Spaces;
import org.hhoverify.solver.law.Mandel;
import org.hhoverify.solver.local.QuadratureRule;
import org.hhoverify.solver.problem.Problem;
import org.hhoverify.solver.problem.VectorField;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class EquilibriumChecks extends Checks {

    static Stream<Case> cases() {
        return Coverage.ofCoarseMeshes(Coverage.ALL_LAWS);
    }

    @ParameterizedTest
    @MethodSource("cases")
    @Check(
            id = "equilibrium/action-reaction",
            needs = Capability.TRACTIONS,
            claim = Claim.EQUILIBRIUM,
            statement =
                    "The tractions of two cells cancel on their interface, and equal the applied traction on the boundary.")
    void tractionsCancelOnInterfaces(Case c) {
        onALoadedBox(c, (solved, tractions) -> {
            atRoundOff("imbalance on an interface", tractions.actionReaction(), c);
            atRoundOff("mismatch on the boundary", tractions.boundaryMismatch(), c);
        });
    }

    @ParameterizedTest
    @MethodSource("cases")
    @Check(
            id = "equilibrium/global",
            needs = Capability.TRACTIONS,
            claim = Claim.EQUILIBRIUM,
            statement = "The reactions of the supports balance the applied loads, in force and in moment.")
    void reactionsBalanceTheLoads(Case c) {
        onALoadedBox(c, (solved, tractions) -> {
            Mesh mesh = solved.mesh();
            Problem problem = solved.posed().problem();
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
        });
    }

    @ParameterizedTest
    @MethodSource("cases")
    @Check(
            id = "equilibrium/virtual-work",
            needs = {Capability.TRACTIONS, Capability.LOCAL_OPERATORS},
            claim = Claim.EQUILIBRIUM,
            statement = "In each cell, for all v of degree k: ∫ σ(G u) : ∇ₛv = ∫ f · v + Σ_F ∫ t · v.")
    void eachCellObeysVirtualWork(Case c) {
        onALoadedBox(c, (solved, tractions) -> {
            Mesh mesh = solved.mesh();
            Material material = c.material();
            // The identity holds in the rule with which the method integrates the stress.
            int degree = c.method().operators(mesh, 0, material.law()).quadratureDegree();
            Problem problem = solved.posed().problem();
            Random random = underTest.random(c);
            for (int index = 0; index < mesh.cellCount(); index++) {
                int cell = index;
                Polynomial v = new Polynomial(mesh.cellCentroid(cell), mesh.cellDiameter(cell), c.degree(), random);
                QuadratureRule rule = Spaces.cellRule(mesh, cell, degree);
                Work work = new Work();
                VectorField stress =
                        x -> material.stress(x, Mandel.of(solved.solution().strain(cell, x)));
                work.add(rule, x -> MathArrays.scale(-1, stress.at(x)), v::strain);
                work.add(rule, x -> problem.bodyForce(cell, x), v::at);
                for (int face : mesh.cellFaces(cell)) {
                    work.add(tractions.rule(face), tractions.on(cell, face), v::at);
                }
                atRoundOff("unbalanced virtual work", work.imbalance(), c);
            }
        });
    }

    private void onALoadedBox(Case c, BiConsumer<SolvedProblem, Tractions> expectation) {
        ProblemOnMesh box = c.onCoarsest(Problems.loadedBox(c.material(), c.dimension()));
        expect(c.degree(), box, solved -> expectation.accept(solved, solved.requiredTractions()));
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
