package org.hhoverify.internal.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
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
            Pattern.compile("([+-]?(?:\\d++[.,]?\\d*+|[.,]\\d++))(?:[edq]([+-]?\\d{1,4})|([+-]\\d{3}))?(%?)");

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

    private static final String LENGTHS = "[nµμumck]?m|in|ft";
    private static final Pattern UNIT =
            Pattern.compile("(?iu)(?<=\\d) ?(" + LENGTHS + "|[kmg]?(?:pa|n|j|i?b)|[pk]si|m?s|rad)$");

    private static final Pattern GAP =
            Pattern.compile("|[-—*/.]|-{2,3}|—-|n/?a|n\\.a\\.|none|null|missing|nothing|<na>");
    /** A number with its order in brackets, as in 4.0e-2 (2.00). In 4.0(-2) they hold the exponent instead. */
    static final Pattern WITH_ORDER = Pattern.compile("^(\\S*\\d) ?\\( ?(-?\\d++\\.\\d++|[-–—]{0,3}) ?\\)");

    private static final Pattern RAISED = Pattern.compile("(?<=\\d)([⁰¹²³⁴-⁹⁻⁺]++|<sup>[-−+]?\\d++</sup>)");
    /** Without a caret, as pasted from a PDF, the exponent needs its sign: 5x100 is a mesh. */
    private static final Pattern TIMES_TEN = Pattern.compile(
            "(?<=\\d) ?[x×*·⋅] ?10(?:(?:\\^|\\*\\*) ?(?:[({]([-−–+]?\\d++)[)}]|([-−–+]?\\d++))|([-−–]\\d++))");

    private static final Pattern BRACKETED_EXPONENT = Pattern.compile("(?<=\\.\\d{1,20})\\(([-−+]\\d{1,3})\\)");
    private static final Pattern SPACED_BRACKETS = Pattern.compile("\\( *+([-\\d.]++) *+\\)");
    private static final Pattern SPACED_MESH = Pattern.compile("(?<=\\d) [x×] (?=\\d++(?![.\\d]))");

    /** No number is longer, even in quadruple precision. */
    private static final int LONGEST = 400;

    private Numerals() {}

    /** A line in which numbers such as 1.2 × 10⁻³ are in one piece. */
    static String joined(String line) {
        String text = RAISED.matcher(line)
                .replaceAll(raised -> "^" + Normalizer.normalize(raised.group().replaceAll("</?sup>", ""), Form.NFKC));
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

    /** Such as "12 mm" or "size (mm)". */
    static boolean namesALength(String text) {
        return text.matches(".*(\\d ?|[(\\[])(" + LENGTHS + ")[)\\]]?");
    }

    /** Whether a word that stands apart is this number's unit. "in", "N" and "s" are more often something else. */
    static boolean isItsUnit(String number, String word) {
        return word.matches("(?!in)\\p{L}{2,3}") && looksNumeric(number + " " + word);
    }

    static boolean isNotFinite(String cell) {
        return looksNumeric(cell) && !Double.isFinite(guess(cell));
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
        BigDecimal digits = digits(cell);
        return (hasThousands(cell) && !cell.contains("."))
                || (guess(cell) >= 0 && guess(cell) % 1 == 0 && (digits == null || digits.scale() >= 0));
    }

    /** The likeliest value of a cell, or NaN. It is good enough to tell what a column holds, but not to judge it. */
    static double guess(String cell) {
        BigDecimal digits = digits(cell);
        if (digits != null || cell.length() > LONGEST) {
            return digits == null ? Double.NaN : digits.doubleValue();
        }
        return hasThousands(plain(cell)) ? Double.parseDouble(cell.replaceAll("\\D", "")) : exact(plain(cell));
    }

    /** The digits of a finite number, without zeros at either end. */
    static String significant(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().unscaledValue().toString();
    }

    /**
     * How far printing can have moved each number of a column. Trailing zeros may have been left out, so the column
     * is taken to have as many digits, or as many decimals, as any of its cells shows.
     */
    static double[] rounding(List<String> cells) {
        List<BigDecimal> numbers = cells.stream()
                .map(cell -> Objects.requireNonNullElse(digits(cell), BigDecimal.ZERO))
                .toList();
        List<BigDecimal> shown = numbers.stream().filter(x -> x.signum() != 0).toList();
        int mostDigits = shown.stream().mapToInt(BigDecimal::precision).max().orElse(0);
        int mostDecimals = shown.stream().mapToInt(BigDecimal::scale).max().orElse(0);
        return numbers.stream()
                .mapToDouble(x -> x.signum() == 0
                        ? 0
                        : Math.pow(10, Math.max(x.precision() - x.scale() - mostDigits, -mostDecimals)) / 2)
                .toArray();
    }

    /** The sizes, errors or values in a column. NaN and infinities are read as such, for the judge to fail. */
    static double[] reals(Table table, int column) {
        List<String> cells = table.column(column);
        String first =
                cells.stream().filter(cell -> digits(cell) != null).findFirst().orElse("");
        // Numbers whose mark cannot separate thousands show which is the decimal mark.
        String marks = cells.stream().noneMatch(cell -> hasThousands(plain(cell)))
                ? ""
                : table.columns(i -> !table.heading(i).isCount()).stream()
                        .flatMap(i -> table.column(i).stream())
                        .filter(cell -> digits(cell) != null && !hasThousands(plain(cell)))
                        .collect(Collectors.joining());
        boolean comma = marks.contains(",");
        boolean commaAlone = comma && !marks.contains(".");
        for (Row row : table.rows()) {
            String cell = row.cell(column);
            String text = plain(cell);
            String quoted = Table.quoted(cell);
            if (hasThousands(text) && (text.contains(",") ? !commaAlone : comma)) {
                String cause = "the mark in " + quoted + " could be a decimal mark or a thousands separator";
                throw table.error(row, column, cause + "; write the number with an exponent");
            } else if (ROUNDED_TO_ZERO.matcher(text).matches()) {
                String cause = quoted + " may have been rounded to zero";
                throw table.error(row, column, cause + "; print it with an exponent, or as 0 if it is exact");
            } else if (digits(cell) == null
                    && Double.isNaN(exact(text))
                    && !NOT_A_NUMBER.matcher(text).matches()) {
                String cause = cell.isEmpty() ? "the cell is empty" : quoted + " is not a number";
                throw table.error(
                        row, column, cause + "; mend it, or choose columns with --column, --ignore or --size");
            } else if (Double.isFinite(guess(cell)) && !unit(cell).equals(unit(first))) {
                throw table.error(row, column, quoted + " has another unit than " + Table.quoted(first));
            }
        }
        return cells.stream().mapToDouble(Numerals::guess).toArray();
    }

    /** In a count, a mark before three digits separates thousands, unless all the counts end in such zeros. */
    static double[] counts(List<String> cells) {
        boolean fixedDecimals = cells.stream().allMatch(cell -> cell.matches("\\d+[.,]0+"));
        return cells.stream()
                .mapToDouble(
                        cell -> guess(!fixedDecimals && hasThousands(plain(cell)) ? cell.replaceAll("\\D", "") : cell))
                .toArray();
    }

    /** The digits of a decimal number as they are printed; null for any other cell. */
    private static @Nullable BigDecimal digits(String cell) {
        Matcher number = DECIMAL.matcher(cell.length() > LONGEST ? "" : plain(cell));
        if (!number.matches()) {
            return null;
        }
        String exponent = Objects.requireNonNullElse(number.group(number.group(2) != null ? 2 : 3), "0");
        return new BigDecimal(number.group(1).replace(',', '.'))
                .scaleByPowerOfTen(Integer.parseInt(exponent) - (number.group(4).isEmpty() ? 0 : 2));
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

    /** The unit after a number, or nothing. */
    private static String unit(String cell) {
        Matcher unit = UNIT.matcher(cell);
        return !cell.isEmpty() && Character.isLetter(cell.charAt(cell.length() - 1)) && unit.find()
                ? unit.group(1)
                : "";
    }

    private static String plain(String cell) {
        String text = cell.toLowerCase(Locale.ROOT)
                .replace('−', '-')
                .replace('–', '-')
                .replace(" %", "%");
        text = text.substring(0, text.length() - unit(text).length()).stripTrailing();
        return text.startsWith("'") ? text.substring(1) : text;
    }
}
