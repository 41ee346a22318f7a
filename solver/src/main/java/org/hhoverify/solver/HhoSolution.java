package org.hhoverify.solver;

import java.util.OptionalDouble;
import org.hhoverify.solver.internal.hho.HybridField;
import org.hhoverify.solver.law.Mandel;
import org.hhoverify.solver.problem.VectorField;

/** A converged solution. Its fields are polynomials on each cell, so a point comes with its cell. */
public final class HhoSolution {
    private final HybridField field;
    private final int newtonIterations;

    HhoSolution(HybridField field, int newtonIterations) {
        this.field = field;
        this.newtonIterations = newtonIterations;
    }

    /** The displacement r_T u, of degree k + 1. */
    public double[] displacement(int cell, double[] x) {
        return field.displacement(cell, x);
    }

    /** The strain G_T u, of degree k. */
    public double[][] strain(int cell, double[] x) {
        return Mandel.toMatrix(field.strain(cell, x));
    }

    /** The stress σ(x, G_T u). */
    public double[][] stress(int cell, double[] x) {
        return Mandel.toMatrix(field.discretization().problem().law(cell).stress(x, field.strain(cell, x)));
    }

    /** The equilibrated traction on a face of the cell, with the physical sign: σn for n out of the cell. */
    public VectorField traction(int cell, int face) {
        return field.traction(cell, face);
    }

    /** The total stored energy; empty if a law has none. */
    public OptionalDouble energy() {
        return field.energy();
    }

    /** The free face unknowns: the size of the condensed system. */
    public int unknowns() {
        return field.discretization().nodes().freeUnknowns();
    }

    /** The linear systems solved; one for a linear law, unless it is nearly incompressible. */
    public int newtonIterations() {
        return newtonIterations;
    }
}
