package org.hhoverify.solver.internal.hho;

import org.hhoverify.solver.internal.kernel.Block;

/** The operators of one cell, and its local form a_T = A_T + s_T. */
public record CellOperators(CellSpace space, Gradient gradient, Consistency consistency, Stabilisation stabilisation) {
    /** The vector of v ↦ a_T(u, v). */
    public double[] force(double[] u) {
        double[] force = consistency.force(u);
        double[] stabilising = stabilisation.force(u);
        for (int i = 0; i < force.length; i++) {
            force[i] += stabilising[i];
        }
        return force;
    }

    /** The derivative of {@link #force}. */
    public Block tangent(double[] u) {
        Block tangent = stabilisation.matrix();
        consistency.addTangent(u, tangent);
        return tangent;
    }
}
