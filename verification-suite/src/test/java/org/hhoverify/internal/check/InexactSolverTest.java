package org.hhoverify.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.hhoverify.internal.catalogue.Catalogue;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.experiment.Abilities;
import org.hhoverify.internal.experiment.Answer;
import org.hhoverify.internal.experiment.JavaSolver;
import org.hhoverify.internal.experiment.Job;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.experiment.Solver;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.registry.Methods;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Status;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Method;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.problem.Problem;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a declared tolerance and weak supports excuse, and what they do not. */
class InexactSolverTest {
    private static final Solver LAGRANGE = Methods.REGISTRY.named("lagrange", MethodOptions.DEFAULTS);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            patch/affine/2d/triangular/k1/linear     | 0     | 1e-9 | 0    | FAIL
            patch/affine/2d/triangular/k1/linear     | 1e-10 | 1e-9 | 0    | PASS
            patch/affine/2d/triangular/k1/linear     | 1e-10 | 5e-7 | 0    | FAIL
            patch/affine/2d/triangular/k1/linear     | 1e-10 | 0    | 1e-4 | FAIL
            patch/affine/2d/triangular/k1/linear     | 1e-4  | 0    | 1e-4 | INCONCLUSIVE
            patch/affine/2d/triangular/k1/linear     | 1e-4  | 1e-7 | 0    | PASS
            patch/affine/2d/triangular/k1/linear     | 1e-4  | 0.1  | 0    | FAIL
            outputs/auxetic/2d/triangular/k1/linear  | 0     | 1e-9 | 0    | FAIL
            outputs/auxetic/2d/triangular/k1/linear  | 1e-10 | 1e-9 | 0    | PASS
            outputs/auxetic/2d/triangular/k1/linear  | 1e-10 | 1e-4 | 0    | FAIL
            outputs/auxetic/2d/triangular/k1/linear  | 1e-4  | 1e-4 | 0    | INCONCLUSIVE
            invariance/numbering/2d                  | 0     | 1e-9 | 0    | FAIL
            invariance/numbering/2d                  | 1e-10 | 1e-9 | 0    | PASS
            invariance/numbering/2d                  | 1e-4  | 1e-4 | 0    | INCONCLUSIVE
            orders/mixed/2d/triangular/k1/linear     | 1e-4  | 0    | 0    | PASS
            orders/mixed/2d/triangular/k1/linear     | 1e-10 | 0    | 0.1  | FAIL
            orders/mixed/2d/triangular/k1/linear     | 1e-6  | 0    | 0.01 | INCONCLUSIVE
            """)
    void aToleranceExcusesNoiseAndPassesNoBug(
            String check, double tolerance, double noise, double errorInLambda, Status expected) {
        CheckResult result = perform(check, new Declaring(off(noise, errorInLambda), tolerance, false));
        assertEquals(expected, result.status(), result.reason());
    }

    @ParameterizedTest
    @CsvSource({"clapeyron, false, PASS", "clapeyron, true, NOT_APPLICABLE", "reciprocity, true, PASS"})
    void weakSupportsAreSparedClapeyronsIdentityAlone(String identity, boolean weak, Status expected) {
        Solver hho = Methods.REGISTRY.named("hho", MethodOptions.DEFAULTS);
        CheckResult result = perform("invariance/" + identity + "/2d", new Declaring(hho, 0, weak));
        assertEquals(expected, result.status(), result.reason());
    }

    private static CheckResult perform(String id, Solver solver) {
        MethodUnderTest underTest = new MethodUnderTest(solver, Profile.QUICK, 0, false);
        return new RunPlan(Catalogue.CHECKS, underTest, new Selection(List.of(id), List.of(), 1, 1))
                .start()
                .perform(id::equals)
                .get(0);
    }

    /** Linear triangles, whose supports are off by the noise in every other solve. */
    private static Solver off(double noise, double errorInLambda) {
        Method right = LAGRANGE.insides().orElseThrow();
        AtomicInteger solves = new AtomicInteger();
        return new JavaSolver((problem, degree) ->
                right.solve(new Altered(problem, noise * (solves.incrementAndGet() % 2), errorInLambda), degree));
    }

    private record Altered(Problem posed, double errorInSupports, double errorInLambda) implements Problem {
        @Override
        public Law law(int cell) {
            return errorInLambda == 0
                    ? posed.law(cell)
                    : Material.named("linear", CatalogueLaw.LAMBDA * (1 + errorInLambda), CatalogueLaw.MU)
                            .law();
        }

        @Override
        public double[] displacement(int face, double[] x) {
            return MathArrays.scale(1 + errorInSupports, posed.displacement(face, x));
        }

        @Override
        public Mesh mesh() {
            return posed.mesh();
        }

        @Override
        public double[] bodyForce(int cell, double[] x) {
            return posed.bodyForce(cell, x);
        }

        @Override
        public boolean isFixed(int face, int component) {
            return posed.isFixed(face, component);
        }

        @Override
        public double[] traction(int face, double[] x) {
            return posed.traction(face, x);
        }
    }

    private record Declaring(Solver solver, double tolerance, boolean weakSupports) implements Solver {
        @Override
        public Abilities abilities() {
            Abilities can = solver.abilities();
            return new Abilities(
                    can.orders(),
                    can.meshes(),
                    material -> material.name().equals("linear"),
                    can.standardCells(),
                    can.declared(),
                    can.possible(),
                    can.digits(),
                    tolerance,
                    weakSupports,
                    can.costly(),
                    can.seesExactSolution(),
                    can.expectedFailures());
        }

        @Override
        public String name() {
            return solver.name();
        }

        @Override
        public List<Supplier<Answer>> submit(List<Job> batch) {
            return solver.submit(batch);
        }
    }
}
