package org.hhoverify.solver.internal.sparse;

/** The matrix is singular to working precision or not finite, so no digit of a solution could be trusted. */
public final class SingularMatrixException extends RuntimeException {
    private static final long serialVersionUID = 1;

    SingularMatrixException(String message) {
        super(message);
    }
}
