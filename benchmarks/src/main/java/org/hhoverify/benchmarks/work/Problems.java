package org.hhoverify.benchmarks.work;

import org.hhoverify.internal.catalogue.problem.Solutions;
import org.hhoverify.internal.catalogue.problem.Stock;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.problem.Problem;

/** The problems that are timed: λ = 1, μ = 2, and a known displacement on the whole boundary. */
public final class Problems {
    private Problems() {}

    /** The paper's sine solution in 2D, and the catalogue's smooth one in 3D. */
    public static Manufactured exact(Stock law, int dimension) {
        return dimension == 2
                ? Manufactured.of(law.material(2), Solutions.OF_THE_PAPER)
                : Solutions.smooth(law.material(3), 3);
    }

    public static Problem on(Mesh mesh, Stock law) {
        return Solutions.dirichlet(mesh, exact(law, mesh.dimension()));
    }
}
