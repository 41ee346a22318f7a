package org.hhoverify.reports.internal.table;

import java.util.regex.Pattern;
import org.hhoverify.reports.internal.text.Numbers;

/**
 * One entry of a table.
 *
 * @param shown what people read
 * @param exact what CSV holds: a number keeps all its digits there
 */
public record Cell(String shown, String exact) {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?|NaN|-?Infinity");

    public static Cell fixed(double value, int decimals) {
        return new Cell(Numbers.fixed(value, decimals), Double.toString(value));
    }

    public static Cell scientific(double value) {
        return new Cell(Numbers.scientific(value), Double.toString(value));
    }

    static Cell of(Object value) {
        if (value instanceof Cell cell) {
            return cell;
        }
        String text = value.toString();
        return new Cell(value instanceof Double number ? Numbers.brief(number) : text, text);
    }

    boolean isNumber() {
        return NUMBER.matcher(exact).matches();
    }
}
