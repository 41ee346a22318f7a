package org.hhoverify.internal.diagnosis;

import java.util.List;
import java.util.Optional;
import org.hhoverify.internal.result.Cause;

/** Names the slip that turns the given moduli into those that a solver behaves as. */
final class FittedModuli {
    private record Slip(Cause cause, Lame result, String words) {}

    private FittedModuli() {}

    /** @param tolerance the relative noise of the strains behind the fit */
    static Finding finding(Probe probe, Lame given, Lame fitted, double tolerance) {
        Optional<Slip> slip = slips(given, fitted).stream()
                .filter(known -> distance(known.result(), fitted) <= 10 * tolerance
                        && distance(known.result(), fitted) < distance(given, fitted) / 10)
                .findFirst();
        int digits = Finding.digitsToShow(distance(given, fitted));
        // A fitted λ that should vanish is noise, and has no digits of its own.
        Lame shown = Math.abs(fitted.ratio()) < Math.pow(10, -digits) ? new Lame(0, fitted.mu()) : fitted;
        return new Finding(
                slip.map(Slip::cause).orElse(Cause.MODULI),
                probe,
                "The solver behaves as " + shown.describe(digits)
                        + slip.map(known -> ": " + known.words()).orElse("") + ". It was given "
                        + given.describe(digits) + ".");
    }

    private static List<Slip> slips(Lame given, Lame fitted) {
        double lambda = given.lambda();
        double mu = given.mu();
        double scale = fitted.mu() / mu;
        return List.of(
                new Slip(
                        Cause.PLANE_STRESS,
                        new Lame(2 * lambda * mu / (lambda + 2 * mu), mu),
                        "that is 2λμ/(λ + 2μ), as in plane stress"),
                new Slip(
                        Cause.PLANE_STRESS,
                        new Lame(2 * lambda * mu / (2 * mu - lambda), mu),
                        "that is plane strain, if the given moduli are those of plane stress"),
                new Slip(Cause.MODULI, new Lame(mu, lambda), "swapped"),
                new Slip(Cause.MODULI, new Lame(lambda, mu / 2), "μ stands where 2μ is due"),
                new Slip(Cause.MODULI, new Lame(lambda, 2 * mu), "2μ stands where μ is due"),
                new Slip(
                        Cause.MODULI,
                        new Lame(scale * lambda, scale * mu),
                        "both are " + Finding.factor(scale)
                                + " times the given ones, or every load is divided by that"));
    }

    /** Relative, in the two stiffnesses that a stretch measures. */
    private static double distance(Lame one, Lame other) {
        return Math.max(Math.abs(one.constrained() / other.constrained() - 1), Math.abs(one.mu() / other.mu() - 1));
    }
}
