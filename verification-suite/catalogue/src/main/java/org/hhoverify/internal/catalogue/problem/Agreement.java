package org.hhoverify.internal.catalogue.problem;

import org.hhoverify.internal.check.Evidence;
import org.hhoverify.internal.experiment.MeasuredLevel;
import org.hhoverify.internal.experiment.Noise;
import org.hhoverify.internal.experiment.RoundOff;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.experiment.Uncertainty;
import org.hhoverify.mesh.Mesh;
import org.hipparchus.util.MathArrays;

/** How closely a solve must match a figure that it equals but for round-off: an exact one, or another solve's. */
public final class Agreement {
    public static final String BASIS = RoundOff.OF_SOLVE
            + ", the contrast of the moduli, and the distance from the origin in body sizes; 1e-6 at most,"
            + " and what a solver's few digits can cause";

    /** A bound above this would excuse real errors. */
    private static final double HIGHEST = 1e-6;

    /** Up to three noisy solves meet in an identity, and signs may line up worse than the sample's. */
    private static final double ROUNDINGS = 6;

    private Agreement() {}

    /** Records a difference that is relative to the size of the figure. */
    public static void record(Evidence evidence, String name, double difference, SolvedProblem solved) {
        evidence.atMost(name, difference, bound(solved), BASIS);
    }

    public static Uncertainty bound(SolvedProblem solved) {
        Mesh mesh = solved.mesh();
        double farthest = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            farthest = Math.max(farthest, MathArrays.safeNorm(mesh.cellCentroid(cell)));
        }
        double distance = farthest / MeasuredLevel.bodySize(mesh);
        double contrast = MeasuredLevel.contrast(solved.posed());
        // One more than the order, since values at points are off by more than their mean square.
        double roundOff =
                Math.min(HIGHEST, RoundOff.ofSolve(mesh, solved.method().order() + 1) * contrast * (1 + distance));
        return Noise.inFields(solved).times(ROUNDINGS * contrast).plus(roundOff);
    }
}
