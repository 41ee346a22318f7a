package org.hhoverify.internal.experiment;

/**
 * How far a right solver's figure may be off.
 *
 * @param granted by round-off, printed digits and the like, which no solver can help
 * @param ofTolerance by the solver's declared tolerance, at worst
 */
public record Uncertainty(double granted, double ofTolerance) {
    /**
     * The relative error that a tolerance may excuse in a pass: a hundredth of a modulus that is off by 1e-4. A worst
     * case can be far larger, and would hide real errors.
     */
    public static final double MOST_EXCUSED = 1e-6;

    public static final String TOO_LOOSE =
            "The declared tolerance could explain these errors, but so could a bug. Tighten the solver, and declare that.";

    /** A larger error is a failure. */
    public double total() {
        return granted + ofTolerance;
    }

    /** A larger error is no pass. This is for an uncertainty that is relative to its figure. */
    public double excused() {
        return withToleranceUpTo(MOST_EXCUSED).total();
    }

    Uncertainty withToleranceUpTo(double most) {
        return new Uncertainty(granted, Math.min(ofTolerance, most));
    }

    public Uncertainty plus(double alsoGranted) {
        return new Uncertainty(granted + alsoGranted, ofTolerance);
    }

    public Uncertainty times(double factor) {
        return new Uncertainty(factor * granted, factor * ofTolerance);
    }
}
