package org.hhoverify.solver.internal.newton;

/**
 * The forces out of balance at a state, under a share of the loads.
 *
 * @param local each element's internal less external forces
 * @param norm the Euclidean norm after assembly, over the unknowns that are free
 */
@SuppressWarnings("ArrayRecordComponent") // too large to copy, and never changed
public record Residual(State state, double loadFactor, double[][] local, double norm) {}
