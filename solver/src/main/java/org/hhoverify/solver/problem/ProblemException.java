package org.hhoverify.solver.problem;

/** A problem that cannot be solved as stated. The message names the place and the cause. */
public final class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ProblemException(String message) {
        super(message);
    }
}
