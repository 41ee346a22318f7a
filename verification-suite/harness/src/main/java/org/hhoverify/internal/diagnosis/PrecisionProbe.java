package org.hhoverify.internal.diagnosis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hhoverify.internal.experiment.Errors;
import org.hhoverify.internal.experiment.MeasuredLevel;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.result.Cause;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.reports.internal.text.Numbers;

/** A translation on the failed problem's own mesh, since an iteration that is loose there may be exact on a few cells. */
final class PrecisionProbe {
    /** A translation is the easiest of problems, so the failed one may have this much more noise. */
    private static final double REACH = 100;

    /** Numbers with more digits are as good as a solve leaves them. */
    private static final int MOST_DIGITS = 12;

    /** Relative to the motion: more than rounding to three digits causes. */
    private static final double GROSS = 0.01;

    private PrecisionProbe() {}

    /** Empty unless the noise is more than the solver owns to, and enough to explain the failed problem's error. */
    static Optional<Finding> fault(Suspect suspect, Material material) {
        if (suspect.level().isEmpty()) {
            return Optional.empty();
        }
        Errors failed = suspect.level().get().errors();
        Mesh body = suspect.posed().mesh();
        Mesh mesh = body.withFaceRegion("boundary", body::isBoundary);
        // A power of ten keeps the digits of the translation.
        double amplitude = Math.pow(10, Math.floor(Math.log10(failed.displacementNorm() / Math.sqrt(mesh.measure()))));
        Probe probe = Probe.heldTranslation(mesh.dimension());
        SolvedProblem solved =
                suspect.method().solve(probe.in(material, amplitude).on("probe", mesh));
        MeasuredLevel level = MeasuredLevel.of(solved, suspect.method().order());
        Errors errors = level.errors();
        double noise = errors.displacement() / errors.displacementNorm();
        double owned = level.roundOff() * level.contrast() + level.noise().displacement() / errors.displacementNorm();
        double error = failed.displacement() / failed.displacementNorm();
        if (!(noise > owned && error <= REACH * noise)) {
            return Optional.empty();
        }
        String seen = "the displacement is off by " + Numbers.brief(noise, 2)
                + " of its size, and in the check that did not pass by " + Numbers.brief(error, 2) + ". ";
        OptionalInt digits = digits(solved.solution().displacement(0, mesh.cellCentroid(0)));
        if (digits.isPresent() && noise < GROSS) {
            seen += "The values have about " + digits.getAsInt()
                    + " significant digits: give more, or state digits for a command.";
            return Optional.of(probe.shows(Cause.PRECISION, seen));
        }
        boolean isRigid = errors.strain() * level.bodySize() < errors.displacement() / REACH;
        String meaning = isRigid
                ? "The body is not strained, so the held values are not those given."
                : "That is noise, as of a loose iterative tolerance or of single precision.";
        return Optional.of(probe.shows(isRigid ? Cause.SUPPORTS : Cause.PRECISION, seen + meaning));
    }

    /** Interpolation adds round-off to the values as they were printed, so they need only be close to short ones. */
    private static OptionalInt digits(double[] values) {
        double roundOff = Math.pow(10, -MOST_DIGITS - 1);
        if (Arrays.stream(values).allMatch(value -> Math.abs(value - (float) value) <= roundOff * Math.abs(value))) {
            return OptionalInt.of(7);
        }
        return IntStream.rangeClosed(1, MOST_DIGITS)
                .filter(digits -> Arrays.stream(values)
                        .allMatch(value -> Math.abs(value
                                        - new BigDecimal(value)
                                                .round(new MathContext(digits))
                                                .doubleValue())
                                <= roundOff * Math.abs(value)))
                .findFirst();
    }
}
