package org.hhoverify.solver.problem;

/** A solve that found no equilibrium. It carries no numbers, because there are none to trust. */
public final class ConvergenceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ConvergenceException(String message) {
        super(message);
    }
}
