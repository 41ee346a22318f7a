package org.hhoverify.internal.catalogue.problem;

import java.util.Locale;
import org.hhoverify.internal.material.Material;
import org.hhoverify.solver.law.Mandel;
import org.hipparchus.util.MathArrays;

/** The catalogue's materials, all with λ = 1 and μ = 2 or near them. */
public enum CatalogueLaw {
    LINEAR,
    /** A full tensor that varies in space. */
    ANISOTROPIC,
    HENCKY_EXP,
    HENCKY_CARREAU,
    DAMAGE,
    SECOND_ORDER;

    public static final double LAMBDA = 1;
    public static final double MU = 2;

    /** By Gershgorin's theorem, the eigenvalues of the anisotropic tensor lie between these. */
    public static final double ANISOTROPIC_LEAST = 1.5;

    public static final double ANISOTROPIC_GREATEST = 10;

    public Material material(int dimension) {
        return this == ANISOTROPIC ? anisotropic(dimension) : isotropic(LAMBDA, MU);
    }

    /** With other moduli. A, B and C are small enough for the second-order energy to stay convex at the catalogue's strains. */
    public Material isotropic(double lambda, double mu) {
        double[] thirdOrder = this == SECOND_ORDER ? new double[] {0.55, -0.125, 0.065} : new double[0];
        return Material.named(toString(), lambda, mu, MathArrays.scale(mu, thirdOrder));
    }

    public boolean isLinear() {
        return this == LINEAR || this == ANISOTROPIC;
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
