package org.hhoverify.internal.experiment;

import java.util.stream.IntStream;
import org.hhoverify.mesh.Mesh;

/** The bounds for identities that are exact but for round-off. */
public final class RoundOff {
    public static final double EPSILON = Math.ulp(1.0);

    /** A thousand roundings: sums of some hundred terms, through a few well-conditioned operators. */
    public static final double LOCAL = 1e3 * EPSILON;

    private RoundOff() {}

    /** For a global solve, relative to the solution: the condition number grows as (p/h)², with h in body sizes.
     * Small faces add √(h/least h_F), through their weight in the stabilisation. */
    public static double ofSolve(Mesh mesh, int order) {
        double smallest = IntStream.range(0, mesh.faceCount())
                .mapToDouble(mesh::faceDiameter)
                .min()
                .orElseThrow();
        double body = MeasuredLevel.bodySize(mesh);
        return LOCAL * order * order * (body / mesh.h()) * Math.sqrt(body * body / (mesh.h() * smallest));
    }

    public static final String OF_SOLVE =
            "round-off: 1000 ε times the condition number's growth, (p/h)², and √(h/least h_F)";
}
