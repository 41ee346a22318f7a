package org.hhoverify.internal.catalogue.problem;

import java.util.Arrays;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.problem.Problem;

/** A loaded unit box whose solution is unknown. Its loads are affine, so that every rule integrates them exactly. */
public final class Loads {
    private Loads() {}

    /** The left side clamped, the bottom sliding, a body force, a traction on the top, and the rest free. */
    public static Problem on(Mesh mesh, Law law) {
        int d = mesh.dimension();
        return Problem.on(mesh, law)
                .clamp("left")
                .clamp("bottom", 1)
                .bodyForce(x -> Arrays.copyOf(new double[] {0.5 + x[1], 0.4 - 0.6 * x[0], 0.2 * x[0]}, d))
                .traction("top", (x, n) -> Arrays.copyOf(new double[] {0.7 - 0.3 * x[0], 0.2 + x[0], -0.1}, d))
                .build();
    }
}
