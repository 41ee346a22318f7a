package org.hhoverify.internal.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.hhoverify.internal.catalogue.engine.Engines;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.internal.check.Profile;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.methods.ForwardingProblem;
import org.hhoverify.internal.methods.nodal.Lagrange;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Status;
import org.hhoverify.method.Capability;
import org.hhoverify.method.Method;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.law.Laws;
import org.hhoverify.solver.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The patch tests of materials, against linear elements that misread them. */
class MaterialChecksTest {
    private record Misreading(BiFunction<Problem, Integer, Law> laws) implements Method {
        @Override
        public Solution solve(Problem problem, int degree) {
            Problem read = new ForwardingProblem(problem) {
                @Override
                public Law law(int cell) {
                    return laws.apply(problem, cell);
                }
            };
            return new Lagrange(MethodOptions.DEFAULTS).solve(read, degree);
        }

        @Override
        public Set<Capability> declaredCapabilities() {
            return Set.of(Capability.FINITE_STRAIN);
        }
    }

    @Test
    void elementsThatLockPassBoth() {
        for (String family : List.of("patch/nearly-incompressible", "patch/two-materials")) {
            assertEquals(List.of(Status.PASS), statuses(Problem::law, family));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.499, 0.49999})
    void aCapOnPoissonsRatioFails(double cap) {
        BiFunction<Problem, Integer, Law> capped = (problem, cell) -> {
            double mu = problem.law(cell).shearModulus();
            double lambda = problem.law(cell).tangent(new double[2], new double[3])[1];
            return Laws.linear(Math.min(lambda, 2 * mu * cap / (1 - 2 * cap)), mu);
        };

        assertEquals(List.of(Status.FAIL), statuses(capped, "patch/nearly-incompressible"));
    }

    @Test
    void theFirstMaterialEverywhereFailsUnderEveryLaw() {
        assertEquals(List.of(Status.FAIL), statuses((problem, cell) -> problem.law(0), "patch/two-materials"));
    }

    private static List<Status> statuses(BiFunction<Problem, Integer, Law> laws, String family) {
        return Engines.suite(PatchChecks.class)
                .results(
                        new MethodUnderTest(new Misreading(laws), Profile.QUICK, 0, false), id -> id.startsWith(family))
                .stream()
                .map(CheckResult::status)
                .distinct()
                .toList();
    }
}
