package org.hhoverify.internal.result;

import java.util.Locale;

/** A kind of fault in a solver. */
public enum Cause {
    PLANE_STRESS,
    MODULI,
    ROTATION,
    LAW,
    TRACTION,
    BODY_FORCE,
    SUPPORTS,
    PRECISION,
    LOCKING,
    STIFFNESS,
    NUMBERING,
    NEWTON,
    INTERFACE,
    UNITS,
    STRESS,
    ENERGY,
    REACTIONS,
    UNKNOWN;

    /** The word in every output, such as {@code body-force}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
