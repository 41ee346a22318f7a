package org.hhoverify.solver.internal.sparse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Predicate;
import org.hhoverify.solver.internal.kernel.Block;
import org.hhoverify.solver.internal.parallel.Workers;
import org.hhoverify.solver.internal.sparse.Systems.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Singular matrices are refused, and hard regular ones are not. */
class ConditioningTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"1e-12, 0, true", "1e12, 0, true", "1, 8, true", "1e-12, 0, false", "1e12, 8, false", "-1, 8, true"})
    void solvesNearlyIncompressibleElasticityInAnyUnits(double mu, int decades, boolean symmetric) {
        Grid grid = Grid.triangleEdges(24);
        double[] units = random.doubles(2L * grid.points().length, -decades, decades + 1e-9)
                .map(e -> Math.pow(10, e))
                .toArray();
        BlockMatrix matrix = elasticity(grid, p -> p[0] == 0, false, mu, 1e8 * mu, units, symmetric);
        double[] exact = Systems.vector(matrix.pattern.size(), random);
        double[] inUnits = new double[exact.length];
        Arrays.setAll(inUnits, i -> exact[i] / units[i]);

        double[] x = factor(matrix).solve(matrix.times(inUnits));

        // The condition number is about λ/μ · (π/h)² ≈ 1e12.
        assertEquals(0, Systems.distance(exact, Vectors.times(units, x)), 1e12 * Math.ulp(1.0));
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "3, 1e-12, 1", "40, 1, 1", "40, 1e12, 1e8", "17, 1, 1e4", "17, -1, 1"})
    void refusesABodyThatCanMoveOrTurn(int n, double mu, double ratio) {
        Grid grid = Grid.triangleVertices(n).moved(p -> new double[] {p[0] + 0.3 * p[1] * p[1], p[1]});
        double[] units = new double[2 * grid.points().length];
        Arrays.fill(units, 1);
        for (boolean symmetric : new boolean[] {true, false}) {
            assertRefused(elasticity(grid, p -> false, true, mu, ratio * mu, units, symmetric));
            assertRefused(elasticity(grid, p -> p[0] == 0 && p[1] == 0, true, mu, ratio * mu, units, symmetric));
            assertNotNull(factor(elasticity(grid, p -> p[1] == 0, true, mu, ratio * mu, units, symmetric)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void refusesZerosAndEntriesThatAreNotFinite(Kind kind) {
        BlockPattern pattern = Grid.squareEdges(4).pattern(2);
        for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
            for (int column : new int[] {0, 1, 7}) {
                BlockMatrix matrix = kind.matrix(pattern, random);
                Block local = new Block(8, 8);
                local.set(0, column, bad);
                local.set(column, 0, bad);
                matrix.add(5, local);
                assertRefused(matrix);
                matrix.zero();
                assertRefused(matrix);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void refusesANodeOfNoElement(Kind kind) {
        assertRefused(kind.matrix(BlockPattern.of(3, 2, new int[][] {{0, 2}}, new double[3][2]), random));
    }

    /** Each square's multiplier is the second unknown of its lower edge; all other second unknowns stand alone. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-30})
    void solvesASaddlePoint(double compliance) {
        BlockPattern pattern = Grid.squareEdges(12).pattern(2);
        BlockMatrix matrix = new BlockMatrix(pattern, true);
        for (int element = 0; element < pattern.elementNodes.length; element++) {
            Block local = new Block(8, 8);
            for (int i = 0; i < 8; i += 2) {
                local.set(i, i, 1);
                local.set(i, 1, i < 4 ? 1 : -1);
                local.set(1, i, local.get(i, 1));
                local.set(i + 1, i + 1, i == 0 ? -compliance : i == 4 && element < 12 * 11 ? 0 : 1);
            }
            matrix.add(element, local);
        }
        double[] b = Systems.vector(pattern.size(), random);
        assertEquals(0, Systems.backwardError(matrix, factor(matrix).solve(b), b), SparseSolverTest.BACKWARD_ERROR);
    }

    @Test
    void solvesWithRowsAndColumnsScaledApart() {
        BlockPattern pattern = Grid.squareEdges(8).pattern(3);
        double[] rows = random.doubles(pattern.size(), -10, 10)
                .map(e -> Math.pow(10, e))
                .toArray();
        double[] columns = random.doubles(pattern.size(), -10, 10)
                .map(e -> Math.pow(10, e))
                .toArray();
        BlockMatrix matrix = new BlockMatrix(pattern, false);
        for (int element = 0; element < pattern.elementNodes.length; element++) {
            matrix.add(element, scaled(Kind.DEFINITE.local(12, random), pattern, element, rows, columns));
        }
        double[] exact = Systems.vector(pattern.size(), random);
        double[] inUnits = new double[exact.length];
        Arrays.setAll(inUnits, i -> exact[i] / columns[i]);
        double[] x = factor(matrix).solve(matrix.times(inUnits));
        // Before scaling, the condition number is below 50.
        assertEquals(0, Systems.distance(exact, Vectors.times(columns, x)), 50 * SparseSolverTest.BACKWARD_ERROR);
    }

    private static Factorization factor(BlockMatrix matrix) {
        return SparseSolver.analyse(matrix.pattern).factor(matrix, Workers.ONE);
    }

    private static void assertRefused(BlockMatrix matrix) {
        assertThrows(SingularMatrixException.class, () -> factor(matrix));
    }

    /** μ ∇u : ∇v (+ μ ∇uᵀ : ∇v) + λ div u div v, for fields that are linear between a triangle's three nodes. */
    private static BlockMatrix elasticity(
            Grid grid,
            Predicate<double[]> fixed,
            boolean symmetricGradient,
            double mu,
            double lambda,
            double[] units,
            boolean symmetric) {
        BlockPattern pattern = grid.without(fixed).pattern(2);
        BlockMatrix matrix = new BlockMatrix(pattern, symmetric);
        for (int element = 0; element < grid.elements().length; element++) {
            double[] g = new double[6];
            for (int a = 0; a < 3; a++) {
                double[] next = grid.points()[grid.elements()[element][(a + 1) % 3]];
                double[] last = grid.points()[grid.elements()[element][(a + 2) % 3]];
                g[2 * a] = next[1] - last[1];
                g[2 * a + 1] = last[0] - next[0];
            }
            Block local = new Block(6, 6);
            for (int i = 0; i < 6; i++) {
                for (int j = 0; j < 6; j++) {
                    double full = i % 2 == j % 2 ? g[i & ~1] * g[j & ~1] + g[i | 1] * g[j | 1] : 0;
                    double transposed = symmetricGradient ? g[(i & ~1) + j % 2] * g[(j & ~1) + i % 2] : 0;
                    local.set(i, j, mu * (full + transposed) + lambda * g[i] * g[j]);
                }
            }
            matrix.add(element, scaled(local, pattern, element, units, units));
        }
        return matrix;
    }

    private static Block scaled(Block local, BlockPattern pattern, int element, double[] rows, double[] columns) {
        int width = pattern.blockSize();
        int[] unknown = new int[local.rows()];
        Arrays.setAll(unknown, i -> Math.max(0, pattern.elementNodes[element][i / width]) * width + i % width);
        for (int i = 0; i < unknown.length; i++) {
            for (int j = 0; j < unknown.length; j++) {
                local.set(i, j, rows[unknown[i]] * local.get(i, j) * columns[unknown[j]]);
            }
        }
        return local;
    }
}
