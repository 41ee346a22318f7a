package org.hhoverify.internal.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.problem.ByDigits;
import org.hhoverify.internal.catalogue.problem.Case;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.catalogue.problem.Coverage;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.catalogue.problem.Formulas;
import org.hhoverify.internal.catalogue.problem.Problems;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.MaterialRegion;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.mesh.Mesh;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class OrderChecks extends Checks {
    static Stream<ByDigits> dirichlet() {
        Stream<Case> space = Coverage.isQuick()
                ? Case.all(List.of(Family.HEXAHEDRAL), Coverage.degrees(1, 1), List.of(CatalogueLaw.HENCKY_EXP))
                : Case.pairwise(Family.ofUnitBox(3), Coverage.degrees(3, 3), Coverage.ALL_LAWS);
        Stream<Case> usual = Stream.concat(Coverage.cases(2, Coverage.degrees(3, 4), Coverage.ALL_LAWS), space);
        return ByDigits.of(
                Coverage.byCost(usual, Coverage.ALL_LAWS, family -> true),
                c -> c.law().isLinear());
    }

    static Stream<ByDigits> mixed() {
        Stream<Case> usual = Case.linear(Coverage.planeFamilies(), Coverage.degrees(2, 4));
        return ByDigits.of(Coverage.byCost(usual, Coverage.LINEAR, family -> true), c -> true);
    }

    static Stream<ByDigits> twoMaterials() {
        List<Family> families = Coverage.isQuick()
                ? List.of(Family.TRIANGULAR)
                : List.of(Family.TRIANGULAR, Family.NONMATCHING, Family.HEXAHEDRAL);
        List<Family> withInterface =
                List.of(Family.TRIANGULAR, Family.QUADRANGULAR, Family.TETRAHEDRAL, Family.HEXAHEDRAL, Family.WEDGES);
        return ByDigits.of(
                Coverage.byCost(
                        Case.linear(families, Coverage.degrees(2, 2)), Coverage.LINEAR, withInterface::contains),
                c -> c.dimension() == 2 && c.method().order() > 1);
    }

    @ParameterizedTest
    @MethodSource("dirichlet")
    @Check(
            id = "orders/dirichlet",
            claim = Claim.ERROR_ESTIMATE,
            statement =
                    "On a smooth solution the errors fall at the method's orders: for HHO, k + 1 in the strain and the stabilisation, and k + 2 in the displacement.")
    void convergesUnderDirichletData(ByDigits digits) {
        Case c = digits.setting();
        expectOrders(c.degree(), c.refining(Problems.dirichlet(c.material(), waves(digits))));
    }

    @ParameterizedTest
    @MethodSource("mixed")
    @Check(
            id = "orders/mixed",
            claim = Claim.ERROR_ESTIMATE,
            statement = "The orders hold with tractions, and with a side that is held in one component.")
    void convergesUnderMixedData(ByDigits digits) {
        Case c = digits.setting();
        ProblemDescription problem = c.dimension() == 2
                ? Problems.mixed(c.material(), waves(digits))
                : Problems.mixedBetweenClamps(c.material(), waves(digits));
        expectOrders(c.degree(), c.refining(problem));
    }

    @ParameterizedTest
    @MethodSource("twoMaterials")
    @Check(
            id = "orders/two-materials",
            claim = Claim.ERROR_ESTIMATE,
            statement =
                    "The orders hold across a bonded interface at x = ½, where the material stiffens tenfold and the strain jumps.")
    void convergesAcrossAnInterface(ByDigits digits) {
        Case c = digits.setting();
        // Each component is (x − ½)/stiffness times a smooth function: it vanishes on the interface, so the
        // displacement is continuous, and stiffness times gradient is the same on both sides, so the traction is too.
        List<String> waves = digits.few()
                ? List.of("sin(6*x + 3*y)", "cos(3*x - 6*y)")
                : List.of("sin(2*x + y)", "cos(x - 2*y)", "sin(x + y + z)");
        Optional<String> exact =
                Optional.of(Formulas.vector(c.dimension(), i -> "(x - 0.5)*" + waves.get(i) + "/if(x < 0.5, 1, 10)"));
        Material stiff = Material.named("linear", 10 * CatalogueLaw.LAMBDA, 10 * CatalogueLaw.MU);
        ProblemDescription bonded = ProblemDescription.of(
                List.of(MaterialRegion.of(c.material(), exact), MaterialRegion.of(stiff, exact, "stiff")),
                Optional.empty());
        expectOrders(c.degree(), c.refining(false, level -> {
            Mesh mesh = c.family().at(level);
            return bonded.at(
                    c.family().spec(level), mesh.withCellRegion("stiff", cell -> mesh.cellCentroid(cell)[0] > 0.5));
        }));
    }

    /** From order 5 on, long waves would be resolved to round-off before the third level. */
    private String waves(ByDigits digits) {
        Case c = digits.setting();
        // A linear law needs no large strain, and the stretch would use up the few digits.
        if (digits.few()) {
            return Problems.wavesAlone(c.dimension(), c.method().order() >= 3 ? 2 : 1);
        }
        return Problems.waves(c.dimension(), c.method().order() >= 5 ? 2 : 1);
    }
}
