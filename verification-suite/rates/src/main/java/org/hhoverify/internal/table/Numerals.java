package org.hhoverify.internal.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hhoverify.internal.table.Table.Row;
import org.jspecify.annotations.Nullable;

/** The numbers in a table's cells, as programs, spreadsheets and people write them. */
final class Numerals {
    /** Fortran drops the letter of a three-digit exponent, as in 1.0-100. */
    private static final Pattern DECIMAL =
            Pattern.compile("([+-]?(?:\\d++[.,]?\\d*+|[.,]\\d++))(?:[edq]([+-]?\\d+)|([+-]\\d{3}))?(%?)");

    /** Such as 1/64, √2/8 or π/8. */
    private static final Pattern FRACTION = Pattern.compile("(√?)(\\d++(?:\\.\\d++)?|pi|π) ?/ ?(\\d++)");

    private static final Pattern POWER = Pattern.compile("(\\d{1,9})(?:\\^|\\*\\*)\\(?([+-]?\\d{1,3})\\)?");
    /** The cells along each side, as in 16x16. */
    private static final Pattern MESH = Pattern.compile("[1-9]\\d{0,8}([x×][1-9]\\d{0,8}){1,2}");

    private static final Pattern NOT_A_NUMBER = Pattern.compile("[+-]?(q?nan(\\(\\w*\\))?|1\\.#(ind|qnan|snan)\\d*)");
    private static final Pattern INFINITE = Pattern.compile("[+-]?(inf|infinity|∞|1\\.#inf\\d*)");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([.,' ’_]\\d{3}){1,6}");
    /** A zero that a fixed number of decimals has made of some small number. */
    private static final Pattern ROUNDED_TO_ZERO = Pattern.compile("[+-]?0?[.,]0{2,}%?");

    private static final Pattern NUMERIC =
            Pattern.compile(Stream.of(DECIMAL, FRACTION, POWER, NOT_A_NUMBER, INFINITE, GROUPED, MESH)
                    .map(Pattern::pattern)
                    .collect(Collectors.joining("|")));
    /** With which a number can start; most words are told from one by this alone. */
    private static final String FIRST_CHARACTERS = "0123456789+-−–.,'nNiIqQpPπ√∞";

    private static final Pattern GAP =
            Pattern.compile("|[-—*/.]|-{2,3}|—-|n/?a|n\\.a\\.|none|null|missing|nothing|<na>");
    /** A number with its order in brackets, as in 4.0e-2 (2.00). In 4.0(-2) they hold the exponent instead. */
    static final Pattern WITH_ORDER = Pattern.compile("^(\\S*\\d) ?\\( ?(-?\\d++\\.\\d++|[-–—]{0,3}) ?\\)");

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private static final Pattern RAISED =
            Pattern.compile("(?<=\\d)(?:([" + SUPERSCRIPTS + "]++)|<sup>([-−+]?\\d++)</sup>)");
    /** Without a caret, as pasted from a PDF, the exponent needs its sign: 5x100 is a mesh. */
    private static final Pattern TIMES_TEN = Pattern.compile(
            "(?<=\\d) ?[x×*·⋅] ?10(?:(?:\\^|\\*\\*) ?(?:[({]([-−–+]?\\d++)[)}]|([-−–+]?\\d++))|([-−–]\\d++))");

    private static final Pattern BRACKETED_EXPONENT = Pattern.compile("(?<=\\.\\d{1,20})\\(([-−+]\\d{1,3})\\)");
    private static final Pattern SPACED_BRACKETS = Pattern.compile("\\( *+([-\\d.]++) *+\\)");
    private static final Pattern SPACED_MESH = Pattern.compile("(?<=\\d) [x×] (?=\\d++(?![.\\d]))");

    /** No number is longer, even in quadruple precision. */
    private static final int LONGEST = 400;

    private final Table table;
    private boolean decimalPoint;
    private boolean decimalComma;

    /** Learns the decimal mark from those numbers in these columns whose mark cannot be a thousands separator. */
    Numerals(Table table, List<Integer> columns) {
        this.table = table;
        for (Row row : table.rows()) {
            for (int column : columns) {
                String text = plain(row.cell(column));
                if (DECIMAL.matcher(text).matches() && !hasThousands(text)) {
                    decimalPoint |= text.contains(".");
                    decimalComma |= text.contains(",");
                }
            }
        }
    }

    /** A line in which numbers such as 1.2 × 10⁻³ are in one piece. */
    static String joined(String line) {
        String text = RAISED.matcher(line).replaceAll(raised -> {
            StringBuilder exponent = new StringBuilder("^");
            if (raised.group(1) == null) {
                return exponent.append(raised.group(2)).toString();
            }
            raised.group(1).chars().forEach(c -> exponent.append("0123456789-+".charAt(SUPERSCRIPTS.indexOf(c))));
            return exponent.toString();
        });
        text = TIMES_TEN.matcher(text).replaceAll("e$1$2$3");
        text = text.indexOf('(') < 0 ? text : BRACKETED_EXPONENT.matcher(text).replaceAll("e$1");
        text = text.indexOf('(') < 0 ? text : SPACED_BRACKETS.matcher(text).replaceAll("($1)");
        return SPACED_MESH.matcher(text).replaceAll("x");
    }

    static boolean looksNumeric(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST || FIRST_CHARACTERS.indexOf(cell.charAt(0)) < 0) {
            return false;
        }
        String number = cell.endsWith(")") ? WITH_ORDER.matcher(cell).replaceFirst("$1") : cell;
        return NUMERIC.matcher(plain(number)).matches();
    }

    /** Whether a cell is empty, or holds a mark such as "-" or "NA" in place of a number. */
    static boolean isGap(String cell) {
        return cell.length() <= "nothing".length() && GAP.matcher(plain(cell)).matches();
    }

    static boolean isValue(String cell) {
        return looksNumeric(cell) || isGap(cell);
    }

    /** Whether a cell may be a count such as 1.089. */
    static boolean hasThousands(String cell) {
        return GROUPED.matcher(cell).matches();
    }

    static boolean isMesh(String cell) {
        return MESH.matcher(plain(cell)).matches();
    }

    /** Whether a cell is a whole number that is printed in full: 120 or 1.200e+02, but not 1.2e+05. */
    static boolean isWhole(String cell) {
        double value = guess(cell);
        return (hasThousands(cell) && !cell.contains("."))
                || (value >= 0 && value == Math.rint(value) && Double.isFinite(value) && lastPlace(cell) <= 1);
    }

    /** The likeliest value of a cell, or NaN. It is good enough to tell what a column holds, but not to judge it. */
    static double guess(String cell) {
        String text = cell.length() > LONGEST ? "" : plain(cell);
        Matcher number = DECIMAL.matcher(text);
        if (number.matches()) {
            return value(number);
        }
        return hasThousands(text) ? Double.parseDouble(text.replaceAll("\\D", "")) : exact(text);
    }

    /** The value of a one in the last digit that is printed; 0 for a fraction or a power, which is exact. */
    private static double lastPlace(String cell) {
        BigDecimal digits = digits(cell);
        return digits == null ? 0 : Math.pow(10, -digits.scale());
    }

    /**
     * How far printing can have moved each number of a column. Trailing zeros may have been left out, so the column
     * is taken to have as many digits, or as many decimals, as any of its cells shows.
     */
    static double[] rounding(List<String> cells) {
        int mostDigits = 0;
        double finestPlace = Double.POSITIVE_INFINITY;
        for (String cell : cells) {
            BigDecimal digits = digits(cell);
            if (digits != null && digits.signum() != 0) {
                mostDigits = Math.max(mostDigits, digits.precision());
                finestPlace = Math.min(finestPlace, lastPlace(cell));
            }
        }
        double[] rounding = new double[cells.size()];
        for (int i = 0; i < rounding.length; i++) {
            BigDecimal digits = digits(cells.get(i));
            if (digits != null && digits.signum() != 0) {
                double place = Math.pow(10, digits.precision() - digits.scale() - mostDigits);
                rounding[i] = Math.max(place, finestPlace) / 2;
            }
        }
        return rounding;
    }

    /** A size, an error or a value. NaN and infinities are read as such, for the judge to fail. */
    double real(Row row, int column) {
        String cell = row.cell(column);
        String text = plain(cell);
        double exact = exact(text);
        if (!Double.isNaN(exact) || NOT_A_NUMBER.matcher(text).matches()) {
            return exact;
        }
        if (hasThousands(text) && (text.contains(",") ? decimalPoint || !decimalComma : decimalComma)) {
            String cause = "the mark in '" + cell + "' could be a decimal mark or a thousands separator";
            throw table.error(row, column, cause + "; write the number with an exponent");
        }
        if (ROUNDED_TO_ZERO.matcher(text).matches()) {
            String cause = "'" + cell + "' may have been rounded to zero";
            throw table.error(row, column, cause + "; print it with an exponent, or as 0 if it is exact");
        }
        return decimal(row, column);
    }

    double[] reals(int column) {
        return table.rows().stream().mapToDouble(row -> real(row, column)).toArray();
    }

    /** A count, in which a mark before three digits separates thousands, unless all the counts end in such zeros. */
    double[] counts(int column) {
        boolean fixedDecimals = table.all(column, cell -> cell.matches("\\d+[.,]0+"));
        return table.rows().stream()
                .mapToDouble(row -> count(row, column, fixedDecimals))
                .toArray();
    }

    private double count(Row row, int column, boolean fixedDecimals) {
        String cell = row.cell(column);
        String text = plain(cell);
        double count = !fixedDecimals && hasThousands(text)
                ? Double.parseDouble(text.replaceAll("\\D", ""))
                : POWER.matcher(text).matches() ? exact(text) : decimal(row, column);
        if (count != Math.rint(count)) {
            String advice = "if it is a mesh size, name the column h";
            throw table.error(row, column, "a count must be a whole number, not '" + cell + "'; " + advice);
        }
        return count;
    }

    private double decimal(Row row, int column) {
        String cell = row.cell(column);
        Matcher number = DECIMAL.matcher(plain(cell));
        if (!number.matches()) {
            String cause = cell.isEmpty()
                    ? "the cell is empty; fill it in, remove the row, or choose other columns with --column"
                    : Table.quoted(cell) + " is not a number";
            throw table.error(row, column, cause);
        }
        return value(number);
    }

    private static double value(Matcher decimal) {
        double value = Double.parseDouble(scientific(decimal));
        return decimal.group(4).isEmpty() ? value : value / 100;
    }

    private static String scientific(Matcher decimal) {
        String exponent = decimal.group(2) != null ? decimal.group(2) : decimal.group(3);
        return decimal.group(1).replace(',', '.') + "e" + (exponent == null ? "0" : exponent);
    }

    /** The digits of a decimal number as they are printed; null for any other cell. */
    private static @Nullable BigDecimal digits(String cell) {
        Matcher number = DECIMAL.matcher(plain(cell));
        if (cell.length() > LONGEST
                || !number.matches()
                || (number.group(2) != null && number.group(2).length() > 5)) {
            return null;
        }
        return new BigDecimal(scientific(number))
                .scaleByPowerOfTen(number.group(4).isEmpty() ? 0 : -2);
    }

    /** A fraction, a power or an infinity; NaN for anything else. */
    private static double exact(String text) {
        Matcher fraction = FRACTION.matcher(text);
        if (fraction.matches()) {
            String above = fraction.group(2);
            double numerator = Character.isDigit(above.charAt(0)) ? Double.parseDouble(above) : Math.PI;
            return (fraction.group(1).isEmpty() ? numerator : Math.sqrt(numerator))
                    / Double.parseDouble(fraction.group(3));
        }
        Matcher power = POWER.matcher(text);
        if (power.matches()) {
            return Math.pow(Double.parseDouble(power.group(1)), Double.parseDouble(power.group(2)));
        }
        if (INFINITE.matcher(text).matches()) {
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return Double.NaN;
    }

    private static String plain(String cell) {
        String text = cell.toLowerCase(Locale.ROOT)
                .replace('−', '-')
                .replace('–', '-')
                .replace(" %", "%");
        return text.startsWith("'") ? text.substring(1) : text;
    }
}
