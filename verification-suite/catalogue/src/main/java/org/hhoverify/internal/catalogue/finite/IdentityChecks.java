package org.hhoverify.internal.catalogue.finite;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.problem.Agreement;
import org.hhoverify.internal.catalogue.problem.Case;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.catalogue.problem.Deviation;
import org.hhoverify.internal.catalogue.problem.Problems;
import org.hhoverify.internal.catalogue.problem.Vectors;
import org.hhoverify.internal.experiment.Answer;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.experiment.Tractions;
import org.hhoverify.internal.problem.Condition;
import org.hhoverify.internal.problem.MaterialRegion;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.problem.ProblemOnMesh;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Capability;
import org.hhoverify.solver.Spaces;
import org.hhoverify.solver.local.QuadratureRule;
import org.hhoverify.solver.problem.Problem;
import org.hhoverify.solver.problem.VectorField;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.la4j.Matrix;

/** What must hold of a solve at finite strain whose solution is not known. */
public final class IdentityChecks extends Checks {
    /** Of the loads, beside those that strain the body by about 1. */
    private static final double[] SMALL_LOADS = {1e-2, 1e-4};

    /** The second-order terms of the three laws, with λ = 3μ, are under three times the square of the strain. */
    private static final double NONLINEARITY = 10;

    /** It pulls away from the support, which keeps the body stable, and bends it by some tenths of its size. */
    private static final String[] WEIGHT = {"0.4", "0.2", "-0.1"};

    static Stream<Case> coarse() {
        return FiniteCases.coarse();
    }

    static Stream<Case> plain() {
        return FiniteCases.plain();
    }

    @ParameterizedTest
    @MethodSource("plain")
    @Check(
            id = "finite/objectivity",
            claim = Claim.FINITE_STRAIN,
            statement = "If the support and the loads are turned by 50°, the deformed body turns with them.")
    void followsATurnOfTheObserver(Case c) {
        Matrix turn = Motions.rotation(c.dimension(), 50);
        expect(
                c.degree(),
                Stream.of(loaded(c, Matrix.identity(c.dimension()), true), loaded(c, turn, true)),
                solves -> compareTurned(solves.get(0), turn, solves.get(1)));
    }

    private void compareTurned(SolvedProblem original, Matrix turn, SolvedProblem turned) {
        Deviation deviation = Deviation.atCentroids(
                original.mesh(),
                (cell, x) -> position(turned, cell, x),
                (cell, x) -> Vectors.times(turn, position(original, cell, x)));
        Agreement.record(evidence, "relative distance between the deformed bodies", deviation.relative(), turned);
    }

    @ParameterizedTest
    @MethodSource("plain")
    @Check(
            id = "finite/small-strain-limit",
            claim = Claim.FINITE_STRAIN,
            statement =
                    "Under loads of size ε, the displacement is that of Hooke's law with the same λ and μ, but for a share of order ε.")
    void tendsToHookesLaw(Case c) {
        int d = c.dimension();
        Matrix gradient = Motions.matrix(d, 0.6, 0.5, -0.2, -0.1, -0.3, 0.3, 0.1, 0.2, 0.2);
        Matrix stress = gradient.add(gradient.transpose())
                .multiply(CatalogueLaw.FINITE_MU)
                .add(Matrix.identity(d).multiply(CatalogueLaw.FINITE_LAMBDA * gradient.trace()));
        Stream<ProblemOnMesh> problems = Arrays.stream(SMALL_LOADS)
                .mapToObj(size -> c.onCoarsest(Problems.loaded(
                        c.material(),
                        Condition.displacement("left", "", Motions.times(gradient.multiply(size), "x", "y", "z")),
                        Condition.traction("boundary", Motions.times(stress.multiply(size), "nx", "ny", "nz")))));
        expect(c.degree(), problems, solves -> compareWithHooke(gradient, solves));
    }

    private void compareWithHooke(Matrix gradient, List<SolvedProblem> solves) {
        for (int i = 0; i < SMALL_LOADS.length; i++) {
            SolvedProblem solved = solves.get(i);
            Matrix linear = gradient.multiply(SMALL_LOADS[i]);
            Deviation deviation = Deviation.atCentroids(
                    solved.mesh(), solved.solution()::displacement, (cell, x) -> Vectors.times(linear, x));
            evidence.atMost(
                    "relative distance from the linear solution at ε = " + SMALL_LOADS[i],
                    deviation.relative(),
                    Agreement.bound(solved).plus(NONLINEARITY * SMALL_LOADS[i]),
                    "ten times ε, for the terms of second order; and round-off");
        }
    }

    @ParameterizedTest
    @MethodSource("coarse")
    @Check(
            id = "finite/deformed-equilibrium",
            claim = Claim.FINITE_STRAIN,
            statement = "The reactions balance the body's weight in force, and in moment on the deformed body.")
    void reactionsBalanceTheWeight(Case c) {
        // A uniform force has its moment from the mean displacement of each cell, which a reconstruction keeps.
        expect(c.degree(), loaded(c, Matrix.identity(c.dimension()), false), this::isInBalance);
    }

    private void isInBalance(SolvedProblem solved) {
        Mesh mesh = solved.mesh();
        Resultant sum = new Resultant(mesh.dimension());
        Optional<List<Answer.PointForce>> atNodes = solved.answer().reactions();
        if (atNodes.isPresent()) {
            atNodes.get().forEach(reaction -> sum.add(reaction.x(), reaction.force(), 1));
        } else {
            Tractions tractions = solved.requiredTractions();
            for (int face : mesh.faceRegion("left")) {
                QuadratureRule rule = tractions.rule(face);
                VectorField traction = tractions.on(mesh.faceOwner(face), face);
                IntStream.range(0, rule.size())
                        .forEach(q -> sum.add(rule.point(q), traction.at(rule.point(q)), rule.weight(q)));
            }
        }
        Problem problem = solved.posed().problem();
        int degree = mesh.dimension() * solved.method().order();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            QuadratureRule rule = Spaces.cellRule(mesh, cell, degree);
            for (int q = 0; q < rule.size(); q++) {
                sum.add(position(solved, cell, rule.point(q)), problem.bodyForce(cell, rule.point(q)), rule.weight(q));
            }
        }
        Agreement.record(evidence, "unbalanced force", sum.force(), solved);
        // The reaction of a polytope comes as one force for each face, which hides a part of its moment.
        if (atNodes.isEmpty() || underTest.abilities().standardCells()) {
            Agreement.record(evidence, "unbalanced moment", sum.moment(), solved);
        }
    }

    @ParameterizedTest
    @MethodSource("coarse")
    @Check(
            id = "finite/action-and-reaction",
            needs = Capability.TRACTIONS,
            claim = Claim.FINITE_STRAIN,
            statement =
                    "The tractions P N of two cells cancel on their interface, and equal the dead load on the boundary.")
    void tractionsCancel(Case c) {
        underTest.with(Capability.TRACTIONS);
        expect(c.degree(), loaded(c, Matrix.identity(c.dimension()), true), solved -> {
            Tractions tractions = solved.requiredTractions();
            Agreement.record(evidence, "imbalance on an interface", tractions.actionReaction(), solved);
            Agreement.record(evidence, "mismatch on the boundary", tractions.boundaryMismatch(), solved);
        });
    }

    /** A box that is held on the left, under its weight and perhaps a pull on the right, all seen after a turn. */
    private static ProblemOnMesh loaded(Case c, Matrix turn, boolean pulled) {
        Condition support = Condition.displacement("left", "", Motions.displacement(turn));
        Condition pull = Condition.traction("right", Motions.times(turn, "0.4 + 0.2*y", "0.05", "0.05"));
        return c.onCoarsest(ProblemDescription.of(
                List.of(MaterialRegion.of(c.material(), Optional.empty())),
                Optional.of(Motions.times(turn, WEIGHT)),
                pulled ? new Condition[] {support, pull} : new Condition[] {support}));
    }

    private static double[] position(SolvedProblem solved, int cell, double[] x) {
        return MathArrays.ebeAdd(x, solved.solution().displacement(cell, x));
    }

    /** A sum of forces and of their moments, each relative to the sum of the forces' sizes, on a body of size 1. */
    private static final class Resultant {
        private final double[] force;
        private final double[] moment = new double[3];
        private double size;

        Resultant(int dimension) {
            force = new double[dimension];
        }

        void add(double[] x, double[] density, double weight) {
            int d = force.length;
            for (int i = 0; i < d; i++) {
                force[i] += weight * density[i];
                moment[i] += weight * (x[i] * density[(i + 1) % d] - x[(i + 1) % d] * density[i]);
            }
            size += Math.abs(weight) * MathArrays.safeNorm(density);
        }

        double force() {
            return MathArrays.safeNorm(force) / size;
        }

        double moment() {
            return MathArrays.safeNorm(moment) / size;
        }
    }
}
