package org.hhoverify.reports.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for people to read. Every form here is also read by {@link Double#parseDouble}. */
public final class Numbers {
    private Numbers() {}

    /** Four significant digits at most: {@code 0.25}, {@code 3191}, {@code 2.106e-4}. */
    public static String brief(double value) {
        return brief(value, 4);
    }

    /** At most so many significant digits, with an exponent only for the very small and the very large. */
    public static String brief(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = round(value, digits).stripTrailingZeros();
        int exponent = exponent(rounded);
        return exponent >= -2 && exponent < Math.max(digits, 5)
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** Four significant digits and an exponent, so that a column lines up: {@code 2.100e-4}. */
    public static String scientific(double value) {
        if (!Double.isFinite(value) || value == 0) {
            return brief(value);
        }
        BigDecimal rounded = round(value, 4);
        int exponent = exponent(rounded);
        return rounded.movePointLeft(exponent).setScale(3, RoundingMode.HALF_UP).toPlainString() + "e" + exponent;
    }

    /** So many digits after the point. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : Double.toString(value);
    }

    /** Such as "1 check" and "2 checks". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static BigDecimal round(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits));
    }

    private static int exponent(BigDecimal value) {
        return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
    }
}
