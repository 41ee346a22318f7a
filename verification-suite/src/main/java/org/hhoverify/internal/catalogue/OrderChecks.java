package org.hhoverify.internal.catalogue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.problem.Case;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.catalogue.problem.Solutions;
import org.hhoverify.internal.catalogue.problem.Stock;
import org.hhoverify.internal.check.Check;
import org.hhoverify.internal.check.Checks;
import org.hhoverify.internal.check.Claim;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.methods.ForwardingProblem;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.problem.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class OrderChecks extends Checks {
    static Stream<Case> dirichlet() {
        Stream<Case> space = Coverage.isQuick()
                ? Case.all(List.of(Family.HEXAHEDRAL), Coverage.degrees(1, 1), List.of(Stock.HENCKY_EXP))
                : Case.pairwise(Family.ofUnitBox(3), Coverage.degrees(3, 3), Coverage.ALL_LAWS);
        return Stream.concat(Coverage.cases(2, Coverage.degrees(3, 4), Coverage.ALL_LAWS), space);
    }

    static Stream<Case> mixed() {
        List<Family> families = Coverage.isQuick() ? Family.OF_THE_PAPER : Family.ofUnitBox(2);
        return Case.all(families, Coverage.degrees(2, 4), List.of(Stock.LINEAR));
    }

    static Stream<Case> twoMaterials() {
        List<Family> families = Coverage.isQuick()
                ? List.of(Family.TRIANGULAR)
                : List.of(Family.TRIANGULAR, Family.NONMATCHING, Family.HEXAHEDRAL);
        return Case.all(families, Coverage.degrees(2, 2), List.of(Stock.LINEAR));
    }

    @ParameterizedTest
    @MethodSource("dirichlet")
    @Check(
            id = "orders/dirichlet",
            claim = Claim.ERROR_ESTIMATE,
            statement =
                    "On a smooth solution the errors fall at the method's orders: for HHO, k + 1 in the strain and the stabilisation, and k + 2 in the displacement.")
    void convergesUnderDirichletData(Case c) {
        new Refinement(subject, c.family(), c.degree(), smooth(c), Solutions::dirichlet)
                .judge()
                .forEach(evidence::add);
    }

    @ParameterizedTest
    @MethodSource("mixed")
    @Check(
            id = "orders/mixed",
            claim = Claim.ERROR_ESTIMATE,
            statement = "The orders hold with tractions, and with a side that is held in one component.")
    void convergesUnderMixedData(Case c) {
        new Refinement(subject, c.family(), c.degree(), smooth(c), Solutions::mixed)
                .judge()
                .forEach(evidence::add);
    }

    @ParameterizedTest
    @MethodSource("twoMaterials")
    @Check(
            id = "orders/two-materials",
            claim = Claim.ERROR_ESTIMATE,
            statement =
                    "The orders hold across a bonded interface at x = ½, where the material stiffens tenfold and the strain jumps.")
    void convergesAcrossAnInterface(Case c) {
        // Each component is (x − ½)/stiffness times a smooth function: it vanishes on the interface, so the
        // displacement is continuous, and stiffness times gradient is the same on both sides, so the traction is too.
        String formula = Stream.of("sin(2*x + y)", "cos(x - 2*y)", "sin(x + y + z)")
                .limit(c.dimension())
                .map(wave -> "(x - 0.5)*" + wave + "/if(x < 0.5, 1, 10)")
                .collect(Collectors.joining("; "));
        Manufactured soft = Manufactured.of(c.material(), formula);
        Manufactured stiff =
                Manufactured.of(Material.named("linear", 10 * Stock.LAMBDA, 10 * Stock.MU, new double[0]), formula);
        new Refinement(subject, c.family(), c.degree(), soft, (mesh, exact) -> bonded(mesh, soft, stiff))
                .judge()
                .forEach(evidence::add);
    }

    /** From order 5 on, long waves would be resolved to round-off before the third level. */
    private Manufactured smooth(Case c) {
        return Solutions.smooth(c.material(), c.dimension(), subject.method().strainOrder(c.degree()) >= 5 ? 2 : 1);
    }

    private static Problem bonded(Mesh mesh, Manufactured left, Manufactured right) {
        return new ForwardingProblem(Solutions.dirichlet(mesh, left)) {
            @Override
            public Law law(int cell) {
                return side(cell).material().law();
            }

            @Override
            public double[] bodyForce(int cell, double[] x) {
                return side(cell).bodyForce(x);
            }

            private Manufactured side(int cell) {
                return mesh.cellCentroid(cell)[0] < 0.5 ? left : right;
            }
        };
    }
}
