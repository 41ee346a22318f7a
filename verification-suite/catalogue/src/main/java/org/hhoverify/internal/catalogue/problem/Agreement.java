package org.hhoverify.internal.catalogue.problem;

import java.util.Optional;
import java.util.function.BiFunction;
import org.hhoverify.internal.check.Evidence;
import org.hhoverify.internal.experiment.MeasuredLevel;
import org.hhoverify.internal.experiment.RoundOff;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Solution;
import org.hipparchus.util.MathArrays;

/** How closely a solve must match a figure that it equals but for round-off: an exact one, or another solve's. */
public final class Agreement {
    public static final String BASIS = RoundOff.OF_SOLVE
            + ", the contrast of the moduli, and the distance from the origin in body sizes; 1e-6 at most,"
            + " and what a solver's few digits can cause";

    /** A bound above this would excuse real errors. */
    private static final double HIGHEST = 1e-6;

    /** Up to three rounded solves meet in an identity, and signs may line up worse than the sample's. */
    private static final double ROUNDINGS = 6;

    private Agreement() {}

    /** Records a difference that is relative to the size of the figure. */
    public static void record(Evidence evidence, String name, double difference, SolvedProblem solved) {
        evidence.atMost(name, difference, bound(solved), BASIS);
    }

    public static double bound(SolvedProblem solved) {
        Mesh mesh = solved.mesh();
        double farthest = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            farthest = Math.max(farthest, MathArrays.safeNorm(mesh.cellCentroid(cell)));
        }
        double distance = farthest / Math.pow(mesh.measure(), 1.0 / mesh.dimension());
        double contrast = MeasuredLevel.contrast(solved.posed());
        // One more than the order, since values at points are off by more than their mean square.
        return Math.min(HIGHEST, RoundOff.ofSolve(mesh, solved.method().order() + 1) * contrast * (1 + distance))
                + ROUNDINGS * contrast * shareOfRounding(solved);
    }

    /** The largest displacement and strain of a solver's last digit, relative to those of its solution. */
    private static double shareOfRounding(SolvedProblem solved) {
        Optional<Solution> rounding = solved.answer().rounding();
        if (rounding.isEmpty()) {
            return 0;
        }
        Solution found = solved.solution();
        Solution noise = rounding.get();
        Mesh mesh = solved.mesh();
        return Math.max(
                largest(mesh, noise::displacement) / largest(mesh, found::displacement),
                largest(mesh, (cell, x) -> solved.posed().kinematics().of(noise.strain(cell, x)))
                        / largest(mesh, solved::strain));
    }

    private static double largest(Mesh mesh, BiFunction<Integer, double[], double[]> field) {
        double largest = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int vertex : mesh.cellVertices(cell)) {
                largest = Math.max(largest, MathArrays.safeNorm(field.apply(cell, mesh.vertex(vertex))));
            }
        }
        return largest;
    }
}
