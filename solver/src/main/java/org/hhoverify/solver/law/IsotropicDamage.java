package org.hhoverify.solver.law;

/** σ = f(|e|) C e, with f(s) = (1 + s)^(−1/2). */
record IsotropicDamage(IsotropicLinear elastic) implements Law {
    @Override
    public double[] stress(double[] x, double[] strain) {
        double norm = Math.sqrt(Mandel.contract(strain, strain));
        return Tensors.combine(0, 1 / Math.sqrt(1 + norm), elastic.stress(x, strain));
    }

    /** f C + f′/|e| (C e) ⊗ e, whose second term vanishes with e. */
    @Override
    public double[] tangent(double[] x, double[] strain) {
        double norm = Math.sqrt(Mandel.contract(strain, strain));
        double f = 1 / Math.sqrt(1 + norm);
        double[] tangent = Tensors.isotropic(Mandel.dimension(strain), f * elastic.lambda(), 2 * f * elastic.mu());
        if (norm > 0) {
            Tensors.addOuter(tangent, -f * f * f / (2 * norm), elastic.stress(x, strain), strain);
        }
        return tangent;
    }

    @Override
    public double shearModulus() {
        return elastic.mu();
    }

    @Override
    public boolean isUniform() {
        return true;
    }
}
