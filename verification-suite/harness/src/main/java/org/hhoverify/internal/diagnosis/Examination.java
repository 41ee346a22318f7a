package org.hhoverify.internal.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hhoverify.internal.experiment.NotApplicable;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.internal.result.Cause;
import org.hhoverify.internal.result.Diagnosis;
import org.hhoverify.solver.law.Law;

/** The probes for one check that did not pass, in an order in which each relies only on what those before it cleared. */
final class Examination {
    /** Of the probes' strains. A solver that is nonlinear by mistake still converges here, and is plainly off. */
    private static final double LARGEST_STRAIN = 0.1;

    /** For a solver that has no linear law: its own is close to linear here, and the loads are still far above round-off. */
    private static final double SMALL_STRAIN = 1e-4;

    /** No short decimal, so that rounded output shows. */
    private static final double UNROUND = Math.PI / 3;

    private static final int MOST_MATERIALS = 2;

    private final Suspect suspect;

    private final List<Material> materials;
    private final double strain;
    private final Prober prober;
    private final List<Diagnosis> found = new ArrayList<>();

    Examination(Suspect suspect) {
        this.suspect = suspect;

        PosedProblem posed = suspect.posed();
        materials = posed.materials().stream()
                .map(PosedProblem.CellMaterial::material)
                .distinct()
                .limit(MOST_MATERIALS)
                .toList();
        strain = UNROUND * (suspect.sample().gradient() > 0 ? suspect.sample().gradient() : LARGEST_STRAIN);
        Box box = Box.like(posed.mesh(), suspect.method().solver().abilities())
                .orElseThrow(() -> new NotApplicable("it takes no mesh of the unit square or cube"));
        Prober linear = new Prober(
                suspect.method(), box, 1, Lame.atRest(posed, 0).material(), Math.min(strain, UNROUND * LARGEST_STRAIN));
        boolean takesLinear = suspect.method()
                .obstacle(linear.pose(Probe.affine(box.dimension())))
                .isEmpty();
        if (!takesLinear && suspect.isFinite()) {
            throw new NotApplicable("the probes are of small strain, and it takes no linear law");
        }
        prober = takesLinear ? linear : linear.with(materials.get(0), Math.min(strain, UNROUND * SMALL_STRAIN));
    }

    /** Adds to {@link #found}. It ends with whatever the solver throws, so a broken one is not tried again. */
    void probe() {
        // This one goes alone, lest a solver that hangs get a whole batch.
        prober.read(Probe.affine(prober.dimension()));
        if (new Kinematics(prober).ignoresItsJob()) {
            throw new NotApplicable("it gives one answer whatever the data of the job");
        }
        if (prober.material.law().isLinear() && prober.material.law().isUniform()) {
            LawProbes.inAHeldBody(prober).ifPresent(this::note);
        }
        if (found.isEmpty() && prober.material.law().isUniform()) {
            HeldBody held = new HeldBody(prober);
            held.fault().ifPresentOrElse(this::note, () -> probeExactly(held));
        }
        if (isExplained() || suspect.keepsItsClaims()) {
            return;
        }
        // On the failed problem's own mesh, whose cells may be distorted, and too many for an iteration to end exactly.
        if (prober.material.law().isUniform()) {
            suspect.error()
                    .ifPresent(error -> new HeldBody(prober.on(suspect.posed().mesh()))
                            .explaining(error)
                            .ifPresent(this::note));
        }
        Lame stiffest = suspect.sample().stiffest();
        if (!isExplained()
                && stiffest.ratio() >= SmoothProbes.LEAST_LOCKING_RATIO
                && prober.material.law().isLinear()
                && !suspect.isReproducible()) {
            SmoothProbes.locking(prober, stiffest).ifPresent(this::note);
        }
    }

    /** The causes that the failed problem is open to come first. */
    List<Diagnosis> found() {
        return found.stream()
                .sorted(Comparator.comparing(cause -> !canExplain(cause)))
                .toList();
    }

    boolean isExplained() {
        return found.stream().anyMatch(this::canExplain);
    }

    /** Whether the check asked for more than a sound solver gives. */
    boolean isExcused() {
        return suspect.keepsItsClaims() || (suspect.convergesSlowly() && SmoothProbes.hasItsOrders(prober));
    }

    private void probeExactly(HeldBody held) {
        Kinematics kinematics = new Kinematics(prober);
        Statics statics = new Statics(prober);
        // Wrong supports may leave the later probes without a solution.
        prober.prepare(kinematics.probes());
        List<Finding> faults = kinematics.fault().stream().toList();
        double tolerance = kinematics.tolerance() + nonlinearity();
        if (faults.isEmpty()) {
            prober.prepare(statics.probes());
            faults = statics.moduli(tolerance)
                    .or(() -> held.faultOfSecondDegree(tolerance))
                    .map(List::of)
                    .orElseGet(() -> statics.loads(tolerance));
        }
        if (!faults.isEmpty()) {
            faults.forEach(this::note);
            Finding reconsidered = LawProbes.reconsider(prober, faults.get(0));
            if (reconsidered.cause() == Cause.LAW) {
                found.clear();
                note(reconsidered);
            }
            return;
        }
        for (Material material : materials) {
            if (found.isEmpty() && material.law().isUniform() && !suspect.isFinite()) {
                LawProbes.fault(prober, material, strain, kinematics.noise() + nonlinearity(), suspect.isReproducible())
                        .ifPresent(this::note);
            }
        }
        if (found.isEmpty() && materials.size() > 1) {
            new LayersProbe(prober, materials).fault(tolerance).ifPresent(found::add);
        }
    }

    private void note(Finding finding) {
        found.add(new Diagnosis(finding.cause(), finding.evidence()));
    }

    /** The probes' answers are those of a linear law, so they are off by some times this for any other. */
    private double nonlinearity() {
        double[] x = prober.anyPoint();
        Law law = prober.material.law();
        if (law.isLinear()) {
            return 0;
        }
        return 10 * Nonlinearity.of(law, x, prober.exactStrain(Probe.affine(x.length)));
    }

    private boolean canExplain(Diagnosis diagnosis) {
        return switch (diagnosis.cause()) {
            case TRACTION -> suspect.sample().closes(Gap.TRACTION);
            case BODY_FORCE -> suspect.sample().closes(Gap.BODY_FORCE);
            default -> true;
        };
    }
}
