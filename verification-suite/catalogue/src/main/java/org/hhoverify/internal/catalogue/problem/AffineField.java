package org.hhoverify.internal.catalogue.problem;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hhoverify.solver.law.Mandel;
import org.hipparchus.util.MathArrays;

/** The field v(x) = value + gradient (x − origin), which can be written as a formula. */
@SuppressWarnings("ArrayRecordComponent") // never changed
public record AffineField(double[] value, double[][] gradient, double[] origin) {
    /** About the origin, with entries that are uniform up to these sizes. */
    public static AffineField random(int dimension, double valueSize, double gradientSize, Random random) {
        DoubleFunction<double[]> upTo =
                size -> MathArrays.scale(size, random.doubles(dimension, -1, 1).toArray());
        double[][] gradient = new double[dimension][];
        Arrays.setAll(gradient, i -> upTo.apply(gradientSize));
        return new AffineField(upTo.apply(valueSize), gradient, new double[dimension]);
    }

    public double[] at(double[] x) {
        double[] offset = MathArrays.ebeSubtract(x, origin);
        return IntStream.range(0, x.length)
                .mapToDouble(i -> value[i] + Mandel.contract(gradient[i], offset))
                .toArray();
    }

    /** a times this field, plus b times another about the same origin. */
    public AffineField combined(double a, double b, AffineField other) {
        double[][] sum = new double[value.length][];
        Arrays.setAll(sum, i -> Vectors.combined(a, gradient[i], b, other.gradient[i]));
        return new AffineField(Vectors.combined(a, value, b, other.value), sum, origin);
    }

    public String formula() {
        return Formulas.vector(
                value.length, i -> "(" + value[i] + ") + " + Formulas.sum(value.length, j -> term(i, j)));
    }

    private String term(int i, int j) {
        return "(" + gradient[i][j] + ")*(" + "xyz".charAt(j) + " - (" + origin[j] + "))";
    }
}
