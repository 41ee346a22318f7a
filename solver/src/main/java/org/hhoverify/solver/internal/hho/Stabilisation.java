package org.hhoverify.solver.internal.hho;

import org.hhoverify.solver.internal.kernel.Block;
import org.hhoverify.solver.law.Mandel;

/** s_T(u, v) = Σ_F (γ/h_F) ∫_F Δ_TF u · Δ_TF v. */
public final class Stabilisation {
    private final FaceResidual residual;
    private final double[] weights;

    Stabilisation(FaceResidual residual, double[] weights) {
        this.residual = residual;
        this.weights = weights;
    }

    public FaceResidual residual() {
        return residual;
    }

    /** |F| γ/h_F. */
    public double weight(int side) {
        return weights[side];
    }

    /** s_T(v, v), as a sum of squares, so that it does not cancel. */
    public double energy(double[] v) {
        Block delta = residual.apply(v);
        return Mandel.contract(delta.data(), weighted(delta.copy()).data());
    }

    /** The vector of v ↦ s_T(u, v). */
    public double[] force(double[] u) {
        return residual.transposeTimes(weighted(residual.apply(u))).data();
    }

    public Block matrix() {
        return residual.transposeTimes(weighted(residual.matrix()));
    }

    private Block weighted(Block delta) {
        double[] entries = delta.data();
        int perFace = entries.length / weights.length;
        for (int side = 0; side < weights.length; side++) {
            double weight = weights[side];
            for (int entry = side * perFace; entry < (side + 1) * perFace; entry++) {
                entries[entry] *= weight;
            }
        }
        return delta;
    }
}
