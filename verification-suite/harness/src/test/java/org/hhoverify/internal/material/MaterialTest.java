package org.hhoverify.internal.material;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.solver.law.Kinematics;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.law.Mandel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MaterialTest {
    /** Round-off, for values of order 10. */
    private static final double EXACT = 1e-12;

    private final Random random = new Random(1);

    static List<String> laws() {
        return Material.names();
    }

    static Material named(String law) {
        return Material.named(law, 1.3, 2.1, law.equals("second-order") ? new double[] {3, -2, 0.7} : new double[0]);
    }

    @ParameterizedTest
    @MethodSource("laws")
    void symbolicStressAgreesWithTheSolversLaw(String law) {
        Material material = named(law);
        for (int d = 2; d <= 3; d++) {
            double[] x = vector(d);
            double[] e = vector(Mandel.size(d));
            assertArrayEquals(material.law().stress(x, e), material.stress(x, e), EXACT);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            linear | lambda/2*I1^2 + mu*I2 + 5
            hencky-exp | (lambda/2 + mu/d)*I1^2 + mu*(exp(-rho) + 2*rho)
            hencky-carreau | (lambda/2 + mu/d)*I1^2 + mu*(rho/2 + sqrt(1 + rho))
            second-order | lambda/2*I1^2 + mu*I2 + C/3*I1^3 + B*I1*I2 + A/3*I3
            """)
    void anEnergyFormulaGivesItsLaw(String name, String energy) {
        Law expected = named(name).law();
        Material material = Material.fromEnergy(energy, named(name).parameters());
        Law law = material.law();
        for (int d = 2; d <= 3; d++) {
            double[] x = vector(d);
            double[] e = vector(Mandel.size(d));
            assertEquals(expected.energy(x, e), law.energy(x, e), EXACT);
            assertArrayEquals(expected.stress(x, e), law.stress(x, e), EXACT);
            assertArrayEquals(expected.stress(x, e), material.stress(x, e), EXACT);
            assertArrayEquals(expected.tangent(x, e), law.tangent(x, e), EXACT);
        }
        assertEquals(2.1, law.shearModulus(), EXACT);
        assertEquals(name.equals("linear"), law.isLinear());
        assertTrue(law.isUniform());
    }

    @Test
    void tellsWhatAnEnergyDependsOn() {
        Law layered = Material.fromEnergy("if(x < 0.5, 1, 3)*I2", Map.of()).law();
        assertTrue(layered.isLinear());
        assertFalse(layered.isUniform());
        assertEquals(2, layered.shearModulus(), EXACT);
        for (String kinked : List.of("I2 + max(I1, 0)^2", "I2 + abs(I1)", "I2 + if(rho > 0, rho^1.5, 0)")) {
            assertFalse(Material.fromEnergy(kinked, Map.of()).law().isLinear(), kinked);
        }
    }

    @Test
    void checksAnEnergyOnItsOwnDomain() {
        assertRefused("not stable", () -> Material.fromEnergy("(x - 1)*I2", Map.of()));
        assertEquals(
                4,
                Material.fromEnergy(Kinematics.SMALL, "(x - 1)*I2", Map.of(), List.of(new double[] {5, 0}))
                        .law()
                        .shearModulus(),
                EXACT);
    }

    @Test
    void refusesUnusableMaterials() {
        assertRefused("did you mean 'hencky-exp'?", () -> Material.named("henky-exp", 1, 1));
        assertRefused("mu must be positive", () -> Material.named("linear", 1, 0));
        assertRefused("lambda must be finite", () -> Material.named("linear", Double.NaN, 1));
        assertRefused("bulk modulus", () -> Material.named("linear", -0.7, 1));
        assertRefused("three moduli", () -> Material.named("second-order", 1, 1));
        assertRefused("not to damage", () -> Material.named("damage", 1, 1, 1, 2, 3));
        assertRefused("Poisson", () -> Material.lame(1, 0.5));
        assertRefused("not finite at zero strain", () -> Material.fromEnergy("sqrt(I2)", Map.of()));
        assertRefused("not positive definite", () -> Material.fromEnergy("rho", Map.of()));
        assertRefused("stress at zero strain is not zero", () -> Material.fromEnergy("I2 + I1", Map.of()));
        assertRefused("3 by 3", () -> Material.tensor(List.of(List.of("1"))));
        assertRefused("(2, 1) and (1, 2) differ", () -> Material.tensor(matrix("1", "0")));
        assertRefused("not positive definite", () -> Material.tensor(matrix("4", "4")));
        assertRefused("tensor entry (1, 2)", () -> Material.tensor(matrix("z", "0")));
        assertRefused("for 2D", () -> Manufactured.of(Material.tensor(matrix("0", "0")), "x; y; z"));
    }

    @Test
    void aTensorActsOnMandelVectors() {
        Material material = Material.tensor(matrix("x", "x"));
        double[] x = {0.5, 0};
        double[] e = {1, 10, 100};
        assertArrayEquals(new double[] {3 + 5, 0.5 + 30, 200}, material.stress(x, e), EXACT);
        assertArrayEquals(new double[] {3 + 5, 0.5 + 30, 200}, material.law().stress(x, e), EXACT);
        assertEquals(1, material.law().shearModulus(), EXACT);
    }

    @Test
    void derivesTheFieldsOfAPolynomial() {
        // u = (x²y, 0), λ = 1, μ = 2: σxx = 10xy, σyy = 2xy, σxy = 2x².
        Manufactured exact = Manufactured.of(Material.named("linear", 1, 2), "x^2*y*mu/2; 0");
        double[] x = {3, 5};
        assertArrayEquals(new double[] {45, 0}, exact.displacement(x), EXACT);
        assertArrayEquals(new double[][] {{30, 9}, {0, 0}}, exact.gradient(x));
        assertArrayEquals(new double[] {30, 0, 9 / Math.sqrt(2)}, exact.strain(x), EXACT);
        assertArrayEquals(new double[] {18, 30}, exact.traction(x, new double[] {0, 1}), EXACT);
        assertArrayEquals(new double[] {-50, -18}, exact.bodyForce(x), EXACT);
    }

    @ParameterizedTest
    @MethodSource("laws")
    void theBodyForceBalancesTheSolversStress(String law) {
        for (String text : List.of("sin(x)*y^2; exp(x*y)/2", "sin(x + z)*y; x*z^2; cos(x*y*z)")) {
            Manufactured exact = Manufactured.of(named(law), text);
            double[] x = vector(exact.dimension());
            double[] force = new double[x.length];
            for (int j = 0; j < x.length; j++) {
                for (double step : new double[] {1e-5, -1e-5}) {
                    double[] near = x.clone();
                    near[j] += step;
                    double[][] stress = Mandel.toMatrix(exact.material().law().stress(near, exact.strain(near)));
                    for (int i = 0; i < x.length; i++) {
                        force[i] -= stress[i][j] / (2 * step);
                    }
                }
            }
            // The differences are good to step² times third derivatives of order 100.
            assertArrayEquals(force, exact.bodyForce(x), 1e-7);
        }
    }

    @Test
    void theDamageForceAtZeroStrainIsTheLinearOne() {
        assertArrayEquals(
                new double[] {-10, 0},
                Manufactured.of(Material.named("damage", 1, 2), "x^2; 0").bodyForce(new double[2]),
                EXACT);
    }

    private static List<List<String>> matrix(String upper, String lower) {
        return List.of(List.of("3", upper, "0"), List.of(lower, "3", "0"), List.of("0", "0", "2"));
    }

    private double[] vector(int size) {
        return random.doubles(size, -1, 1).toArray();
    }

    private static void assertRefused(String message, Executable action) {
        String actual = assertThrows(BadInputException.class, action).getMessage();
        assertTrue(actual.contains(message), actual);
    }
}
