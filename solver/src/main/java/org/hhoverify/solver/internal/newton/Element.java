package org.hhoverify.solver.internal.newton;

import org.hhoverify.solver.internal.kernel.Block;

/** One element's share of the equations. Its unknowns are its own interior ones, then those of its nodes in order. */
public interface Element {
    int interiorSize();

    /** The external forces on the first unknowns; the others have none. */
    double[] load();

    /** The internal forces, in a new array. */
    double[] force(double[] u);

    /** The derivative of {@link #force}, in a new matrix. */
    Block tangent(double[] u);
}
