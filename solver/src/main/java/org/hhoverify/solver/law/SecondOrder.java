package org.hhoverify.solver.law;

/** Ψ = λ/2 tr(e)² + μ tr(e²) + C/3 tr(e)³ + B tr(e) tr(e²) + A/3 tr(e³). */
record SecondOrder(IsotropicLinear elastic, double a, double b, double c) implements Law {
    SecondOrder {
        if (!Double.isFinite(a + b + c)) {
            throw new IllegalArgumentException("the moduli must be finite, not " + a + ", " + b + ", " + c);
        }
    }

    @Override
    public double[] stress(double[] x, double[] strain) {
        double trace = Mandel.trace(strain);
        double pressure = (elastic.lambda() + c * trace) * trace + b * Mandel.contract(strain, strain);
        double[] stress = Tensors.combine(pressure, 2 * (elastic.mu() + b * trace), strain);
        double[] square = Tensors.symmetricProduct(strain, strain);
        for (int i = 0; i < stress.length; i++) {
            stress[i] += a * square[i];
        }
        return stress;
    }

    @Override
    public double[] tangent(double[] x, double[] strain) {
        int s = strain.length;
        double trace = Mandel.trace(strain);
        double[] tangent = Tensors.isotropic(
                Mandel.dimension(strain), elastic.lambda() + 2 * c * trace, 2 * (elastic.mu() + b * trace));
        double[] identity = Tensors.combine(1, 0, strain);
        Tensors.addOuter(tangent, 2 * b, identity, strain);
        Tensors.addOuter(tangent, 2 * b, strain, identity);
        for (int j = 0; j < s; j++) {
            double[] direction = new double[s];
            direction[j] = 1;
            double[] product = Tensors.symmetricProduct(strain, direction);
            for (int i = 0; i < s; i++) {
                tangent[i * s + j] += 2 * a * product[i];
            }
        }
        return tangent;
    }

    @Override
    public double energy(double[] x, double[] strain) {
        double trace = Mandel.trace(strain);
        return elastic.energy(x, strain)
                + c / 3 * trace * trace * trace
                + b * trace * Mandel.contract(strain, strain)
                + a / 3 * Mandel.contract(Tensors.symmetricProduct(strain, strain), strain);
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
