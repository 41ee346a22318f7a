package org.hhoverify.internal.material;

import java.util.List;
import java.util.Map;
import org.hhoverify.internal.formula.Expr;
import org.hhoverify.internal.formula.Graph;
import org.hhoverify.internal.formula.Tape;
import org.hhoverify.internal.formula.VectorFormula;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.solver.law.Kinematics;
import org.hhoverify.solver.law.Law;
import org.hipparchus.util.MathArrays;

/** The law of a user's energy. Beyond the energy's domain its values are not finite, which lets Newton step back. */
final class EnergyLaw implements Law {
    private record Compiled(Tape density, Tape stress, Tape tangent, boolean linear, boolean uniform) {}

    private final Kinematics kinematics;
    private final String formula;
    private final Compiled plane;
    private final Compiled solid;
    private final double shearModulus;

    EnergyLaw(Kinematics kinematics, String formula, Map<String, Double> parameters, List<double[]> points) {
        this.kinematics = kinematics;
        this.formula = formula;
        plane = compile(parameters, 2);
        solid = compile(parameters, 3);
        shearModulus =
                points.stream().mapToDouble(this::checkedShearModulus).average().orElse(Double.NaN);
    }

    @Override
    public double[] stress(double[] x, double[] strain) {
        return compiled(x).stress().at(MathArrays.concatenate(x, strain));
    }

    @Override
    public double[] tangent(double[] x, double[] strain) {
        return compiled(x).tangent().at(MathArrays.concatenate(x, strain));
    }

    @Override
    public double energy(double[] x, double[] strain) {
        return compiled(x).density().at(MathArrays.concatenate(x, strain))[0];
    }

    @Override
    public Kinematics kinematics() {
        return kinematics;
    }

    @Override
    public double shearModulus() {
        return shearModulus;
    }

    @Override
    public boolean hasEnergy() {
        return true;
    }

    @Override
    public boolean isLinear() {
        return kinematics == Kinematics.SMALL && plane.linear() && solid.linear();
    }

    @Override
    public boolean isUniform() {
        return plane.uniform() && solid.uniform();
    }

    String formula() {
        return formula;
    }

    private Compiled compiled(double[] x) {
        return x.length == 2 ? plane : solid;
    }

    private Compiled compile(Map<String, Double> parameters, int dimension) {
        Graph graph = new Graph();
        Energy energy = Energy.parse(kinematics, formula, parameters, graph.variables(0, dimension));
        List<Expr> stress = energy.stress();
        List<Expr> tangent = energy.tangent();
        int inputs = dimension + kinematics.size(dimension);
        // A kink, as in abs(I1), hides from the tangent, so the stress must have no branch on the strain either.
        boolean linear =
                !graph.dependsOn(tangent, energy.e()) && !graph.dependsOn(graph.comparisons(stress), energy.e());
        return new Compiled(
                new Tape(inputs, List.of(energy.density())),
                new Tape(inputs, stress),
                new Tape(inputs, tangent),
                linear,
                !graph.dependsOn(stress, energy.x()));
    }

    private double checkedShearModulus(double[] x) {
        double[] zero = new double[kinematics.size(x.length)];
        double[] tangent = tangent(x, zero);
        double stress = Stiffness.largest(stress(x, zero));
        double stiffness = Stiffness.largest(tangent);
        String subject = "the energy \"" + formula + "\"";
        String place = " at " + VectorFormula.describe(x);
        if (!Double.isFinite(energy(x, zero) + stress + stiffness)) {
            throw new BadInputException(
                    subject + " or one of its first two derivatives is not finite at zero strain" + place
                            + (kinematics == Kinematics.SMALL
                                    ? "; write a term such as rho^1.5 as if(rho > 0, rho^1.5, 0)"
                                    : "; there I1 = I2 = 3 and J = 1"));
        }
        if (stress > Stiffness.ROUND_OFF * stiffness) {
            throw new BadInputException(subject + " is not stable: its stress at zero strain is not zero" + place);
        }
        return Stiffness.checkedShearModulus(subject, Material.stiffnessAtRest(this, x), x);
    }
}
