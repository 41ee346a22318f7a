package org.hhoverify.internal.diagnosis;

import java.util.List;
import java.util.Optional;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.internal.result.Cause;
import org.hhoverify.reports.internal.text.Numbers;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.law.Mandel;

/** Tells a law that is wrong only beyond small strains from a fault that has the same size at any strain. */
final class LawProbes {
    /** A departure from linearity shrinks at least as the strain does. */
    private static final double SHRINKING = 1e-4;

    /** Far less than that is asked for, since the small probe has its noise. */
    private static final double LEAST_FALL = 30;

    /** Relative to the strain: Newton's method may stop here, and be sound. */
    static final double STOPPING_ERROR = 1e-5;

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

    /**
     * Tries a material of the failed problem, at the strains of that problem.
     *
     * @param noise the errors that the solver leaves under a linear law
     * @param isExact whether the failed check wants round-off, so that any early stop explains it
     */
    static Optional<Finding> fault(Prober base, Material material, double strain, double noise, boolean isExact) {
        int d = base.dimension();
        List<Probe> probes = List.of(Probe.stretch(d), Probe.shears(d).get(0));
        Prober own = base.with(material, strain);
        for (int i = 0; i < MOST_HALVINGS && !isStable(own, probes); i++) {
            own = own.with(material, own.amplitude / 2);
        }
        own.prepare(probes);
        Optional<Finding> stop =
                material.law().isLinear() ? Optional.empty() : earlyStop(own, noise + (isExact ? 0 : STOPPING_ERROR));
        if (stop.isPresent()) {
            return stop;
        }
        for (Probe probe : probes) {
            if (own.read(probe).error()
                    > noise + STOPPING_ERROR + own.read(probe).allowance()) {
                Prober small = small(own);
                return fading(own, small, probe)
                        .or(() -> Optional.of(wrongAtRest(small, probe, noise + STOPPING_ERROR)));
            }
        }
        return Optional.empty();
    }

    /**
     * Holding a face where a solve left it changes nothing if that solve reached an equilibrium, whatever its law. The
     * iterates of this probe are uniform, so an uneven strain has another cause.
     */
    private static Optional<Finding> earlyStop(Prober prober, double noise) {
        Probe stretch = Probe.stretch(prober.dimension());
        Reading pulled = prober.read(stretch);
        double[] x = prober.anyPoint();
        double[][] stress = Mandel.toMatrix(pulled.solved().posed().exact(0).stress(x));
        PosedProblem held = Probe.stretchedTo(prober.material, prober.amplitude * pulled.found(0, 0), stress)
                .on("probe", prober.mesh);
        if (pulled.error() <= noise + pulled.allowance()
                || pulled.scatter() > pulled.error() / LEAST_FALL
                || prober.method.obstacle(held).isPresent()) {
            return Optional.empty();
        }
        double drift = Math.abs(
                prober.method.solve(held).solution().strain(0, x)[1][1] / prober.amplitude - pulled.found(1, 1));
        String seen = "the strain is off by " + Numbers.brief(pulled.error(), 2) + " of its size under '"
                + prober.material.description()
                + "'. With one face held where the solver left it, the others move on, so that was no equilibrium of any law: the iteration stops early."
                + HeldBody.advice(pulled.relativeError());
        return Optional.of(stretch.shows(Cause.NEWTON, seen))
                .filter(any -> drift > pulled.allowance() + pulled.error() / LEAST_FALL);
    }

    private static Finding wrongAtRest(Prober small, Probe probe, double tolerance) {
        Reading reading = small.read(probe);
        Lame fitted = small.lame().fittedTo(reading);
        // Only the named laws are sure to be isotropic.
        if (probe.equals(Probe.stretch(small.dimension()))
                && Material.names().contains(small.material.name())
                && fitted.isStable(small.dimension())) {
            return FittedModuli.finding(probe, small.lame(), fitted, tolerance + small.amplitude);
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
