package org.hhoverify.internal.catalogue.finite;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.problem.Agreement;
import org.hhoverify.internal.catalogue.problem.ByDigits;
import org.hhoverify.internal.catalogue.problem.Case;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.catalogue.problem.Growth;
import org.hhoverify.internal.catalogue.problem.NewtonRate;
import org.hhoverify.internal.catalogue.problem.Problems;
import org.hhoverify.internal.check.ProblemSequence;
import org.hhoverify.internal.check.Reproduction;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.experiment.Uncertainty;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.problem.ProblemOnMesh;
import org.hhoverify.internal.result.Tags;
import org.hhoverify.method.Capability;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.la4j.Matrix;

/** Problems of finite strain whose solution is known. */
public final class ExactChecks extends Checks {

    /** At 1e6 a solve takes hundreds of iterations, and shows nothing more. */
    private static final double[] RATIOS = {1, 1e2, 1e4};

    static Stream<Case> coarse() {
        return FiniteCases.coarse();
    }

    /** In any profile every law is solved with, and a sample has a case in 3D. */
    static Stream<Case> patches() {
        Case first = coarse().findFirst().orElseThrow();
        Stream<Case> inSpace = Stream.of(new Case(Family.TETRAHEDRAL, first.degree(), first.law()))
                .filter(c -> FiniteCases.isSample());
        return Stream.of(coarse(), FiniteCases.laws().stream().map(first::with), inSpace)
                .flatMap(cases -> cases)
                .distinct();
    }

    static Stream<Case> plain() {
        return FiniteCases.plain();
    }

    /** Three levels of a higher order in 3D, with five iterations each, would take many minutes. */
    static Stream<ByDigits> refined() {
        Predicate<Case> inTime = c -> c.dimension() == 2 || c.method().order() <= 2 || c.degree() == 1;
        Stream<Case> affordable = FiniteCases.inTurn(FiniteCases.laws(), 3, 2).filter(FiniteCases::isAffordable);
        return ByDigits.of(
                affordable.filter(inTime), c -> c.dimension() == 2 && c.method().order() > 1);
    }

    /** A large λ holds tr E in Saint Venant–Kirchhoff's law, and not the volume. */
    static Stream<Case> sweeps() {
        List<CatalogueLaw> laws = FiniteCases.laws().stream()
                .filter(law -> law != CatalogueLaw.SAINT_VENANT_KIRCHHOFF)
                .toList();
        Stream<Case> cases = laws.isEmpty() ? Stream.of() : FiniteCases.inTurn(laws, 2, 1);
        return cases.filter(FiniteCases::isAffordable)
                .filter(c -> c.dimension() == 2 || c.family() == Family.TETRAHEDRAL || c.family() == Family.HEXAHEDRAL);
    }

    @ParameterizedTest
    @MethodSource("patches")
    @Check(
            id = "finite/patch-test",
            claim = Claim.FINITE_STRAIN,
            statement =
                    "A stretch of 50% with a shear, turned by 40°, is reproduced to round-off under mixed boundary conditions.")
    void reproducesAUniformDeformation(Case c) {
        // The sides contract, and carry a mild tension. A strong dead tension all round would be unstable, as in
        // Rivlin's cube.
        Matrix stretch = Motions.matrix(c.dimension(), 1.5, 0.1, 0.05, 0.1, 0.85, -0.05, 0.05, -0.05, 0.95);
        String exact = Motions.displacement(Motions.rotation(c.dimension(), 40).multiply(stretch));
        expectReproduction(c.degree(), c.onCoarsest(Problems.mixedBetweenClamps(c.material(), exact)));
    }

    @ParameterizedTest
    @MethodSource("plain")
    @Check(
            id = "finite/rigid-rotation",
            claim = Claim.FINITE_STRAIN,
            statement = "A body whose support turns by 90° follows it rigidly, and has no stress.")
    void turnsWithoutStress(Case c) {
        // Half the load shortens the support by 30%, under which Saint Venant–Kirchhoff's law collapses. It is held all
        // round.
        String held = c.law() == CatalogueLaw.SAINT_VENANT_KIRCHHOFF ? "boundary" : "left";
        String exact = Motions.displacement(Motions.rotation(c.dimension(), 90));
        ProblemOnMesh turned =
                c.onCoarsest(ProblemDescription.manufactured(c.material(), exact, Problems.held(held, "")));
        expect(ProblemSequence.of(List.of(turned)).check(c.method(), Reproduction.TO_ROUND_OFF, this::hasNoStress));
    }

    private void hasNoStress(SolvedProblem solved) {
        Uncertainty bound = Agreement.bound(solved);
        for (int cell = 0; cell < solved.mesh().cellCount(); cell++) {
            double stress =
                    MathArrays.safeNorm(solved.stress(cell, solved.mesh().cellCentroid(cell)));
            evidence.atMost(
                    "stress over λ + 2μ",
                    stress / (CatalogueLaw.FINITE_LAMBDA + 2 * CatalogueLaw.FINITE_MU),
                    bound,
                    Agreement.BASIS);
        }
    }

    @ParameterizedTest
    @MethodSource("refined")
    @Check(
            id = "finite/error-orders",
            claim = Claim.FINITE_STRAIN,
            statement =
                    "At 30% stretch, with supports and dead tractions, the errors of the whole gradient and of the displacement fall at the method's orders.")
    void converges(ByDigits digits) {
        Case c = digits.setting();
        String exact = Motions.waves(c.dimension(), digits.few() ? 2 : 1);
        expectOrders(c.degree(), c.refining(Problems.mixedBetweenClamps(c.material(), exact)));
    }

    @ParameterizedTest
    @MethodSource("sweeps")
    @Check(
            id = "finite/no-locking",
            topic = Tags.LOCKING,
            claim = Claim.FINITE_STRAIN,
            statement = "On a wave of shear that keeps the volume, the method does not lock as λ/μ goes from 1 to 1e4.")
    void errorsAreUniformInLambda(Case c) {
        // Locking shows once the error of a sound method would be small: later for low orders.
        int level = c.family().firstLevel() + (c.dimension() == 2 && c.method().order() == 1 ? 2 : 1);
        String exact = Motions.nearlyIsochoric(c.dimension());
        DoubleFunction<ProblemDescription> problem =
                ratio -> Problems.dirichlet(c.law().isotropic(ratio, 1), exact);
        expect(Growth.check(c.method(), c.family()::pose, level, RATIOS, problem));
    }

    @ParameterizedTest
    @MethodSource("coarse")
    @Check(
            id = "finite/quadratic-newton",
            needs = Capability.NEWTON_HISTORY,
            claim = Claim.FINITE_STRAIN,
            statement = "Newton's method converges quadratically, so its tangent has the geometric stiffness.")
    void convergesQuadratically(Case c) {
        underTest.with(Capability.NEWTON_HISTORY);
        // The stress is a fifth of μ. Then a wrong tangent still converges, and its rate can be measured.
        String mild = Stream.of(Motions.waves(c.dimension(), 1).split(";", -1))
                .map(u -> "0.2*(" + u + ")")
                .collect(Collectors.joining(";"));
        ProblemOnMesh problem = c.onCoarsest(Problems.mixedBetweenClamps(c.material(), mild));
        expect(c.degree(), problem, solved -> NewtonRate.judge(solved.newtonResiduals(), evidence));
    }
}
