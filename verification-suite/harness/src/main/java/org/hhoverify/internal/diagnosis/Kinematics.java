package org.hhoverify.internal.diagnosis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hhoverify.internal.result.Cause;
import org.hhoverify.reports.internal.text.Numbers;
import org.hipparchus.util.MathArrays;

/** The probes that have no load, and whose answers hold for any moduli. They test the supports and rigid motions. */
final class Kinematics {
    /** Relative to the motion. A wrong support moves the body by tenths of it, and even four digits by a thousandth. */
    private static final double GROSS = 0.02;

    /** Relative to the strain: under it, a penalty or a stopping rule is likelier than a fault. */
    private static final double LEAST_FAULT = 1e-7;

    /** The noise of one probe may be some times that of another. */
    private static final double MARGIN = 10;

    private final Prober prober;
    private final int d;

    Kinematics(Prober prober) {
        this.prober = prober;
        d = prober.dimension();
    }

    List<Probe> probes() {
        return List.of(Probe.affine(d), Probe.translation(d), Probe.rollers(d), Probe.rotation(d));
    }

    /** Errors up to this are noise: the solver's own, as it shows where nothing else can go wrong. */
    double tolerance() {
        return LEAST_FAULT + noise();
    }

    /** The same without the floor, for a fault that can be told from noise by other means. */
    double noise() {
        double noise = Stream.of(Probe.affine(d), Probe.translation(d), Probe.rollers(d))
                .mapToDouble(probe -> prober.read(probe).error())
                .max()
                .orElseThrow();
        return prober.read(Probe.affine(d)).allowance() + MARGIN * noise;
    }

    /** An adapter may have the data of its one study written into it. Then the probes would blame it for nothing. */
    boolean ignoresItsJob() {
        Reading whole = prober.read(Probe.affine(d));
        if (whole.heldError() <= GROSS) {
            return false;
        }
        double[] half = prober.with(prober.material, prober.amplitude / 2)
                .read(Probe.affine(d))
                .found();
        return MathArrays.distance(half, MathArrays.scale(2, whole.found()))
                < GROSS * MathArrays.safeNorm(whole.found());
    }

    Optional<Finding> fault() {
        Reading affine = prober.read(Probe.affine(d));
        // Without the held values in view, a loose iteration or an unsound element would pass for a wrong support.
        if (affine.heldError() > GROSS && affine.heldError() > affine.displacementError()) {
            String seen = "the boundary misses its held values by " + Numbers.brief(affine.heldError(), 2)
                    + " times the motion.";
            return Optional.of(Probe.affine(d).shows(Cause.SUPPORTS, seen));
        }
        for (Probe probe : List.of(Probe.translation(d), Probe.rollers(d))) {
            Reading reading = prober.read(probe);
            if (reading.error() > GROSS + MARGIN * MARGIN * affine.error()) {
                return Optional.of(probe.shows(
                        Cause.SUPPORTS,
                        "the displacement is off by "
                                + Numbers.brief(reading.displacementError(), 2)
                                + " times the motion, though no load or modulus matters: "
                                + "a face or a component is held that should be free, or the reverse."));
            }
        }
        Reading rotation = prober.read(Probe.rotation(d));
        if (rotation.error() > Math.max(tolerance(), LEAST_FAULT + MARGIN * rotation.allowance())) {
            double strain = MathArrays.safeNorm(rotation.found()) + rotation.scatter();
            String seen = "the body strains by " + Numbers.brief(strain, 2)
                    + " times the angle, though a translation is right: the stress may use ∇u or its transpose for the symmetric part.";
            return Optional.of(Probe.rotation(d).shows(Cause.ROTATION, seen));
        }
        return Optional.empty();
    }
}
