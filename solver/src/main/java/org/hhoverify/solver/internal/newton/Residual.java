package org.hhoverify.solver.internal.newton;

/**
 * The forces out of balance at a state, under a share of the loads.
 *
 * @param local each element's internal less external forces
 * @param squares the squared norm of each element's unknowns
 * @param norm the Euclidean norm after assembly, over the unknowns that are free
 */
@SuppressWarnings("ArrayRecordComponent") // too large to copy, and never changed
public record Residual(State state, double loadFactor, double[][] local, double[] squares, double norm) {
    /** The residual that rounding the state to doubles can cause alone: ε ‖K‖ ‖u‖, element by element. */
    double roundOff(double[] stiffness) {
        double sum = 0;
        for (int e = 0; e < squares.length; e++) {
            sum += stiffness[e] * stiffness[e] * squares[e];
        }
        return Math.ulp(1.0) * Math.sqrt(sum);
    }
}
