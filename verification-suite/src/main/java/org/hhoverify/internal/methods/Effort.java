package org.hhoverify.internal.methods;

import org.hhoverify.solver.internal.newton.Equations;
import org.hhoverify.solver.internal.newton.Equilibrium;

/**
 * What a solve cost.
 *
 * @param assemblySeconds local operators, residuals, tangents and condensation
 * @param solveSeconds ordering, factorisation and substitution
 */
public record Effort(int newtonIterations, double assemblySeconds, double solveSeconds) {
    public static Effort of(Equations equations, Equilibrium equilibrium) {
        return new Effort(equilibrium.iterations(), equations.assemblySeconds(), equations.solveSeconds());
    }
}
