package org.hhoverify.internal.check;

/** Ends a check that needs something which the method or the machine lacks. */
public final class NotApplicable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NotApplicable(String reason) {
        super(reason, null, false, false);
    }
}
