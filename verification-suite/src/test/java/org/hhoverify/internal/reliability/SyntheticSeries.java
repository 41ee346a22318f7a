package org.hhoverify.internal.reliability;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A random study: an expected order from 1 to 6, at ratios of 2 or anywhere from 1.5 to 2.5. */
final class SyntheticSeries {
    final int order;
    private final Random random;
    private double[] sizes;
    private double[] values;
    private int digits = 6;

    SyntheticSeries(Random random, int levels) {
        this.random = random;
        order = random.nextInt(1, 7);
        sizes = new double[levels];
        boolean halving = random.nextBoolean();
        sizes[0] = 1;
        for (int i = 1; i < sizes.length; i++) {
            sizes[i] = sizes[i - 1] / (halving ? 2 : random.nextDouble(1.5, 2.5));
        }
        values = Arrays.stream(sizes).map(h -> Math.pow(h, order)).toArray();
    }

    SyntheticSeries shortBy(double orders) {
        return change((h, e) -> e * Math.pow(h, -orders));
    }

    /** Times 1 + a h, with a from −0.8 to 3. */
    SyntheticSeries higherTerm() {
        double a = random.nextDouble(-0.8, 3);
        return change((h, e) -> e * (1 + a * h));
    }

    /** Adds a term one or two orders lower, or a constant, that is this share of the error on the finest level. */
    SyntheticSeries defect(double leastShare, double mostShare) {
        return defect(leastShare, mostShare, Double::sum);
    }

    SyntheticSeries defect(double leastShare, double mostShare, DoubleBinaryOperator sum) {
        double p = random.nextInt(3) == 0 ? 0 : Math.max(0, order - random.nextInt(1, 3));
        double share = random.nextDouble(leastShare, mostShare);
        double atFinest = values[values.length - 1] * share / (1 - share);
        return change((h, e) -> sum.applyAsDouble(e, atFinest * Math.pow(h / sizes[sizes.length - 1], p)));
    }

    /** Each times exp(size × a standard normal number). */
    SyntheticSeries noise(double size) {
        return change((h, e) -> e * Math.exp(size * random.nextGaussian()));
    }

    /** Errors of this order from 0.01 down, with h halved until two levels lie on a floor between these powers of ten. */
    SyntheticSeries downTo(double least, double most, double p) {
        double floor = Math.pow(10, random.nextDouble(least, most));
        int levels = 3 + (int) Math.ceil(Math.log(0.01 / floor) / (p * Math.log(2)));
        sizes = IntStream.range(0, levels).mapToDouble(i -> Math.pow(2, -i)).toArray();
        values = Arrays.stream(sizes)
                .map(h -> 0.01 * Math.pow(h, p) + floor * random.nextDouble(0.5, 1.5))
                .toArray();
        return this;
    }

    /** No error exceeds that of a zero solution, which lies between a tenth of the first and all of it. */
    SyntheticSeries slowStart() {
        double most = random.nextDouble(0.1, 1) * values[0];
        return change((h, e) -> 1 / Math.hypot(1 / e, 1 / most));
    }

    /** Up to 5% too high and too low in turn. */
    SyntheticSeries zigzag() {
        double swing = random.nextDouble(-0.05, 0.05);
        Arrays.setAll(values, i -> values[i] * (i % 2 == 0 ? 1 + swing : 1 - swing));
        return this;
    }

    /** One level after the first has an error of twice to a million times the first's. */
    SyntheticSeries brokenLevel() {
        values[random.nextInt(1, values.length)] = values[0] * Math.pow(10, random.nextDouble(0.3, 6));
        return this;
    }

    /** Values of about 1 in place of errors, which start 0.1% to 20% away from it. */
    SyntheticSeries asValues(DoubleBinaryOperator distance) {
        double first = (random.nextBoolean() ? 0.2 : -0.2) * Math.pow(200, -random.nextDouble());
        return change((h, e) -> 1 + first * distance.applyAsDouble(h, e));
    }

    SyntheticSeries printedTo(int significantDigits) {
        digits = significantDigits;
        return this;
    }

    /** Under the header {@code id,p,h,error}. */
    String rows(int id) {
        return IntStream.range(0, sizes.length)
                .mapToObj(i -> "s" + id + "," + order + "," + sizes[i] + ","
                        + new BigDecimal(values[i]).round(new MathContext(digits)) + "\n")
                .collect(Collectors.joining());
    }

    private SyntheticSeries change(DoubleBinaryOperator ofSizeAndValue) {
        Arrays.setAll(values, i -> ofSizeAndValue.applyAsDouble(sizes[i], values[i]));
        return this;
    }
}
