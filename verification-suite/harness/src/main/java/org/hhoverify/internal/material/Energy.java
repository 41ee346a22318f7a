package org.hhoverify.internal.material;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.hhoverify.internal.formula.Expr;
import org.hhoverify.internal.formula.Graph;
import org.hhoverify.internal.formula.Language;
import org.hhoverify.internal.formula.Scope;
import org.hhoverify.solver.law.Kinematics;

/** A stored energy written in the invariants, as an expression in the coordinates x and the strain e of its kinematics. */
record Energy(Kinematics kinematics, List<Expr> x, List<Expr> e, Expr density) {
    /** Parses the formula, with the variables that follow the coordinates as the strain, and shifts it to Ψ(0) = 0. */
    static Energy parse(Kinematics kinematics, String formula, Map<String, Double> parameters, List<Expr> x) {
        int d = x.size();
        Graph graph = x.get(0).graph();
        List<Expr> e = graph.variables(d, kinematics.size(d));
        Tensor strain = Tensor.fromVector(kinematics, d, e);
        Scope scope = inSpace(x);
        Expr density = (kinematics == Kinematics.SMALL ? withStrain(scope, strain) : withGradient(scope, strain))
                .with(parameters)
                .parse(formula);
        return new Energy(kinematics, x, e, shifted(density, e, Collections.nCopies(e.size(), graph.constant(0))));
    }

    /** Plane strain is the section z = 0. */
    private static Scope inSpace(List<Expr> x) {
        return new Scope(
                x.size() == 3 ? x : List.of(x.get(0), x.get(1), x.get(0).graph().constant(0)));
    }

    private static Expr shifted(Expr density, List<Expr> variables, List<Expr> atRest) {
        return density.minus(
                density.graph().substitute(List.of(density), variables, atRest).get(0));
    }

    private static Scope withStrain(Scope scope, Tensor strain) {
        return scope.with("I1", strain.trace())
                .with("I2", strain.contract(strain))
                .with("I3", strain.squared().contract(strain))
                .with("rho", strain.rho())
                .with("d", strain.trace().graph().constant(strain.dimension()));
    }

    /** The invariants of C = FᵀF, which is 3 × 3 in plane strain too. */
    private static Scope withGradient(Scope scope, Tensor gradient) {
        Tensor f = gradient.inSpace().plusIdentity(gradient.get(0, 0).graph().constant(1));
        Tensor c = f.transpose().times(f);
        return withInvariants(
                scope, c.trace(), c.trace().squared().minus(c.contract(c)).times(0.5), f.determinant());
    }

    /** A finite-strain energy as the function {@code energy(I1, I2, J, x, y[, z])}, shifted to vanish at rest. */
    static String source(String formula, Map<String, Double> parameters, Language language, int dimension) {
        Graph graph = new Graph();
        List<Expr> invariants = graph.variables(0, 3);
        Scope scope = inSpace(graph.variables(3, 3).subList(0, dimension));
        Expr density = withInvariants(scope, invariants.get(0), invariants.get(1), invariants.get(2))
                .with(parameters)
                .parse(formula);
        List<Expr> rest = List.of(graph.constant(3), graph.constant(3), graph.constant(1));
        return language.function(
                "energy",
                "The stored energy of a unit volume at rest, in the invariants of C and in J.",
                List.of("I1", "I2", "J", "x", "y", "z").subList(0, 3 + dimension),
                1,
                List.of(shifted(density, invariants, rest)));
    }

    private static Scope withInvariants(Scope scope, Expr first, Expr second, Expr volume) {
        return scope.with("I1", first)
                .with("I2", second)
                .with("I3", volume.squared())
                .with("J", volume);
    }

    /** σᵢ = ∂Ψ/∂eᵢ. */
    List<Expr> stress() {
        return e.stream().map(density::derivative).toList();
    }

    /** The stress of an energy, at any expression for the strain. */
    static StressFormula stress(Kinematics kinematics, String formula, Map<String, Double> parameters) {
        return (x, strain) -> {
            Energy energy = parse(kinematics, formula, parameters, x);
            List<Expr> stress = x.get(0).graph().substitute(energy.stress(), energy.e, strain.toVector(kinematics));
            return Tensor.fromVector(kinematics, x.size(), stress);
        };
    }

    /** ∂σᵢ/∂eⱼ, row by row. Each pair is derived once, so that the matrix is symmetric to the last bit. */
    List<Expr> tangent() {
        List<Expr> stress = stress();
        List<Expr> tangent = new ArrayList<>();
        for (int i = 0; i < e.size(); i++) {
            for (int j = 0; j < e.size(); j++) {
                tangent.add(
                        j < i ? tangent.get(j * e.size() + i) : stress.get(i).derivative(e.get(j)));
            }
        }
        return tangent;
    }
}
