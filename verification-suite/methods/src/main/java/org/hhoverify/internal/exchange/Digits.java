package org.hhoverify.internal.exchange;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.hipparchus.util.MathArrays;

/**
 * Finds how many significant digits numbers were rounded to. It goes by their values and not their text, so neither
 * padding with zeros nor printing them again at full length hides it.
 */
public final class Digits {
    /** With this many, rounding is no greater than the round-off of a solve. */
    private static final int FULL = 15;

    /** A few short numbers, such as prescribed values, are no evidence. */
    private static final int WITNESSES = 5;

    private static final int SINGLE_PRECISION = 7;

    /** A number that needs more than 16 of a float's 24 bits was computed, and is no short binary fraction. */
    private static final int LOW_BITS = 0xFF;

    private Digits() {}

    /** Empty if the numbers have all their digits, or are too few or too simple to tell. They must be finite. */
    public static OptionalInt of(double[] values) {
        int digits = 1;
        for (int i = 0; i < values.length && digits < FULL; i++) {
            while (digits < FULL && !fits(values[i], digits)) {
                digits++;
            }
        }
        int most = digits;
        if (most > SINGLE_PRECISION
                && Arrays.stream(values).allMatch(value -> value == (float) value)
                && areEnough(
                        Arrays.stream(values).filter(value -> (Float.floatToIntBits((float) value) & LOW_BITS) != 0))) {
            return OptionalInt.of(SINGLE_PRECISION);
        }
        // A binary fraction, such as 0.375, is short without having been rounded.
        boolean plain = most < FULL
                && areEnough(Arrays.stream(values)
                        .filter(value -> new BigDecimal(value).precision() > most)
                        .filter(value -> most == 1 || !fits(value, most - 1)));
        return plain ? OptionalInt.of(most) : OptionalInt.empty();
    }

    /**
     * Half a unit in the last digit of the largest value, with signs that are random but always the same. The largest
     * serves for all, since a format with a fixed point gives small values no more decimals.
     */
    public static double[][] largestRounding(double[][] values, int digits) {
        double largest = Arrays.stream(MathArrays.concatenate(values))
                .map(Math::abs)
                .max()
                .orElse(0);
        double half = 0.5 * Math.pow(10, Math.floor(Math.log10(largest)) + 1 - digits);
        Random signs = new Random(0);
        return Arrays.stream(values)
                .map(row -> Arrays.stream(row)
                        .map(value -> signs.nextBoolean() ? half : -half)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static boolean fits(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits)).doubleValue() == value;
    }

    private static boolean areEnough(DoubleStream witnesses) {
        return witnesses.map(Math::abs).distinct().limit(WITNESSES).count() == WITNESSES;
    }
}
