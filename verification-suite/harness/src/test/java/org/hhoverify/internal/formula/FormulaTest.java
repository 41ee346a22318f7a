package org.hhoverify.internal.formula;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.input.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FormulaTest {
    private final List<Expr> x = new Graph().variables(0, 2);
    private final Scope scope = new Scope(x);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -x^2 | -9
            2^3^2 | 512
            2**-y | 0.25
            x - y - 1 | 0
            12/x/y | 2
            (-x)^3 + x^-2*9 | -26
            x^1.5 / x^0.5 | 3
            1.5e1 + .5 + 2. + 1.0D-1*10 | 18.5
            cos(π) − 1 | -2
            atan2(x, -x) / pi | 0.75
            hypot(x, 4) + log10(1000) + ln(exp(y)) | 10
            min(x, y) + 10*max(x, y) + 100*sign(-x) | -68
            asinh(sinh(-x)) + acosh(cosh(y)) + atanh(tanh(1)) | 0
            if(x < 3, 1, 2) + if(x <= 3, 10, 20) + if(y > 2, 100, 200) + if(y >= 2, 1000, 2000) | 1212
            if(x > 0, 7, sqrt(-x)) | 7
            """)
    void evaluatesAtThreeAndTwo(String formula, double expected) {
        assertEquals(expected, at(scope.parse(formula), 3, 2), 1e-14 * Math.max(1, Math.abs(expected)));

        // Among other points, and twice over: the rows must not share an array.
        double[][] rows = VectorFormula.parse(formula + ";" + formula, 2, 2, Constants.NONE)
                .atAll(new double[][] {{1, 1}, {3, 2}});
        rows[0][1] = Double.NaN;
        assertEquals(expected, rows[1][1], 1e-14 * Math.max(1, Math.abs(expected)));
    }

    @Test
    void namesThePointAmongManyWhereItIsUndefined() {
        VectorFormula formula = VectorFormula.parse("y; sqrt(x)", 2, 2, Constants.NONE);
        BadInputException refusal =
                assertThrows(BadInputException.class, () -> formula.atAll(new double[][] {{1, 1}, {-1, 2}}));
        assertTrue(refusal.getMessage().endsWith("is undefined at (-1.0, 2.0)"), refusal.getMessage());
    }

    static Stream<String> everyOperation() {
        Stream<String> calls = Stream.concat(
                        Functions.BY_NAME.entrySet().stream(), Functions.BORROWED.entrySet().stream())
                .filter(function -> !function.getKey().matches("[lg][te]"))
                .sorted(Map.Entry.comparingByKey())
                .map(function -> function.getKey()
                        + (function.getKey().matches("a(rc)?cosh") ? "(2 + x*y" : "(x*y + x^2")
                        + (function.getValue().arity() == 2 ? ", y - x^3)" : ")"));
        return Stream.concat(
                calls, Stream.of("-x/(y + x^2)", "2^x", "(x - 1)^-3", "abs(x - 1)", "if(x > y, x, x^2*y)"));
    }

    @ParameterizedTest
    @MethodSource("everyOperation")
    void firstAndSecondDerivativesMatchDifferences(String formula) {
        Expr f = scope.parse(formula);
        for (int order = 1; order <= 2; order++) {
            Expr derivative = f.derivative(x.get(0));
            double difference = (at(f, 0.3 + 1e-6, 0.7) - at(f, 0.3 - 1e-6, 0.7)) / 2e-6;
            // The difference is good to about 1e-16 / 1e-6 times the size of f, which is below 100.
            assertEquals(difference, at(derivative, 0.3, 0.7), 1e-8 * (1 + Math.abs(difference)));
            f = derivative;
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sni(x); y | column 1: unknown function 'sni'; did you mean 'sin'?
            x; 2*Pi | column 6: unknown name 'Pi'; did you mean 'pi'?
            2x; y | column 2: an operator is missing
            x(1-x); y | write x*(...)
            sin x; y | write sin(...)
            (x; y | column 3: expected ')' to close the '(' at column 1
            x; y + | column 7: expected a number, a name or '(', found the end
            x, y | separate components with ';'
            x; z | no 'z' in two dimensions
            x | expected 2 components
            atan2(x); y | takes two arguments
            x < 1; y | belongs in if(...)
            if(x, 1, 2); y | expected a comparison
            1e999; y | too large
            """)
    void namesTheColumnAndTheCause(String text, String message) {
        assertRefused(message, () -> VectorFormula.parse(text, 2, 2, Constants.NONE));
    }

    @Test
    void namesThePointWhereAValueIsNotFinite() {
        assertRefused(
                "\"1/x; y\" is infinite at (0.0, 2.0)",
                () -> VectorFormula.parse("1/x; y", 2, 2, Constants.NONE).at(new double[] {0, 2}));
        for (String hidden : List.of("min(log(x), 1)", "max(log(x), 1)", "if(log(x) < 0, 1, 2)", "sign(log(x))")) {
            assertRefused(
                    "undefined",
                    () -> VectorFormula.parse(hidden + "; y", 2, 2, Constants.NONE)
                            .at(new double[] {-1, 2}));
        }
    }

    @Test
    void takesNamedConstantsButNoneThatHidesAName() {
        assertArrayEquals(
                new double[] {6},
                VectorFormula.parse("k_1*x", 2, 1, Constants.of(Map.of("k_1", 2.0)))
                        .at(new double[] {3, 0}));
        for (String name : List.of("z", "pi", "sin", "if", "a b")) {
            assertRefused("cannot name", () -> VectorFormula.parse("x", 2, 1, Constants.of(Map.of(name, 2.0))));
        }
    }

    @Test
    void sharesCommonParts() {
        assertSame(scope.parse("sin(x*pi) + y"), scope.parse("y + sin(pi*x)"));
    }

    @Test
    void differentiatesTheLongestAndDeepestFormulas() {
        assertEquals(10_000, at(scope.parse("x" + "+x".repeat(9_999)).derivative(x.get(0)), 1, 1));
        assertEquals(
                1, at(scope.parse("sin(".repeat(100) + "x" + ")".repeat(100)).derivative(x.get(0)), 0, 1));
    }

    @Test
    void refusesWhatExceedsItsLimits() {
        assertRefused("the limit is 20000", () -> scope.parse("x" + "+x".repeat(10_000)));
        for (String opening : List.of("(", "-", "x^", "sin(", "if(", "[", "|", "√", "x<1?", "And(")) {
            assertRefused("nested more than 100", () -> scope.parse(opening.repeat(4_000) + "x"));
        }
        Expr product = scope.parse(
                IntStream.range(1, 1_500).mapToObj(i -> "sin(" + i + "*x)").collect(Collectors.joining("*")));
        assertRefused(
                "more than 200000 operations",
                () -> Stream.iterate(product, f -> f.derivative(x.get(0)))
                        .limit(10)
                        .forEach(f -> {}));
    }

    @Test
    void damagedTextGivesAFormulaOrAClearError() {
        Random random = new Random(1);
        String alphabet = "xy01.e+-*/^(),;<>=[]|&?:² if\n\"\\é";
        int refused = 0;
        for (int trial = 0; trial < 2_000; trial++) {
            StringBuilder text = new StringBuilder("if(x <= 0.5, -sin(pi*x)^2, 1e-3/y); atan2(y, x)**2");
            text.setCharAt(random.nextInt(text.length()), alphabet.charAt(random.nextInt(alphabet.length())));
            try {
                assertEquals(
                        2,
                        VectorFormula.parse(text.toString(), 2, 2, Constants.NONE)
                                .dimension());
            } catch (BadInputException clear) {
                assertEquals(1, clear.getMessage().lines().count());
                refused++;
            }
        }
        assertTrue(refused > 1_000, "refused " + refused);
    }

    private static double at(Expr expression, double... point) {
        return new Tape(2, List.of(expression)).at(point)[0];
    }

    private static void assertRefused(String message, Executable action) {
        String actual = assertThrows(BadInputException.class, action).getMessage();
        assertTrue(actual.contains(message), actual);
    }
}
