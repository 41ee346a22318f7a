package org.hhoverify.internal.methods.nodal;

import java.util.stream.IntStream;
import org.hhoverify.solver.internal.hho.Consistency;
import org.hhoverify.solver.internal.kernel.Block;
import org.hhoverify.solver.internal.newton.Element;
import org.hhoverify.solver.law.Kinematics;
import org.hhoverify.solver.law.Law;
import org.hipparchus.util.MathArrays;

/** a(u, v) = ∫ σ(x, ε(u)) : ε(v) + s(u, v), for a strain ε(u) = Σᵢ φᵢ (Bᵢ u) in a few scalar functions φᵢ. */
final class NodalElement implements Element {
    private final Law law;
    private final Rule rule;
    private final int size;
    private final double[] load;
    private final Block stabilising;

    /** The matrices Bᵢ, one below the other. */
    private final Block strain;

    /**
     * @param rule with the φᵢ as its functions
     * @param gradients for each φᵢ, its coefficient in the gradient of each shape function
     * @param stabilising the R of s(u, v) = R u · R v; it may have no rows
     */
    NodalElement(Law law, Rule rule, double[][][] gradients, Block stabilising, double[] load) {
        this.law = law;
        this.rule = rule;
        this.stabilising = stabilising;
        this.load = load;
        int d = gradients[0][0].length;
        Kinematics kinematics = law.kinematics();
        size = kinematics.size(d);
        strain = new Block(gradients.length * size, load.length);
        for (int i = 0; i < gradients.length; i++) {
            for (int column = 0; column < load.length; column++) {
                int c = column % d;
                for (int a = 0; a < d; a++) {
                    int row = i * size + kinematics.index(d, c, a);
                    strain.add(row, column, kinematics.weight(c, a) * gradients[i][column / d][a]);
                }
            }
        }
    }

    @Override
    public int interiorSize() {
        return 0;
    }

    @Override
    public double[] load() {
        return load;
    }

    @Override
    public double[] force(double[] u) {
        double[] coefficients = strain.times(u);
        double[] moments = new double[coefficients.length];
        for (int q = 0; q < rule.size(); q++) {
            double[] phi = rule.values()[q];
            double[] stress = Consistency.admissibleStress(law, rule.points()[q], combine(coefficients, phi));
            for (int i = 0; i < phi.length; i++) {
                for (int alpha = 0; alpha < size; alpha++) {
                    moments[i * size + alpha] += rule.weights()[q] * phi[i] * stress[alpha];
                }
            }
        }
        double[] force = strain.transposeTimes(moments);
        return stabilising.rows() == 0
                ? force
                : MathArrays.ebeAdd(force, stabilising.transposeTimes(stabilising.times(u)));
    }

    @Override
    public Block tangent(double[] u) {
        double[] coefficients = strain.times(u);
        Block moments = new Block(coefficients.length, coefficients.length);
        for (int q = 0; q < rule.size(); q++) {
            double[] phi = rule.values()[q];
            double[] tensor = law.tangent(rule.points()[q], combine(coefficients, phi));
            for (int i = 0; i < phi.length; i++) {
                for (int j = 0; j < phi.length; j++) {
                    add(rule.weights()[q] * phi[i] * phi[j], tensor, moments, i * size, j * size);
                }
            }
        }
        Block tangent = strain.transposeTimes(moments.times(strain));
        if (stabilising.rows() > 0) {
            tangent.addTransposeProduct(1, stabilising, stabilising);
        }
        return tangent;
    }

    /** ∫ Ψ(x, ε(u)). */
    double energy(double[] u) {
        double[] coefficients = strain.times(u);
        return IntStream.range(0, rule.size())
                .mapToDouble(
                        q -> rule.weights()[q] * law.energy(rule.points()[q], combine(coefficients, rule.values()[q])))
                .sum();
    }

    /** ε(u) where the φᵢ have these values. */
    double[] strain(double[] u, double[] phi) {
        return combine(strain.times(u), phi);
    }

    private double[] combine(double[] coefficients, double[] phi) {
        double[] sum = new double[size];
        for (int i = 0; i < phi.length; i++) {
            for (int alpha = 0; alpha < size; alpha++) {
                sum[alpha] += phi[i] * coefficients[i * size + alpha];
            }
        }
        return sum;
    }

    private void add(double factor, double[] tensor, Block sum, int row, int column) {
        for (int alpha = 0; alpha < size; alpha++) {
            for (int beta = 0; beta < size; beta++) {
                sum.add(row + alpha, column + beta, factor * tensor[alpha * size + beta]);
            }
        }
    }
}
