package org.hhoverify.internal.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.engine.Inspects;
import org.hhoverify.internal.catalogue.problem.Case;
import org.hhoverify.internal.catalogue.problem.Coverage;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.method.Capability;
import org.hhoverify.reports.internal.text.Numbers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Inspects(Capability.LOCAL_OPERATORS)
final class StabilityChecks extends Checks {
    private static final double MOST_GROWTH = 0.5;
    private static final String WHY = "halfway from bounded (0) to one wrong power of h (1)";

    static Stream<Case> cases() {
        return Stream.concat(
                Case.linear(Coverage.planeFamilies(), Coverage.degrees(1, 4)),
                Case.linear(Coverage.isQuick() ? List.of() : Family.ofUnitBox(3), Coverage.degrees(1, 1)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    @Check(
            id = "stability/constants",
            claim = Claim.STABILITY,
            statement =
                    "Under refinement, the constants of the equivalence of ‖G v‖² + s(v, v) with ‖v‖²_ε, and of the discrete Korn inequality, stay bounded.")
    void constantsStayBounded(Case c) {
        List<String> names =
                List.of("upper equivalence constant", "lower equivalence constant", "squared Korn constant");
        List<List<String>> rows = new ArrayList<>();
        double[][] constants = new double[3][];
        for (int i = 0; i < constants.length; i++) {
            int level = i + 1;
            constants[i] = new DiscreteNorms(c.family().at(level), c.method(), underTest.random(c)).largestRatios();
            Stream<String> shown = Arrays.stream(constants[i]).mapToObj(Numbers::brief);
            rows.add(Stream.concat(Stream.of(c.family().spec(level)), shown).toList());
        }
        // The coarsest mesh is mostly boundary, so the growth is taken between the other two.
        for (int j = 0; j < names.size(); j++) {
            double growth = Math.log(constants[2][j] / constants[1][j]) / Math.log(2);
            evidence.atMost("growth of the " + names.get(j) + ", as a power of 1/h", growth, MOST_GROWTH, WHY);
        }
        evidence.show(new Exhibit.Grid(
                "Constants", Stream.concat(Stream.of("mesh"), names.stream()).toList(), rows));
    }
}
