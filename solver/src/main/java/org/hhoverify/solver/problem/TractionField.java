package org.hhoverify.solver.problem;

/** A surface force σn, as a function of position and of the outward unit normal. */
@FunctionalInterface
public interface TractionField {
    double[] at(double[] x, double[] normal);
}
