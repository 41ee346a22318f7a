package org.hhoverify.internal.catalogue.outputs;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.problem.AffineField;
import org.hhoverify.internal.catalogue.problem.Agreement;
import org.hhoverify.internal.catalogue.problem.Case;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.catalogue.problem.Coverage;
import org.hhoverify.internal.catalogue.problem.Deviation;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.catalogue.problem.Formulas;
import org.hhoverify.internal.catalogue.problem.LayeredBody;
import org.hhoverify.internal.catalogue.problem.Problems;
import org.hhoverify.internal.check.ReportedOutputs;
import org.hhoverify.internal.experiment.MeasuredLevel;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.Condition;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.problem.ProblemOnMesh;
import org.hhoverify.internal.result.Cause;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Capability;
import org.hhoverify.solver.law.Mandel;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Where a method reproduces the solution, every figure that it reports is exact. */
public final class OutputChecks extends Checks {
    /** The families whose cells can follow the layers. */
    private static final List<Family> LAYERED =
            List.of(Family.TRIANGULAR, Family.CARTESIAN, Family.NONMATCHING, Family.TETRAHEDRAL, Family.HEXAHEDRAL);

    static Stream<Case> linear() {
        return LAYERED.stream()
                .flatMap(family -> Case.linear(
                        List.of(family), family.dimension() == 2 ? Coverage.degrees(2, 4) : Coverage.degrees(1, 3)))
                .filter(Coverage::affords);
    }

    static Stream<Case> nonlinear() {
        return atLowestDegree(List.of(Family.TRIANGULAR, Family.TETRAHEDRAL), Coverage.NONLINEAR_LAWS);
    }

    /** One law with an energy, and one without. A costly solver gets each nonlinear law that it declares. */
    static Stream<Case> mixedLaws() {
        Stream<Case> usual = atLowestDegree(
                List.of(Family.TRIANGULAR, Family.HEXAHEDRAL), List.of(CatalogueLaw.HENCKY_EXP, CatalogueLaw.DAMAGE));
        return Coverage.isCostly()
                ? Coverage.declared()
                        .filter(c -> Coverage.NONLINEAR_LAWS.contains(c.law()) && LAYERED.contains(c.family()))
                : usual;
    }

    static Stream<Case> plain() {
        return atLowestDegree(List.of(Family.TRIANGULAR, Family.TETRAHEDRAL), List.of(CatalogueLaw.LINEAR));
    }

    static Stream<Case> anisotropic() {
        return atLowestDegree(
                List.of(Family.TRIANGULAR, Family.TETRAHEDRAL, Family.HEXAHEDRAL), List.of(CatalogueLaw.ANISOTROPIC));
    }

    @ParameterizedTest
    @MethodSource("linear")
    @Check(
            id = "outputs/layers",
            claim = Claim.OUTPUTS,
            statement =
                    "In three bonded materials, under supports and loads that overlap, the displacement, strain, stress, energy, reactions, tractions, probes and VTU fields are exact for a solution of the method's order.")
    void everyFigureIsExactInLayers(Case c) {
        LayeredBody body =
                new LayeredBody(c.dimension(), c.method().patchDegree(c.family().coarsest()));
        expect(c.degree(), LayeredBody.pose(body.layered(), c.family()), solved -> {
            compareFigures(solved);
            ReportedOutputs.judge(
                    solved, MeasuredLevel.of(solved, solved.method().order()), evidence);
            ExportedFields.compare(solved, evidence);
        });
    }

    @ParameterizedTest
    @MethodSource("nonlinear")
    @Check(
            id = "outputs/nonlinear",
            claim = Claim.OUTPUTS,
            statement = "Under a nonlinear law, every figure is exact for an affine displacement.")
    void everyFigureIsExactUnderNonlinearLaws(Case c) {
        expect(c.degree(), c.onCoarsest(new LayeredBody(c.dimension(), 1).uniform(c.material())), this::compareFigures);
    }

    @ParameterizedTest
    @MethodSource("mixedLaws")
    @Check(
            id = "outputs/mixed-laws",
            claim = Claim.OUTPUTS,
            statement =
                    "With a nonlinear layer between linear ones, every figure is exact for a displacement that is affine in each.")
    void everyFigureIsExactUnderMixedLaws(Case c) {
        ProblemDescription problem = new LayeredBody(c.dimension(), 1).around(c.material());
        expect(c.degree(), LayeredBody.pose(problem, c.family()), this::compareFigures);
    }

    @ParameterizedTest
    @MethodSource("plain")
    @Check(
            id = "outputs/auxetic",
            claim = Claim.OUTPUTS,
            statement = "With a negative Poisson's ratio, every figure is exact for an affine displacement.")
    void everyFigureIsExactForANegativeLambda(Case c) {
        Material auxetic = Material.named("linear", -0.7, CatalogueLaw.MU);
        expect(c.degree(), c.onCoarsest(new LayeredBody(c.dimension(), 1).uniform(auxetic)), this::compareFigures);
    }

    @ParameterizedTest
    @MethodSource("plain")
    @Check(
            id = "outputs/inner-support",
            needs = Capability.PUBLISHED_HHO,
            claim = Claim.OUTPUTS,
            statement = "A support inside the body holds a displacement that has a kink there.")
    void aSupportInsideTheBodyHolds(Case c) {
        // A Problem promises other methods supports on the boundary alone.
        Mesh mesh = c.family().coarsest();
        IntPredicate isLeft = cell -> mesh.cellCentroid(cell)[0] < 0.5;
        String kinked = "0.2*y + 0.3*abs(x - 0.5); 0.1*x - 0.2*abs(x - 0.5)"
                + (c.dimension() == 3 ? "; 0.4*z + 0.1*abs(x - 0.5)" : "");
        ProblemDescription problem = ProblemDescription.manufactured(
                c.material(), kinked, Problems.LEFT_HELD, Problems.held("middle", ""), Problems.EXACT_TRACTIONS);
        Mesh withMiddle = mesh.withFaceRegion(
                "middle",
                face -> !mesh.isBoundary(face)
                        && isLeft.test(mesh.faceOwner(face)) != isLeft.test(mesh.faceNeighbour(face)));
        ProblemOnMesh posed = problem.at(c.family().spec(1), withMiddle);
        expect(c.degree(), posed, solved -> new ExactFigures(solved, evidence).compareFields());
    }

    @ParameterizedTest
    @MethodSource("anisotropic")
    @Check(
            id = "outputs/index-form",
            claim = Claim.OUTPUTS,
            statement =
                    "A fully anisotropic body, pulled by the tractions that its tensor gives in index form, has the displacement and the stress that they came from.")
    void anisotropyAgreesWithIndexForm(Case c) {
        int d = c.dimension();
        FibreTensor tensor = new FibreTensor(d);
        AffineField u = AffineField.random(d, 0.3, 0.3, underTest.random(c));
        double[][] stress = tensor.stress(u.gradient());
        String traction = Formulas.vector(d, i -> Formulas.sum(d, j -> "(" + stress[i][j] + ")*n" + "xyz".charAt(j)));
        ProblemDescription pulled = Problems.loaded(
                tensor.material(),
                Condition.displacement("left", "", u.formula()),
                Condition.traction("boundary", traction));
        expect(c.degree(), c.onCoarsest(pulled), solved -> compare(solved, u, stress));
    }

    private void compare(SolvedProblem solved, AffineField u, double[][] stress) {
        Deviation inDisplacement =
                Deviation.atCentroids(solved.mesh(), solved.solution()::displacement, (cell, x) -> u.at(x));
        Deviation inStress = Deviation.atCentroids(
                solved.mesh(),
                (cell, x) -> MathArrays.concatenate(Mandel.toMatrix(solved.stress(cell, x))),
                (cell, x) -> MathArrays.concatenate(stress));
        Agreement.record(evidence, "relative error of the displacement", inDisplacement.relative(), solved);
        Agreement.record(evidence, "relative error of the stress", inStress.relative(), solved);
    }

    private void compareFigures(SolvedProblem solved) {
        ExactFigures figures = new ExactFigures(solved, evidence);
        figures.compareFields();
        evidence.about(Cause.ENERGY, figures::compareEnergy);
        evidence.about(Cause.REACTIONS, () -> figures.compareReactions(LayeredBody.SUPPORTS));
        figures.compareTractions();
        figures.compareProbes();
    }

    private static Stream<Case> atLowestDegree(List<Family> families, List<CatalogueLaw> laws) {
        return Case.all(families, Coverage.degrees(1, 1), laws).filter(Coverage::affords);
    }
}
