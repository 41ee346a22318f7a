package org.hhoverify.internal.check;

import java.util.List;
import org.hhoverify.internal.experiment.Errors;
import org.hhoverify.internal.experiment.MeasuredLevel;
import org.hhoverify.internal.experiment.Noise;
import org.hhoverify.internal.experiment.RoundOff;

/**
 * A patch test: the exact solution is reproduced on every mesh.
 *
 * @param statedFloor a relative error that is allowed in any case
 */
public record Reproduction(double statedFloor) implements Expectation {
    /** A bound above this would excuse real errors. */
    public static final double HIGHEST_FLOOR = 1e-5;

    public static final Reproduction TO_ROUND_OFF = new Reproduction(0);

    @Override
    public void judge(List<MeasuredLevel> levels, Evidence evidence) {
        for (MeasuredLevel level : levels) {
            double bound = Math.max(Math.min(level.roundOff() * level.contrast(), HIGHEST_FLOOR), statedFloor);
            String basis = bound == statedFloor
                    ? "the stated floor"
                    : RoundOff.OF_SOLVE + " and the contrast of the moduli; 1e-5 at most";
            Errors errors = level.errors();
            double size = errors.strainNorm() + errors.displacementNorm() / level.bodySize();
            Noise noise = level.noise();
            String printed = basis
                    + (noise.displacement() > 0
                            ? "; and what the solver's digits and tolerance can cause on this mesh"
                            : "");
            double length = level.bodySize();
            evidence.atMost("relative strain error", errors.strain() / size, bound + noise.strain() / size, printed);
            evidence.atMost(
                    "relative displacement error",
                    errors.displacement() / (size * length),
                    bound + noise.displacement() / (size * length),
                    printed);
            errors.stabilisation()
                    .ifPresent(s -> evidence.atMost(
                            "relative stabilisation", s / (size * Math.sqrt(2 * level.shearModulus())), bound, basis));
        }
    }
}
