package org.hhoverify.internal.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hhoverify.internal.check.Locking;
import org.hhoverify.internal.experiment.MeasuredLevel;

/**
 * What a sweep towards incompressibility costs one method on one mesh, by the rule of {@link Locking}.
 *
 * @param factor the largest strain error of the sweep over its first; NaN if a solve is missing or all are at round-off
 */
public record SweepLoss(Solve first, double factor, Verdict verdict) {
    /** A relative error below this may be round-off, which grows with λ whatever the method. */
    private static final double ROUND_OFF = 1e-8;

    /** Meshes whose sizes differ less than this are variants of one level, and show no trend. */
    private static final double LEAST_REFINEMENT = 1.2;

    public enum Verdict {
        LOCKS,
        ROBUST,
        /** The factor is not known, or it needs a second mesh and there is none. */
        UNKNOWN
    }

    /** @param neighbour solves the sweep on a second mesh, and gives no solves if there is none */
    static SweepLoss of(List<Solve> curve, Supplier<List<Solve>> neighbour) {
        return loss(curve)
                .map(loss -> new SweepLoss(curve.get(0), loss.factor(), verdict(loss, neighbour)))
                .orElse(new SweepLoss(curve.get(0), Double.NaN, Verdict.UNKNOWN));
    }

    private static Verdict verdict(Locking.Loss loss, Supplier<List<Solve>> neighbour) {
        if (loss.isGross() || !loss.isSuspect()) {
            return loss.isGross() ? Verdict.LOCKS : Verdict.ROBUST;
        }
        return loss(neighbour.get())
                .filter(other -> Math.abs(Math.log(other.meshSize() / loss.meshSize())) >= Math.log(LEAST_REFINEMENT))
                .map(other -> loss.locks(other) ? Verdict.LOCKS : Verdict.ROBUST)
                .orElse(Verdict.UNKNOWN);
    }

    private static Optional<Locking.Loss> loss(List<Solve> curve) {
        double largest = curve.stream()
                .mapToDouble(solve -> solve.get(Quantity.RELATIVE_STRAIN_ERROR))
                .max()
                .orElse(0);
        return curve.stream().allMatch(Solve::isSolved) && largest > ROUND_OFF
                ? Optional.of(new Locking.Loss(
                        largest / curve.get(0).get(Quantity.RELATIVE_STRAIN_ERROR),
                        MeasuredLevel.meanSize(curve.get(0).setup().body())))
                : Optional.empty();
    }
}
