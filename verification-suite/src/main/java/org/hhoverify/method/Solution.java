package org.hhoverify.method;

import java.util.List;
import java.util.Optional;
import org.hhoverify.solver.problem.VectorField;

/** What a method found. Fields may jump between cells, so a point comes with its cell. It is read from one thread. */
public interface Solution {
    double[] displacement(int cell, double[] x);

    /** The strain as a d × d matrix. Only its symmetric part is read, so the displacement gradient will do. */
    double[][] strain(int cell, double[] x);

    /** The size of the global linear system. */
    int unknowns();

    /** The equilibrated traction σn on a face of the cell, for n out of the cell, if the method has one. */
    default Optional<VectorField> traction(int cell, int face) {
        return Optional.empty();
    }

    /** The residual's norm at the start and after each Newton iteration, under the whole load; empty if not told. */
    default List<Double> newtonResiduals() {
        return List.of();
    }
}
