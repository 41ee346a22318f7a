package org.hhoverify.mesh.internal.format;

import java.util.Locale;

/** Real numbers as C and Fortran print them. */
public final class Numbers {
    private Numbers() {}

    /** Also reads 1.0D-03, nan and inf. Refuses Java's own 1f, 1d and hexadecimal forms. */
    public static double parse(String word) {
        char last = word.charAt(word.length() - 1);
        if (((last >= '0' && last <= '9') || last == '.') && word.indexOf('x') < 0 && word.indexOf('X') < 0) {
            return Double.parseDouble(word.replace('D', 'E').replace('d', 'e'));
        }
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "nan", "-nan", "+nan" -> Double.NaN;
            case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            default -> throw new NumberFormatException(word);
        };
    }
}
