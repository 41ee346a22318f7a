package org.hhoverify.internal.catalogue;

import java.util.List;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.problem.Case;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.catalogue.problem.Coverage;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.catalogue.problem.Problems;
import org.hhoverify.internal.check.Evidence;
import org.hhoverify.internal.check.Orders;
import org.hhoverify.internal.experiment.MeasuredLevel;
import org.hhoverify.internal.result.Series;
import org.hhoverify.internal.result.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class SingularChecks extends Checks {
    /** The least positive root of α sin(3π/2) + sin(3πα/2) = 0: Williams' exponent for a free corner of 270°. */
    private static final double EXPONENT = 0.5444837367824639;

    static Stream<Case> cases() {
        return Case.linear(List.of(Family.LSHAPE), Coverage.degrees(2, 4));
    }

    @ParameterizedTest
    @MethodSource("cases")
    @Check(
            id = "singular/corner",
            claim = Claim.MINIMAL_REGULARITY,
            statement =
                    "At a re-entrant corner with u ~ r^α, α = 0.544, the strain converges at order α and no faster, and the displacement at 2α.")
    void convergesAtTheReducedOrder(Case c) {
        expect(c.refining(Problems.dirichlet(c.material(), openingMode(CatalogueLaw.LAMBDA, CatalogueLaw.MU)))
                .check(c.method(), SingularChecks::judge));
    }

    private static void judge(List<MeasuredLevel> levels, Evidence evidence) {
        List<Series> series = new Orders(EXPONENT, 2 * EXPONENT, 0, false).series(levels);
        series.forEach(evidence::add);
        Series strain = series.get(0);
        if (strain.status() == Status.PASS) {
            String why = "no polynomials beat α here; the judge's tolerance is added";
            evidence.atMost("order of the strain", strain.order(), 2 * EXPONENT - strain.lowestOrder(), why);
        }
    }

    /** Williams' symmetric mode, in the angle φ from the bisector of the L. It carries no load. */
    private static String openingMode(double lambda, double mu) {
        double halfAngle = 0.75 * Math.PI;
        double c1 = -Math.cos((EXPONENT + 1) * halfAngle) / Math.cos((EXPONENT - 1) * halfAngle);
        double c2 = 2 * (lambda + 2 * mu) / (lambda + mu);
        String phi = "atan2(-x - y, y - x)";
        String fast = "(" + (EXPONENT + 1) + "*" + phi + ")";
        String slow = "(" + (1 - EXPONENT) + "*" + phi + ")";
        String theta = "(" + phi + " + 0.75*pi)";
        String radial = "(" + (c2 - EXPONENT - 1) * c1 + "*cos" + slow + " - " + (EXPONENT + 1) + "*cos" + fast + ")";
        String hoop = "(" + (EXPONENT + 1) + "*sin" + fast + " - " + (c2 + EXPONENT - 1) * c1 + "*sin" + slow + ")";
        String size = "(x^2 + y^2)^" + EXPONENT / 2 + "/" + 2 * mu;
        return size + "*(" + radial + "*cos" + theta + " - " + hoop + "*sin" + theta + "); " + size + "*(" + radial
                + "*sin" + theta + " + " + hoop + "*cos" + theta + ")";
    }
}
