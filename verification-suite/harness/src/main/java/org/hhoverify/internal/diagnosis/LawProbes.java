package org.hhoverify.internal.diagnosis;

import java.util.List;
import java.util.Optional;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.result.Cause;
import org.hhoverify.reports.internal.text.Numbers;
import org.hhoverify.solver.law.Law;

/** Tells a law that is wrong only beyond small strains from a fault that has the same size at any strain. */
final class LawProbes {
    /** A departure from linearity shrinks at least as the strain does. */
    private static final double SHRINKING = 1e-4;

    /** Far less than that is asked for, since the small probe has its noise. */
    private static final double LEAST_FALL = 30;

    /** Relative to the strain: Newton's method may stop here, and be sound. */
    private static final double STOPPING_ERROR = 1e-5;

    private static final int MOST_HALVINGS = 20;

    private LawProbes() {}

    /** The finding as it is, unless it fades with the strain. */
    static Finding reconsider(Prober prober, Finding finding) {
        return fading(prober, small(prober), finding.probe()).orElse(finding);
    }

    /** An error that fades with the strain is no noise, even in a probe that should show nothing else. */
    static Optional<Finding> inAHeldBody(Prober prober) {
        Probe affine = Probe.affine(prober.dimension());
        Reading reading = prober.read(affine);
        return reading.error() > STOPPING_ERROR + reading.allowance()
                ? fading(prober, small(prober), affine)
                : Optional.empty();
    }

    /** Tries a material of the failed problem, at the strains of that problem. */
    static Optional<Finding> fault(Prober base, Material material, double strain, double tolerance) {
        int d = base.dimension();
        List<Probe> probes = List.of(Probe.stretch(d), Probe.shears(d).get(0));
        Prober own = base.with(material, strain);
        for (int i = 0; i < MOST_HALVINGS && !isStable(own, probes); i++) {
            own = own.with(material, own.amplitude / 2);
        }
        own.prepare(probes);
        for (Probe probe : probes) {
            if (own.read(probe).error()
                    > tolerance + STOPPING_ERROR + own.read(probe).allowance()) {
                Prober small = small(own);
                return fading(own, small, probe).or(() -> Optional.of(wrongAtRest(small, probe, tolerance)));
            }
        }
        return Optional.empty();
    }

    private static Finding wrongAtRest(Prober small, Probe probe, double tolerance) {
        Reading reading = small.read(probe);
        // Only the named laws are sure to be isotropic.
        if (probe.equals(Probe.stretch(small.dimension())) && Material.names().contains(small.material.name())) {
            return FittedModuli.finding(
                    probe, small.lame(), small.lame().fittedTo(reading), tolerance + small.amplitude);
        }
        return probe.shows(
                Cause.MODULI,
                "the material '" + small.material.description() + "' is off by " + Numbers.brief(reading.error(), 2)
                        + " even at small strain, though an isotropic linear one is right.");
    }

    private static Optional<Finding> fading(Prober large, Prober small, Probe probe) {
        double error = large.read(probe).error();
        double smallError = small.read(probe).error();
        return smallError < error / LEAST_FALL
                ? Optional.of(probe.shows(
                        Cause.LAW,
                        "the relative error is " + Numbers.brief(error, 2) + " at an amplitude of "
                                + Numbers.brief(large.amplitude, 2) + ", but " + Numbers.brief(smallError, 2) + " at "
                                + Numbers.brief(small.amplitude, 2)
                                + ": the solver is right at small strain, and beyond it does not follow '"
                                + large.material.description() + "'."))
                : Optional.empty();
    }

    private static Prober small(Prober prober) {
        return prober.with(prober.material, SHRINKING * prober.amplitude);
    }

    private static boolean isStable(Prober prober, List<Probe> probes) {
        Law law = prober.material.law();
        return probes.stream()
                .map(prober::exactStrain)
                .allMatch(strain -> Nonlinearity.isStableUpTo(law, prober.anyPoint(), strain));
    }
}
