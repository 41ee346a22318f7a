package org.hhoverify.internal.catalogue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.problem.Case;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.catalogue.problem.Coverage;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.catalogue.problem.Growth;
import org.hhoverify.internal.catalogue.problem.Problems;
import org.hhoverify.internal.problem.Condition;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.problem.ProblemOnMesh;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.MeshBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class LockingChecks extends Checks {
    private static final double[] RATIOS = {1, 1e2, 1e4, 1e6};
    private static final double[] ENDS = {1, 1e6};

    static Stream<Case> sweeps() {
        List<CatalogueLaw> laws =
                Coverage.isQuick() ? Coverage.LINEAR : List.of(CatalogueLaw.LINEAR, CatalogueLaw.HENCKY_CARREAU);
        List<Family> inSpace = Coverage.isQuick() ? List.of(Family.TETRAHEDRAL) : Family.ofUnitBox(3);
        Stream<Case> usual = Stream.concat(
                Case.all(Family.ofUnitBox(2), Coverage.degrees(3, 4), laws),
                Case.linear(inSpace, Coverage.degrees(1, 3)));
        return Coverage.byCost(usual, Coverage.LINEAR, family -> true);
    }

    static Stream<Case> inSpace() {
        return sweeps().filter(c -> c.dimension() == 3);
    }

    static Stream<Case> limits() {
        Stream<Case> usual = Case.linear(Coverage.planeFamilies(), Coverage.degrees(1, 2));
        return Coverage.byCost(usual, Coverage.LINEAR, family -> family.dimension() == 2);
    }

    @ParameterizedTest
    @MethodSource("sweeps")
    @Check(
            id = "locking/uniform",
            claim = Claim.LOCKING,
            statement =
                    "On a solution whose λ div u stays bounded, λ/μ = 1e6 costs at most a small factor in the errors, which does not worsen under refinement.")
    void errorsAreUniformInLambda(Case c) {
        // Locking shows once the error of a sound method would be small: later for low orders.
        int level =
                c.dimension() == 2 && c.method().order() <= 2 ? 3 : c.family().firstLevel() + 1;
        expectNoGrowth(c, RATIOS, level);
    }

    @ParameterizedTest
    @MethodSource("inSpace")
    @Check(
            id = "locking/tractions",
            claim = Claim.LOCKING,
            statement = "Nor does the method lock if one side is held and the others carry tractions.")
    void errorsAreUniformUnderTractions(Case c) {
        // On a mesh that 3D can afford, a boundary that is held all round keeps even linear elements near the solution.
        expectNoGrowth(c, ENDS, c.family().firstLevel() + 1, Problems.LEFT_HELD, Problems.EXACT_TRACTIONS);
    }

    /** Lower degrees already lock on the family of triangles. */
    static Stream<Case> highDegrees() {
        return Case.linear(List.of(Family.TRIANGULAR), Coverage.degrees(3, 4))
                .filter(c -> c.degree() >= 3 && Coverage.takes(c.family()));
    }

    @ParameterizedTest
    @MethodSource("highDegrees")
    @Check(
            id = "locking/diagonals",
            claim = Claim.LOCKING,
            statement =
                    "The method does not lock on squares that are halved by parallel diagonals, where cubic triangles do.")
    void errorsAreUniformOnParallelDiagonals(Case c) {
        expect(Growth.check(c.method(), LockingChecks::onDiagonals, 2, ENDS, ratio -> problem(c, ratio)));
    }

    private static ProblemOnMesh onDiagonals(ProblemDescription problem, int level) {
        Mesh squares = Family.CARTESIAN.at(level);
        double[][] vertices = IntStream.range(0, squares.vertexCount())
                .mapToObj(squares::vertex)
                .toArray(double[][]::new);
        int[][] halves = IntStream.range(0, squares.cellCount())
                .mapToObj(squares::cellVertices)
                .flatMap(v -> Stream.of(new int[] {v[0], v[1], v[2]}, new int[] {v[0], v[2], v[3]}))
                .toArray(int[][]::new);
        return problem.at(
                Family.CARTESIAN.spec(level) + ", halved",
                MeshBuilder.polygons(vertices, halves).build());
    }

    @ParameterizedTest
    @MethodSource("limits")
    @Check(
            id = "locking/limit",
            claim = Claim.LOCKING,
            statement = "At λ/μ = 1e6 the errors still fall at the method's orders.")
    void ordersSurviveNearIncompressibility(Case c) {
        expectOrders(c.degree(), c.refining(problem(c, RATIOS[RATIOS.length - 1])));
    }

    private void expectNoGrowth(Case c, double[] ratios, int level, Condition... conditions) {
        expect(Growth.check(c.method(), c.family()::pose, level, ratios, ratio -> problem(c, ratio, conditions)));
    }

    private static ProblemDescription problem(Case c, double ratio, Condition... conditions) {
        return ProblemDescription.manufactured(
                c.law().isotropic(ratio, 1), Problems.nearlyIncompressible(c.dimension()), conditions);
    }
}
