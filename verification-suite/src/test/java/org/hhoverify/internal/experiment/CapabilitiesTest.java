package org.hhoverify.internal.experiment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.hhoverify.internal.catalogue.Catalogue;
import org.hhoverify.internal.catalogue.problem.Problems;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.internal.check.Profile;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.methods.Hho;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Status;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.io.Meshes;
import org.hhoverify.method.Capability;
import org.hhoverify.method.Method;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.local.LocalOperators;
import org.hhoverify.solver.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A user's method gets what ours gets, by what it declares. */
class CapabilitiesTest {

    /** The built-in solver behind a class that the product does not know. */
    private record Borrowed(Set<Capability> declaredCapabilities, boolean hidesOutputs) implements Method {
        @Override
        public Solution solve(Problem problem, int degree) {
            Solution solution = Hho.WITH_DEFAULTS.solve(problem, degree);
            return !hidesOutputs
                    ? solution
                    : new Solution() {
                        @Override
                        public double[] displacement(int cell, double[] x) {
                            return solution.displacement(cell, x);
                        }

                        @Override
                        public double[][] strain(int cell, double[] x) {
                            return solution.strain(cell, x);
                        }

                        @Override
                        public int unknowns() {
                            return solution.unknowns();
                        }

                        @Override
                        public List<Double> newtonResiduals() {
                            return List.of(1.0, 0.1, 0.0);
                        }
                    };
        }

        @Override
        public LocalOperators localOperators(Mesh mesh, int cell, Law law, int degree) {
            return Hho.WITH_DEFAULTS.localOperators(mesh, cell, law, degree);
        }

        @Override
        public Method usingQuadratureDegree(int degree) {
            return Hho.WITH_DEFAULTS.usingQuadratureDegree(degree);
        }

        @Override
        public boolean supports(Mesh mesh) {
            return mesh.dimension() == 2;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "operators/commuting/2d, LOCAL_OPERATORS",
        "condensation/same-solution/2d/triangular/k1/linear, LOCAL_OPERATORS",
        "meshes/closed-cells/2d/voronoi, LOCAL_OPERATORS",
        "laws/formula/2d/damage, LAWS",
        "reference/errors/2d/mesh1_1/k1/linear, PUBLISHED_HHO"
    })
    void aCheckRunsIfItsCapabilityIsDeclaredAndElseNamesIt(String id, Capability needed) {
        CheckResult without = result(new Borrowed(Set.of(), false), id);

        assertEquals(
                Status.PASS, result(new Borrowed(Set.of(needed), false), id).status());
        assertEquals(Status.NOT_APPLICABLE, without.status());
        assertTrue(without.reason().contains(needed.name()), without.reason());
    }

    @Test
    void aPropertyDoesNotPassOnCellsThatTheMethodDeclines() {
        assertEquals(
                Status.NOT_APPLICABLE,
                result(new Borrowed(Set.of(Capability.LOCAL_OPERATORS), false), "operators/commuting/3d")
                        .status());
    }

    @ParameterizedTest
    @CsvSource({"false, false, PASS", "false, true, NOT_APPLICABLE", "true, true, FAIL"})
    void anOutputIsUsedIfGivenAndFailsIfOnlyDeclared(boolean declared, boolean hidden, Status status) {
        Method method = new Borrowed(declared ? Set.of(Capability.TRACTIONS) : Set.of(), hidden);

        assertEquals(
                status,
                result(method, "equilibrium/action-reaction/2d/triangular/k1/linear")
                        .status());
    }

    /** Under u = (x, 0) the energy of the unit square is (λ + 2μ)/2, and three residuals are two iterations. */
    @Test
    void whatASolutionDoesNotReportIsDerived() {
        SolvedProblem solved = new MethodAtDegree(new Borrowed(Set.of(), true), 1)
                .solve(Problems.dirichlet(Material.named("linear", 3, 2), "x; 0")
                        .on("", Meshes.load("voronoi:0")));

        assertEquals(3.5, solved.energy().orElseThrow(), 1e-12);
        assertArrayEquals(new double[] {7, 3, 0}, solved.stress(0, solved.mesh().cellCentroid(0)), 1e-11);
        assertEquals(2, solved.newtonIterations().orElseThrow());
    }

    private static CheckResult result(Method method, String id) {
        return Catalogue.CHECKS
                .results(new MethodUnderTest(method, Profile.QUICK, MethodUnderTest.DEFAULT_SEED, false), id::equals)
                .get(0);
    }
}
