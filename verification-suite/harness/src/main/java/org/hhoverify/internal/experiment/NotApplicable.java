package org.hhoverify.internal.experiment;

import org.hhoverify.method.Capability;
import org.hhoverify.method.Method;

/** Ends a check that needs something which the method or the machine lacks. */
public final class NotApplicable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NotApplicable(String reason) {
        super(reason, null, false, false);
    }

    public static NotApplicable lacking(Solver solver, Capability missing) {
        return new NotApplicable(solver.name() + " lacks " + missing.description() + " (Capability." + missing + ")");
    }

    /** The solver's insides. It ends the check unless the solver declares the capability. */
    public static Method unless(Solver solver, Capability needed) {
        return solver.insides()
                .filter(any -> solver.abilities().declares(needed))
                .orElseThrow(() -> lacking(solver, needed));
    }
}
