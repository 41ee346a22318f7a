package org.hhoverify.solver.law;

import java.util.Arrays;
import java.util.function.Function;

/** σ = C(x) e, with any symmetric C. */
record TensorLinear(Function<double[], double[]> tensor, double shearModulus) implements Law {
    /** Relative to √(CᵢᵢCⱼⱼ): leaves room for two formulas of one entry to round differently. */
    private static final double SYMMETRY_TOLERANCE = 1e-12;

    TensorLinear {
        if (!(shearModulus > 0 && Double.isFinite(shearModulus))) {
            throw new IllegalArgumentException("the shear modulus must be positive and finite, not " + shearModulus);
        }
    }

    @Override
    public double[] stress(double[] x, double[] strain) {
        double[] c = tangent(x, strain);
        double[] stress = new double[strain.length];
        for (int i = 0; i < strain.length; i++) {
            for (int j = 0; j < strain.length; j++) {
                stress[i] += c[i * strain.length + j] * strain[j];
            }
        }
        return stress;
    }

    @Override
    public double[] tangent(double[] x, double[] strain) {
        double[] c = tensor.apply(x).clone();
        int s = strain.length;
        if (c.length != s * s) {
            throw new IllegalArgumentException("the elasticity tensor has " + c.length + " entries, not " + s * s);
        }
        for (int i = 0; i < s; i++) {
            for (int j = 0; j < i; j++) {
                double scale = Math.sqrt(Math.abs(c[i * s + i] * c[j * s + j]));
                if (Math.abs(c[i * s + j] - c[j * s + i]) > SYMMETRY_TOLERANCE * scale) {
                    throw new IllegalArgumentException("the elasticity tensor is not symmetric in row " + (i + 1)
                            + ", column " + (j + 1) + " at " + Arrays.toString(x));
                }
            }
        }
        return c;
    }

    @Override
    public double energy(double[] x, double[] strain) {
        return Mandel.contract(stress(x, strain), strain) / 2;
    }

    @Override
    public boolean hasEnergy() {
        return true;
    }

    @Override
    public boolean isLinear() {
        return true;
    }
}
