package org.hhoverify.internal.experiment;

/** A solver that gave no usable answer. The message completes "the solver ...", or is a whole report. */
public final class SolverFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SolverFailure(String message) {
        super(message, null, false, false);
    }
}
