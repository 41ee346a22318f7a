package org.hhoverify.internal.diagnosis;

import java.util.Optional;
import org.hhoverify.internal.check.Locking;
import org.hhoverify.internal.check.Orders;
import org.hhoverify.internal.experiment.Errors;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.result.Cause;
import org.hhoverify.reports.internal.text.Numbers;

/** The probes that no method reproduces. They show how its error goes with λ/μ, and with the mesh. */
final class SmoothProbes {
    /** Under this λ/μ, locking costs no order on the meshes of a study. */
    static final double LEAST_LOCKING_RATIO = 10;

    /** Two coarse meshes give a rough order, and a real loss is one. */
    private static final double ORDER_SLACK = 0.5;

    private SmoothProbes() {}

    static Optional<Finding> locking(Prober prober, Lame stiff) {
        Probe vortex = Probe.vortex(prober.dimension());
        Prober fine = prober.resolving();
        Errors mild = Errors.of(mild(fine).solve(vortex));
        Errors hard = Errors.of(fine.with(stiff.material(), prober.amplitude).solve(vortex));
        double growth = hard.strain() / mild.strain();
        Locking.Loss loss = new Locking.Loss(growth, 1);
        return loss.isSuspect() && loss.locks(coarserLoss(prober, stiff))
                ? Optional.of(vortex.shows(
                        Cause.LOCKING,
                        "the strain error grows " + Numbers.brief(growth, 2)
                                + " times, and the displacement error "
                                + Numbers.brief(hard.displacement() / mild.displacement(), 2)
                                + " times, as λ/μ goes from 1 to the problem's " + Numbers.brief(stiff.ratio())
                                + " on one mesh."))
                : Optional.empty();
    }

    /** On the mesh below the resolving one, which has twice its size. */
    private static Locking.Loss coarserLoss(Prober prober, Lame stiff) {
        Probe vortex = Probe.vortex(prober.dimension());
        Prober coarse = prober.method.order() > 1 ? prober : prober.refined();
        Errors hard = Errors.of(coarse.with(stiff.material(), prober.amplitude).solve(vortex));
        return new Locking.Loss(
                hard.strain() / Errors.of(mild(coarse).solve(vortex)).strain(), 2);
    }

    /** Whether the method has the orders that it claims, where nothing stands in their way. */
    static boolean hasItsOrders(Prober prober) {
        Prober coarse = mild(prober.method.order() > 1 ? prober : prober.refined());
        Probe smooth = Probe.smooth(prober.dimension());
        Errors before = Errors.of(coarse.solve(smooth));
        Errors after = Errors.of(coarse.refined().solve(smooth));
        Orders claimed = Orders.claimedBy(prober.method);
        return before.strain() / after.strain() >= Math.pow(2, claimed.strainOrder() - ORDER_SLACK)
                && before.displacement() / after.displacement()
                        >= Math.pow(2, claimed.displacementOrder() - ORDER_SLACK);
    }

    private static Prober mild(Prober prober) {
        Material linear = new Lame(prober.lame().mu(), prober.lame().mu()).material();
        return prober.material.law().isLinear() ? prober.with(linear, prober.amplitude) : prober;
    }
}
