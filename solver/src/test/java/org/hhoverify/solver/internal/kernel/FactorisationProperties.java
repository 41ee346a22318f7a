package org.hhoverify.solver.internal.kernel;

import static org.hhoverify.solver.internal.kernel.Samples.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.la4j.LinearAlgebra.InverterFactory;
import org.la4j.Matrix;
import org.la4j.decomposition.CholeskyDecompositor;

class FactorisationProperties {
    @Property(seed = "1", tries = 40)
    void choleskyAgreesWithLa4jAtAnyScale(
            @ForAll @IntRange(min = 1, max = 30) int n,
            @ForAll @IntRange(min = 1, max = 30) int columns,
            @ForAll @IntRange(min = -30, max = 30) int exponent,
            @ForAll long seed) {
        Random random = new Random(seed);
        Block a = Samples.definite(n, random);
        Block b = Samples.block(n, columns, random);
        Matrix lowerInverse = inverse(new CholeskyDecompositor(a.asMatrix()).decompose()[0]);
        Matrix solution = inverse(a.asMatrix()).multiply(b.asMatrix());
        double root = Math.pow(10, exponent);
        for (int i = 0; i + 1 < n; i++) {
            a.set(i, i + 1, Double.NaN);
        }
        Block scaled = scaled(a, root * root);

        Cholesky factors = Cholesky.of(scaled);

        assertArrayEquals(scaled(a, root * root).data(), scaled.data());
        assertClose(lowerInverse, scaled(factors.inverseLower(), root), n);
        assertClose(lowerInverse.multiply(b.asMatrix()), scaled(factors.solveLower(b), root), n);
        assertClose(solution, scaled(factors.solve(b), root * root), n);
        assertClose(
                solution.slice(0, 0, n, 1),
                scaled(Samples.column(factors.solve(b.slice(0, n, 0, 1).data())), root * root),
                n);
    }

    @Property(seed = "1", tries = 40)
    void luAgreesWithLa4jAtAnyScaleOfTheRows(
            @ForAll @IntRange(min = 1, max = 40) int n,
            @ForAll @IntRange(min = 1, max = 30) int columns,
            @ForAll long seed) {
        Random random = new Random(seed);
        Block a = Samples.definite(n, random);
        Block b = Samples.block(n, columns, random);
        Matrix solution = inverse(a.asMatrix()).multiply(b.asMatrix());
        Block mix = new Block(n, n);
        for (int i = 0; i < n; i++) {
            mix.set(i, (i + 1) % n, Math.scalb(1.0, random.nextInt(-100, 100)));
        }

        Lu factors = Lu.of(mix.times(a));

        assertClose(solution, factors.solve(mix.times(b)), n);
        assertClose(
                solution.slice(0, 0, n, 1),
                Samples.column(factors.solve(mix.times(b.slice(0, n, 0, 1).data()))),
                n);
    }

    @Example
    void matricesOfSeveralStripsAreSolved() {
        Random random = new Random(1);
        Block a = Samples.definite(301, random);
        Block x = Samples.block(301, 9, random);
        Block b = Block.of(a.asMatrix().multiply(x.asMatrix()));
        assertClose(x.asMatrix(), Cholesky.of(a).solve(b), 301);
        assertClose(x.asMatrix(), Lu.of(a).solve(b), 301);
    }

    @Example
    void thePivotRatioIsOneMinusTheSquaredCosine() {
        assertEquals(0.75, Cholesky.of(square(4, 0, 3, 9)).smallestPivotRatio(), 4 * Math.ulp(1.0));
    }

    @Example
    void choleskyRefusesWhatIsNotDefinite() {
        assertNull(Cholesky.of(square(0, 0, 0, -1)));
        assertNull(Cholesky.of(square(1, 2, 2, 1)));
        assertNull(Cholesky.of(square(0.1, 0.3, 0.3, 0.9)));
        assertNull(Cholesky.of(square(1, 0, Double.NaN, 1)));
        assertNull(Cholesky.of(square(Double.POSITIVE_INFINITY, 0, 0, 1)));
    }

    @Example
    void luRefusesWhatIsSingularOrNotFinite() {
        assertNull(Lu.of(square(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9)));
        assertNull(Lu.of(square(1, 0, 1, 0)));
        assertNull(Lu.of(square(1, Double.NaN, 0, 1)));
        assertNull(Lu.of(square(1, Double.POSITIVE_INFINITY, 0, 1)));
        assertArrayEquals(new double[] {2, 1}, Lu.of(square(0, 1, 1, 0)).solve(new double[] {1, 2}));
    }

    private static Block square(double... entries) {
        int size = (int) Math.sqrt(entries.length);
        return Block.wrap(size, size, entries);
    }

    private static Block scaled(Block a, double factor) {
        Block scaled = a.copy();
        scaled.scale(factor);
        return scaled;
    }

    private static Matrix inverse(Matrix matrix) {
        return matrix.withInverter(InverterFactory.NO_PIVOT_GAUSS).inverse();
    }
}
