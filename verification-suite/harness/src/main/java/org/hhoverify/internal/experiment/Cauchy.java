package org.hhoverify.internal.experiment;

import org.hhoverify.solver.law.Kinematics;
import org.hhoverify.solver.law.Mandel;

/** The stress on the deformed body. */
public final class Cauchy {
    private Cauchy() {}

    /** The same for the vectors of any kinematics: at small strain all stresses are one. */
    public static double[] stress(Kinematics kinematics, double[] strain, double[] stress) {
        return kinematics == Kinematics.SMALL ? stress : stress(strain, stress);
    }

    /** P Fᵀ/J as a Mandel vector, from ∇u and P row by row. It is not finite where J ≤ 0. */
    public static double[] stress(double[] gradient, double[] piola) {
        double[][] h = Kinematics.FINITE.toMatrix(gradient);
        double[][] p = Kinematics.FINITE.toMatrix(piola);
        double volume = Kinematics.FINITE.volumeRatio(gradient);
        double[][] stress = new double[h.length][h.length];
        for (int i = 0; i < h.length; i++) {
            for (int j = 0; j < h.length; j++) {
                stress[i][j] = volume > 0 ? (p[i][j] + Mandel.contract(p[i], h[j])) / volume : Double.NaN;
            }
        }
        return Mandel.of(stress);
    }
}
