package org.hhoverify.solver.internal.hho;

/**
 * A face as one of its cells sees it.
 *
 * @param normal the unit normal n_TF, out of the cell
 */
@SuppressWarnings("ArrayRecordComponent") // read in hot loops and never changed
public record Side(int face, double[] normal, double measure, double diameter) {}
