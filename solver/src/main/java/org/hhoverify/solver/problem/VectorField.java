package org.hhoverify.solver.problem;

/** A vector function of position. It is called from several threads at once, and must not keep its argument. */
@FunctionalInterface
public interface VectorField {
    double[] at(double[] x);

    /** The field that has this value everywhere. */
    static VectorField constant(double... value) {
        double[] copy = value.clone();
        return x -> copy.clone();
    }
}
