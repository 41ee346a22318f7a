package org.hhoverify.internal.catalogue.problem;

import java.util.Map;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.internal.material.Material;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.problem.Problem;
import org.hhoverify.solver.problem.ProblemBuilder;

/** Exact displacements, and the problems that have them as solutions. */
public final class Solutions {
    /** The solution of the paper's convergence test. */
    public static final String OF_THE_PAPER = "sin(pi*x)*sin(pi*y); sin(pi*x)*sin(pi*y)";

    private Solutions() {}

    /**
     * Waves with no symmetry, on top of a stretch and a shear. The strain is large enough for the laws to be far from
     * linear, and never zero, where the damage law is not smooth.
     */
    public static Manufactured smooth(Material material, int dimension) {
        return smooth(material, dimension, 1);
    }

    /** The same, with 2D waves that are shorter and lower by a factor. */
    public static Manufactured smooth(Material material, int dimension, double shortening) {
        return Manufactured.of(
                material,
                dimension == 2
                        ? "0.4*x + 0.6*y + 0.08/w*sin(3*w*x + 0.3)*cos(2*w*y - 0.4);"
                                + " 0.3*y - 0.1*x + 0.06/w*cos(2*w*x + 3*w*y + 0.5)"
                        : "0.4*x + 0.6*y + 0.1*sin(1.5*x + 0.3)*cos(y - z); 0.3*y - 0.1*z + 0.08*cos(x + 1.5*y + z + 0.5);"
                                + " 0.2*z + 0.3*x + 0.1*sin(x - y + 1.5*z)",
                Map.of("w", shortening));
    }

    /** Free of divergence but for a term in 1/λ, so that λ div u and the load stay bounded as λ grows. */
    public static Manufactured nearlyIncompressible(Material material, int dimension, double lambda) {
        return Manufactured.of(
                material,
                (dimension == 2
                                ? "sin(pi*x)*sin(pi*y) + sin(x)/(2*L); cos(pi*x)*cos(pi*y) + y/(2*L)"
                                : "sin(x)*sin(y + z) + sin(x)/(2*L); cos(x)*cos(y + z) + sin(x + z) + y/(2*L); cos(x - y)")
                        .replace("L", Double.toString(lambda)));
    }

    /** The exact displacement on the whole boundary. */
    public static Problem dirichlet(Mesh mesh, Manufactured exact) {
        return loaded(mesh, exact).displacement("boundary", exact::displacement).build();
    }

    /** On a unit box: the left side held, the bottom held in y alone, and exact tractions on all that is left. */
    public static Problem mixed(Mesh mesh, Manufactured exact) {
        return loaded(mesh, exact)
                .displacement("left", exact::displacement)
                .displacement("bottom", exact::displacement, 1)
                .traction("boundary", exact::traction)
                .build();
    }

    private static ProblemBuilder loaded(Mesh mesh, Manufactured exact) {
        return Problem.on(mesh, exact.material().law()).bodyForce(exact::bodyForce);
    }
}
