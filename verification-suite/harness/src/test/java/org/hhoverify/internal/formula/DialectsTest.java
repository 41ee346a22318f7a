package org.hhoverify.internal.formula;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.hhoverify.internal.input.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas as other languages and papers write them, at x = 3 and y = 2, with λ = 5 and μ = 7. */
class DialectsTest {
    private static final double[] POINT = {3, 2};
    private static final Constants LAME = Constants.of(Map.of("lambda", 5.0, "mu", 7.0));

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            exp2(x) + exp10(y) + log2(16) # 112
            x[0]*x[1] + x[ 1 ] # 8
            cos(M_PI) + sin(M_PI_2)*10 + log(M_E)*100 + M_SQRT2^2 # 111
            np.sin(np.pi/2) + math.log(math.e) + std::pow(x, 2) + sympy.log(sympy.E) # 12
            4*arctan(y/2)/pi + arccos(-1)/π + np.arctan2(x, 0)/PI # 2.5
            x.^2 .* y + x./2 # 19.5
            2.^x.*2./y .+ 1.*x # 11
            -x.^-1*6 # -2
            λ*x² + µ + μ·lmbda # 87
            2×10⁻³ + 2^y² + x¹⁰ # 59065.002
            √(x² + 4²) + √4*x + |y – x|*100 # 111
            log(e^{-x}) + [x + 1]*y # 5
            2.0f*x + 1.5_dp # 7.5
            Piecewise((x, x < 0.5), (y, True)) # 2
            Piecewise((1, x > 1), (2, x > 2), (3, True)) # 1
            Piecewise((1, And(x > 1, y > 2)), (2, Or(x > 5, y >= 2))) # 2
            (x < 4).*10 + (x >= 4).*20 + (x ≤ 3)*(y ≥ 3) # 10
            np.where((x > 1) & (y > 5) | (y < 3), 1, 2) # 1
            x > 1 || y > 5 && y > 6 ? 1 : 2 # 1
            x < 1 ? 1 : y < 3 ? 2 : 3 # 2
            10 + 1 if x < 1 or y < 1 else 2 + 20 # 22
            if(x < 0 and log(-x) < 1, 1, 2) # 2
            conditional(lt(x, 3), 1, 2) + conditional(le(x, 3), 10, 20) + ifelse(gt(y, 1), 100, 200) + if(ge(y, 3), 1000, 0) # 112
            Rational(1, 4)*Abs(-x) + Max(x, y) + fmin(x, y) + np.power(y, x) + square(x) # 22.75
            cbrt(-8) + 10*Heaviside(x - 3) + 100*heaviside(y) + sgn(-x) # 102
            sec(pi/3) + csc(pi/6) + cot(pi/4) + sech(0) + coth(log(3))*4 + csch(log(3))*4 # 14
            sind(30) + cosd(60) + sinpi(0.5) + cos.(0) # 3
            expm1(1e-20)*1e20 + log1p(1e-20)*1e20 + expm1(log(x)) + exp(log1p(x)) # 8
            """)
    void means(String formula, double expected) {
        assertEquals(expected, VectorFormula.parse(formula, 2, 1, LAME).at(POINT)[0], 1e-14 * Math.abs(expected));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[x.^2 .* y; x./2]", "[x^2*y, x/2]'", "(x^2*y, x/2,)", "{x^2*y, x/2};",
                        "np.array([pow(x, 2)*y, x[0]/2])",
                "Matrix([[x**2*y], [x/2]])", "sp.Matrix([[x**2*y, x/2]]).T", "as_vector((x^2*y, x/2))",
                        "(x^2)*(y); (x/2)", " [x^2*y; x/2;] "
            })
    void isAVector(String text) {
        assertArrayEquals(
                new double[] {18, 1.5},
                VectorFormula.parse(text, 2, 2, Constants.NONE).at(POINT));
        assertEquals(2, Scope.dimensionOf(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x; y; z;", "[x; y; z]", "(x, max(y, 1), z)", "Matrix([[x], [y], [x[2]]])"})
    void hasThreeComponents(String text) {
        assertEquals(3, Scope.dimensionOf(text));
        assertArrayEquals(
                new double[] {3, 2, 1},
                VectorFormula.parse(text, 3, 3, Constants.NONE).at(new double[] {3, 2, 1}));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            nu*x; y # Poisson's ratio
            E**x; y # Euler's number is exp(1)
            sinc(x); y # the known ones are abs
            erf(x); y # the known ones are abs
            mu2*x; y # the known ones are lambda
            lambda0*x; y # the known ones are lambda
            sin(πx); y # a product needs its '*'
            1/2x; y # brackets if it is a divisor
            x(1); y # the coordinates are x, y and z
            x[1]*x[2]; y # there is no x[2]; indices count from 0
            y[0]; y # there is no y[0]
            if(0 < x < 1, 1, 2); y # a chain of comparisons
            2.^3.^2; y # a chain of powers
            x^2.^y; y # a chain of powers
            log(x, 2); y # takes one argument
            [x -y] # expected 2 components
            [0,5*x; y] # write decimals with '.'
            [x, y) # to close the '['
            x ? 1 : 2; y # expected a comparison
            if(x < 1 & y, 1, 2); y # expected a comparison
            if((x < 1) + 1, 1, 2); y # expected a comparison
            np.x; y # only pi and e
            Piecewise((x, x < 1)); y # undefined
            log1p(-x); y # undefined
            """)
    void isRefusedWithoutAGuess(String text, String words) {
        String message = assertThrows(
                        BadInputException.class,
                        () -> VectorFormula.parse(text, 2, 2, LAME).at(POINT))
                .getMessage();
        assertTrue(message.contains(words), message);
        assertFalse(message.contains("did you mean"), message);
    }

    @Test
    void aUsersConstantComesBeforeABorrowedName() {
        Constants own = Constants.of(Map.of("λ", 1.0, "lambda", 100.0, "sec", 2.0, "e", 3.0, "PI", 4.0));
        assertArrayEquals(
                new double[] {1 + 2 + 9 + 4, Math.E},
                VectorFormula.parse("λ + sec + e^2 + PI; np.e", 2, 2, own).at(POINT));
    }
}
