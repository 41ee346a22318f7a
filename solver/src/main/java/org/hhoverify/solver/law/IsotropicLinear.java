package org.hhoverify.solver.law;

/** Ψ = λ/2 tr(e)² + μ tr(e²). */
record IsotropicLinear(double lambda, double mu) implements Law {
    IsotropicLinear {
        if (!(mu > 0 && lambda + mu > 0 && Double.isFinite(lambda + mu))) {
            throw new IllegalArgumentException(
                    "Lamé's parameters must be finite, with μ > 0 and λ + μ > 0; got λ = " + lambda + ", μ = " + mu);
        }
    }

    @Override
    public double[] stress(double[] x, double[] strain) {
        return Tensors.combine(lambda * Mandel.trace(strain), 2 * mu, strain);
    }

    @Override
    public double[] tangent(double[] x, double[] strain) {
        return Tensors.isotropic(Mandel.dimension(strain), lambda, 2 * mu);
    }

    @Override
    public double energy(double[] x, double[] strain) {
        return Mandel.contract(stress(x, strain), strain) / 2;
    }

    @Override
    public double shearModulus() {
        return mu;
    }

    @Override
    public boolean hasEnergy() {
        return true;
    }

    @Override
    public boolean isLinear() {
        return true;
    }

    @Override
    public boolean isUniform() {
        return true;
    }
}
