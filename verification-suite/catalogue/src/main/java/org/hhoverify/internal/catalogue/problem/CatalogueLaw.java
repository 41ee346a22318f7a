package org.hhoverify.internal.catalogue.problem;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hhoverify.internal.material.Material;
import org.hhoverify.solver.law.Mandel;
import org.hipparchus.util.MathArrays;

/** The catalogue's materials: one for each law that a solver can declare. At small strain, λ = 1 and μ = 2 or near them. */
public enum CatalogueLaw {
    LINEAR,
    /** A full tensor that varies in space. */
    ANISOTROPIC,
    HENCKY_EXP,
    HENCKY_CARREAU,
    DAMAGE,
    SECOND_ORDER,
    ENERGY,
    /** A full tensor that is uniform. */
    TENSOR,
    NEO_HOOKEAN,
    SAINT_VENANT_KIRCHHOFF,
    MOONEY_RIVLIN,
    FINITE_ENERGY;

    /** Those with a formula of their own at finite strain, in the order in which cases take them. */
    public static final List<CatalogueLaw> FINITE = List.of(NEO_HOOKEAN, SAINT_VENANT_KIRCHHOFF, MOONEY_RIVLIN);

    public static final double FINITE_LAMBDA = 3;
    public static final double FINITE_MU = 1;
    public static final double LAMBDA = 1;
    public static final double MU = 2;

    /** By Gershgorin's theorem, the eigenvalues of the anisotropic tensor lie between these. */
    public static final double ANISOTROPIC_LEAST = 1.5;

    public static final double ANISOTROPIC_GREATEST = 10;

    public Material material(int dimension) {
        return switch (this) {
            case ANISOTROPIC -> anisotropic(dimension);
            case TENSOR -> Formulas.tensor(dimension, (i, j) -> i == j ? "4 + " + i : "0.5");
            case ENERGY -> Material.fromEnergy("I1^2/2 + 2*I2 + I2^2", Map.of());
            case FINITE_ENERGY -> Material.fromFiniteEnergy("I1 - 3 - 2*ln(J) + (J - 1)^2", Map.of());
            default -> FINITE.contains(this) ? isotropic(FINITE_LAMBDA, FINITE_MU) : isotropic(LAMBDA, MU);
        };
    }

    /** A stiffer material of the same law, which is no multiple of the first. */
    public Material second(int dimension) {
        return switch (this) {
            case ANISOTROPIC, TENSOR -> Formulas.tensor(dimension, (i, j) -> i == j ? "9 - " + i : "0.3");
            case ENERGY -> Material.fromEnergy("2*I1^2 + 3*I2 + 2*I2^2", Map.of());
            case FINITE_ENERGY -> Material.fromFiniteEnergy("2*(I1 - 3) - 4*ln(J) + 3*(J - 1)^2", Map.of());
            default ->
                FINITE.contains(this) ? isotropic(1.5 * FINITE_LAMBDA, 2 * FINITE_MU) : isotropic(1.5 * LAMBDA, 2 * MU);
        };
    }

    /** With other moduli. A, B and C are small enough for the second-order energy to stay convex at the catalogue's strains. */
    public Material isotropic(double lambda, double mu) {
        double[] thirdOrder = this == SECOND_ORDER ? new double[] {0.55, -0.125, 0.065} : new double[0];
        return Material.named(toString(), lambda, mu, MathArrays.scale(mu, thirdOrder));
    }

    public boolean isLinear() {
        return this == LINEAR || this == ANISOTROPIC || this == TENSOR;
    }

    /** The diagonal lies in [4, 7.5], and the rest of a row adds up to at most 2.5. */
    private static Material anisotropic(int dimension) {
        String coupling = "2.5/" + (Mandel.size(dimension) - 1);
        return Formulas.tensor(
                dimension,
                (i, j) -> i == j
                        ? (5 + 0.75 * (i % 3)) + " + sin(x + " + (i % 2 + 1) + "*y)"
                        : coupling + "*cos(x - y + " + (i + j) + ")");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
