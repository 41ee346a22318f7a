package org.hhoverify.internal.catalogue.outputs;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.problem.Case;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.catalogue.problem.Coverage;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.catalogue.problem.Problems;
import org.hhoverify.internal.check.Orders;
import org.hhoverify.internal.experiment.MeasuredLevel;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.experiment.Tractions;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.result.Series;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.Spaces;
import org.hhoverify.solver.local.QuadratureRule;
import org.hhoverify.solver.problem.VectorField;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Where a method does not reproduce the solution, the fields that it reports converge. */
public final class OutputOrderChecks extends Checks {
    /** The anisotropic tensor varies in space, so a stress that is taken at the wrong point shows. */
    static Stream<Case> cases() {
        List<CatalogueLaw> laws = List.of(CatalogueLaw.LINEAR, CatalogueLaw.ANISOTROPIC);
        return Case.all(List.of(Family.TRIANGULAR), Coverage.degrees(1, 3), laws)
                .filter(Coverage::affords);
    }

    @ParameterizedTest
    @MethodSource("cases")
    @Check(
            id = "outputs/convergence",
            claim = Claim.OUTPUTS,
            statement =
                    "On a smooth solution, the reported displacement, stress and tractions converge at the method's orders.")
    void reportedFieldsConverge(Case c) {
        ProblemDescription problem = Problems.mixed(c.material(), Problems.waves(2, 1));
        expect(
                c.degree(),
                IntStream.rangeClosed(0, 3).mapToObj(level -> c.family().pose(problem, level)),
                this::converge);
    }

    private void converge(List<SolvedProblem> solves) {
        MethodAtDegree method = solves.get(0).method();
        ToDoubleFunction<SolvedProblem> inDisplacement =
                solved -> inCells(solved, solved.solution()::displacement, Manufactured::displacement);
        judge("displacement", solves, method.displacementOrder(), inDisplacement);
        judge("stress", solves, method.order(), solved -> inCells(solved, solved::stress, Manufactured::stress));
        if (solves.get(0).tractions().isPresent()) {
            judge("traction", solves, method.order(), OutputOrderChecks::onFaces);
        }
    }

    /** These meshes leave errors far above round-off, so there is no floor. */
    private void judge(
            String name, List<SolvedProblem> solves, double expected, ToDoubleFunction<SolvedProblem> error) {
        List<Series.Level> levels = solves.stream()
                .map(solved -> new Series.Level(
                        solved.posed().meshName(),
                        MeasuredLevel.meanSize(solved.mesh()),
                        solved.solution().unknowns(),
                        error.applyAsDouble(solved),
                        false,
                        solved.newtonIterations().orElse(-1)))
                .toList();
        evidence.add(Orders.series(name, levels, expected, 0));
    }

    /** The L² error. */
    private static double inCells(
            SolvedProblem solved,
            BiFunction<Integer, double[], double[]> found,
            BiFunction<Manufactured, double[], double[]> exact) {
        return Math.sqrt(IntStream.range(0, solved.mesh().cellCount())
                .mapToDouble(cell -> square(
                        Spaces.cellRule(solved.mesh(), cell, 2 * solved.method().order() + 2),
                        x -> found.apply(cell, x),
                        x -> exact.apply(solved.posed().exact(cell), x)))
                .sum());
    }

    /** (Σ_F h_F ‖t − σn‖²)^½, which scales as the L² error of the stress does. */
    private static double onFaces(SolvedProblem solved) {
        Mesh mesh = solved.mesh();
        Tractions tractions = solved.tractions().orElseThrow();
        return Math.sqrt(IntStream.range(0, mesh.faceCount())
                .mapToDouble(face -> mesh.faceDiameter(face)
                        * square(
                                tractions.rule(face),
                                tractions.on(mesh.faceOwner(face), face),
                                x -> solved.posed().exact(mesh.faceOwner(face)).traction(x, mesh.faceNormal(face))))
                .sum());
    }

    private static double square(QuadratureRule rule, VectorField found, VectorField exact) {
        return rule.integrate(q -> Math.pow(MathArrays.distance(found.at(rule.point(q)), exact.at(rule.point(q))), 2));
    }
}
