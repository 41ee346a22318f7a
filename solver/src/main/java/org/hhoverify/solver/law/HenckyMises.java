package org.hhoverify.solver.law;

/**
 * Ψ = α/2 tr(e)² + Φ(ρ), with α = λ + 2μ/d and ρ = |e′|², e′ the deviator of e. So σ = α tr(e) I + 2Φ′(ρ) e′.
 */
record HenckyMises(IsotropicLinear elastic, Hardening phi) implements Law {
    /** (Φ(ρ) − Φ(0))/μ and its derivatives, written so that small ρ does not cancel. */
    enum Hardening {
        EXPONENTIAL,
        CARREAU;

        double value(double rho) {
            return this == EXPONENTIAL ? Math.expm1(-rho) + 2 * rho : rho / 2 + rho / (1 + Math.sqrt(1 + rho));
        }

        double slope(double rho) {
            return this == EXPONENTIAL ? 2 - Math.exp(-rho) : 0.5 + 0.5 / Math.sqrt(1 + rho);
        }

        double curvature(double rho) {
            return this == EXPONENTIAL ? Math.exp(-rho) : -0.25 / ((1 + rho) * Math.sqrt(1 + rho));
        }
    }

    @Override
    public double[] stress(double[] x, double[] strain) {
        double[] deviator = deviator(strain);
        double rho = Mandel.contract(deviator, deviator);
        return Tensors.combine(alpha(strain) * Mandel.trace(strain), 2 * elastic.mu() * phi.slope(rho), deviator);
    }

    @Override
    public double[] tangent(double[] x, double[] strain) {
        int d = Mandel.dimension(strain);
        double[] deviator = deviator(strain);
        double rho = Mandel.contract(deviator, deviator);
        double shear = 2 * elastic.mu() * phi.slope(rho);
        double[] tangent = Tensors.isotropic(d, alpha(strain) - shear / d, shear);
        Tensors.addOuter(tangent, 4 * elastic.mu() * phi.curvature(rho), deviator, deviator);
        return tangent;
    }

    @Override
    public double energy(double[] x, double[] strain) {
        double[] deviator = deviator(strain);
        double trace = Mandel.trace(strain);
        return alpha(strain) / 2 * trace * trace + elastic.mu() * phi.value(Mandel.contract(deviator, deviator));
    }

    private double alpha(double[] strain) {
        return elastic.lambda() + 2 * elastic.mu() / Mandel.dimension(strain);
    }

    private static double[] deviator(double[] strain) {
        return Tensors.combine(-Mandel.trace(strain) / Mandel.dimension(strain), 1, strain);
    }

    @Override
    public double shearModulus() {
        return elastic.mu();
    }

    @Override
    public boolean hasEnergy() {
        return true;
    }

    @Override
    public boolean isUniform() {
        return true;
    }
}
