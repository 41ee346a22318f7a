package org.hhoverify.internal.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.problem.Case;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.catalogue.problem.Coverage;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.catalogue.problem.LayeredBody;
import org.hhoverify.internal.catalogue.problem.NewtonRate;
import org.hhoverify.internal.catalogue.problem.Problems;
import org.hhoverify.internal.experiment.Job;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.problem.ProblemOnMesh;
import org.hhoverify.method.Capability;
import org.hhoverify.solver.problem.VectorField;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class NewtonChecks extends Checks {
    static Stream<Case> cases() {
        return Coverage.ofCoarseMeshes(Coverage.NONLINEAR_LAWS);
    }

    /** The theorem needs a strictly monotone law, which the second-order one is not. */
    static Stream<Case> monotoneCases() {
        return Coverage.ofCoarseMeshes(
                        List.of(CatalogueLaw.HENCKY_EXP, CatalogueLaw.HENCKY_CARREAU, CatalogueLaw.DAMAGE))
                .filter(c -> c.degree() <= 2);
    }

    static Stream<Case> layeredCases() {
        return Case.all(List.of(Family.TRIANGULAR), Coverage.degrees(1, 2), List.of(CatalogueLaw.DAMAGE));
    }

    @ParameterizedTest
    @MethodSource("cases")
    @Check(
            id = "newton/quadratic",
            needs = Capability.NEWTON_HISTORY,
            claim = Claim.UNIQUENESS,
            statement = "Newton's method converges quadratically, down to round-off.")
    void convergesQuadratically(Case c) {
        expect(c.degree(), problem(c), solved -> NewtonRate.judge(solved.newtonResiduals(), evidence));
    }

    @ParameterizedTest
    @MethodSource("layeredCases")
    @Check(
            id = "newton/mixed-laws",
            needs = Capability.NEWTON_HISTORY,
            claim = Claim.UNIQUENESS,
            statement =
                    "Newton's method converges quadratically where only one layer is nonlinear, and has a tangent that is not symmetric.")
    void convergesQuadraticallyUnderMixedLaws(Case c) {
        ProblemOnMesh layers = LayeredBody.pose(new LayeredBody(c.dimension(), 1).around(c.material()), c.family());
        expect(c.degree(), layers, solved -> NewtonRate.judge(solved.newtonResiduals(), evidence));
    }

    @ParameterizedTest
    @MethodSource("monotoneCases")
    @Check(
            id = "newton/one-solution",
            needs = Capability.INITIAL_GUESS,
            claim = Claim.UNIQUENESS,
            statement =
                    "For a strictly monotone law, Newton's method reaches the same solution from rest and from random starts.")
    void reachesOneSolution(Case c) {
        double h = c.family().coarsest().h();
        Random random = underTest.random(c);
        VectorField[] guesses = {noise(0.003 * h, random.nextLong()), noise(0.06 * h, random.nextLong())};
        expect(fromRestAnd(c, problem(c), guesses), solves -> {
            for (SolvedProblem other : solves.subList(1, solves.size())) {
                Unknowns.compare(solves.get(0), cell -> other.localState(cell).unknowns(), evidence);
            }
        });
    }

    @ParameterizedTest
    @MethodSource("layeredCases")
    @Check(
            id = "newton/near-guess",
            needs = Capability.INITIAL_GUESS,
            claim = Claim.UNIQUENESS,
            statement = "An initial guess is used: one that is 0.1% from the solution starts with a small residual.")
    void startsFromTheGuess(Case c) {
        ProblemOnMesh affine = c.onCoarsest(Problems.mixed(c.material(), "0.4*x + 0.6*y + 0.1; 0.3*y - 0.1*x"));
        VectorField near = x -> MathArrays.scale(1.001, affine.posed().exact(0).displacement(x));
        expect(fromRestAnd(c, affine, near), solves -> {
            double fromRest = solves.get(0).newtonResiduals().get(0);
            double share = solves.get(1).newtonResiduals().get(0) / fromRest;
            String why = "halfway in digits from the 0.001 of this guess to the 1 of none";
            evidence.atMost("first residual over that from rest", share, 0.03, why);
        });
    }

    private List<Job> fromRestAnd(Case c, ProblemOnMesh problem, VectorField... guesses) {
        MethodAtDegree method = c.method();
        Stream<Job> guessed = Stream.of(guesses).map(guess -> new Job(method, problem, Optional.of(guess)));
        return Stream.concat(Stream.of(method.job(problem)), guessed).toList();
    }

    private static ProblemOnMesh problem(Case c) {
        return c.onCoarsest(Problems.mixed(c.material(), Problems.waves(c.dimension(), 1)));
    }

    /** Independent from point to point, so that projection leaves about a third of it in every unknown. */
    private static VectorField noise(double size, long seed) {
        return x -> {
            SplittableRandom atPoint = new SplittableRandom(seed + Arrays.hashCode(x));
            return DoubleStream.generate(() -> size * atPoint.nextGaussian())
                    .limit(x.length)
                    .toArray();
        };
    }
}
