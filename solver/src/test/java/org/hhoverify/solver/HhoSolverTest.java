package org.hhoverify.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.io.Meshes;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.law.Laws;
import org.hhoverify.solver.problem.ConvergenceException;
import org.hhoverify.solver.problem.Problem;
import org.hhoverify.solver.problem.ProblemException;
import org.hhoverify.solver.problem.VectorField;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HhoSolverTest {
    private static final Mesh SQUARE = Meshes.load("voronoi:1");
    private static final double[] CORNER = {1, 1};

    /** The left side and the bottom slide, and the top is pulled: the stress is uniform, with σyy = load. */
    private static Problem stretched(Mesh mesh, Law law, double load) {
        return Problem.on(mesh, law)
                .clamp("left", 0)
                .clamp("bottom", 1)
                .traction("top", (x, n) -> new double[] {0, load})
                .build();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 10})
    void uniaxialStressInPlaneStrainHasItsTextbookSolution(int degree) {
        double young = 200;
        double poisson = 0.3;
        Law law = Laws.linear(young * poisson / ((1 + poisson) * (1 - 2 * poisson)), young / (2 + 2 * poisson));
        Mesh mesh = Meshes.load("triangular:1");

        HhoSolution solution = HhoSolver.ofDegree(degree).solve(stretched(mesh, law, 5));

        double[] strain = {-5 * poisson * (1 + poisson) / young, 5 * (1 - poisson * poisson) / young};
        double[] x = mesh.cellCentroid(7);
        assertArrayEquals(MathArrays.ebeMultiply(strain, x), solution.displacement(7, x), 1e-10 * strain[1]);
        assertEquals(strain[0], solution.strain(7, x)[0][0], 1e-10 * strain[1]);
        assertArrayEquals(new double[] {0, 5}, solution.stress(7, x)[1], 1e-10 * 5);
        assertEquals(5 * strain[1] / 2, solution.energy().orElseThrow(), 1e-10 * 5 * strain[1]);
        assertEquals(1, solution.newtonIterations());
        int support = mesh.faceRegion("bottom")[0];
        assertArrayEquals(
                new double[] {0, -5},
                solution.traction(mesh.faceOwner(support), support).at(mesh.faceCentroid(support)),
                1e-10 * 5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1, 1e12})
    void theUnitOfStressDoesNotMatter(double unit) {
        // With λ = 0 and 2μ = 1 the damage law is σ = e/√(1 + e), which is 3/2 at e = 3.
        HhoSolution solution = HhoSolver.ofDegree(2).solve(stretched(SQUARE, Laws.damage(0, unit / 2), 1.5 * unit));

        assertEquals(3, solution.strain(0, SQUARE.cellCentroid(0))[1][1], 1e-10);
        assertTrue(solution.energy().isEmpty());
    }

    @Test
    void roundOffGrowsWithLambdaButNotWithTheMesh() {
        // Free of divergence and of degree two, so it is reproduced; −μΔu is its load.
        VectorField exact = x -> new double[] {x[0] * x[0] + x[1] * x[1], -2 * x[0] * x[1]};
        Mesh mesh = Meshes.load("voronoi:3");
        Problem problem = Problem.on(mesh, Laws.linear(1e8, 1))
                .displacement("boundary", exact)
                .bodyForce(VectorField.constant(-4, 0))
                .build();

        HhoSolution solution = HhoSolver.ofDegree(1).solve(problem);

        for (int cell = 0; cell < mesh.cellCount(); cell += 37) {
            double[] x = mesh.cellCentroid(cell);
            assertArrayEquals(exact.at(x), solution.displacement(cell, x), 1e8 * Math.ulp(1.0));
        }
    }

    @Test
    void loadSteppingFollowsAPathThatOneStepCannot() {
        // σ = e + e³ is stable everywhere, but this law refuses strains beyond 3, and the linear solution is 10.
        Law stiffening = new Law() {
            @Override
            public double[] stress(double[] x, double[] e) {
                return Arrays.stream(e)
                        .map(v -> Math.abs(v) > 3 ? Double.NaN : v + v * v * v)
                        .toArray();
            }

            @Override
            public double[] tangent(double[] x, double[] e) {
                return IntStream.range(0, 9)
                        .mapToDouble(i -> i % 4 == 0 ? 1 + 3 * e[i / 4] * e[i / 4] : 0)
                        .toArray();
            }

            @Override
            public double shearModulus() {
                return 0.5;
            }
        };

        HhoSolution solution = HhoSolver.ofDegree(1).solve(stretched(SQUARE, stiffening, 10));

        assertEquals(2, solution.strain(0, SQUARE.cellCentroid(0))[1][1], 1e-10);
    }

    @Test
    void aLoadBeyondTheLimitGivesNoNumbers() {
        // σ = e − e² peaks at 1/4, which is half of this load.
        Problem problem = stretched(Meshes.load("cartesian:1"), Laws.secondOrder(0, 0.5, -1, 0, 0), 0.5);

        String message = assertThrows(
                        ConvergenceException.class, () -> HhoSolver.ofDegree(1).solve(problem))
                .getMessage();

        assertTrue(message.matches("the solve did not converge: .* with (49\\.\\d|50\\.0)% of the load.*"), message);
    }

    @Test
    void anIndefiniteTangentIsSolved() {
        // Beyond its peak, σ = e − e² softens. Held all round, the uniform state is still an equilibrium.
        Problem problem = Problem.on(SQUARE, Laws.secondOrder(0, 0.5, -1, 0, 0))
                .displacement("boundary", x -> new double[] {0.1 * x[0], 0.8 * x[1]})
                .build();

        HhoSolution solution = HhoSolver.ofDegree(1).solve(problem);

        assertEquals(0.8 - 0.64, solution.stress(3, SQUARE.cellCentroid(3))[1][1], 1e-9);
    }

    @Test
    void noLoadGivesRest() {
        HhoSolution solution = HhoSolver.ofDegree(1).solve(stretched(SQUARE, Laws.henckyExp(1, 1), 0));

        assertArrayEquals(new double[2], solution.displacement(0, CORNER));
    }

    @Test
    void threadsChangeNoBit() {
        Mesh mesh = Meshes.load("voronoi:2");
        Problem problem = Problem.on(mesh, Laws.henckyExp(1, 2))
                .clamp("left")
                .bodyForce(VectorField.constant(0.3, -1))
                .build();

        HhoSolution one = HhoSolver.ofDegree(2).withThreads(1).solve(problem);
        HhoSolution three = HhoSolver.ofDegree(2).withThreads(3).solve(problem);

        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            assertArrayEquals(one.displacement(cell, CORNER), three.displacement(cell, CORNER));
        }
    }

    @Test
    void aJobTooLargeForTheHeapIsRefusedWithItsSize() {
        Problem problem = Problem.on(Meshes.load("hexahedral:3"), Laws.linear(1, 1))
                .clamp("left")
                .build();

        String message = assertThrows(
                        ProblemException.class, () -> HhoSolver.ofDegree(10).solve(problem))
                .getMessage();

        assertTrue(message.matches("this solve needs a heap of about \\d+ MB.*"), message);
    }

    @Test
    void settingsOutOfRangeAreRefused() {
        assertThrows(ProblemException.class, () -> HhoSolver.ofDegree(0));
        assertThrows(ProblemException.class, () -> HhoSolver.ofDegree(11));
        assertThrows(ProblemException.class, () -> HhoSolver.ofDegree(1).withGamma(Double.NaN));
        assertThrows(ProblemException.class, () -> HhoSolver.ofDegree(2).withQuadratureDegree(3));
    }
}
