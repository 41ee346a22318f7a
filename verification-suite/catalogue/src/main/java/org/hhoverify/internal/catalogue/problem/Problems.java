package org.hhoverify.internal.catalogue.problem;

import java.util.List;
import java.util.Optional;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.Condition;
import org.hhoverify.internal.problem.MaterialRegion;
import org.hhoverify.internal.problem.ProblemDescription;

/** The problems that several checks share. */
public final class Problems {
    /** The solution of the paper's convergence test. */
    public static final String SINES = "sin(pi*x)*sin(pi*y); sin(pi*x)*sin(pi*y)";

    public static final Condition LEFT_HELD = held("left", "");
    public static final Condition EXACT_TRACTIONS = Condition.traction("boundary", Condition.EXACT);

    private Problems() {}

    /** To the exact displacement, in these components or else in all. */
    public static Condition held(String region, String components) {
        return Condition.displacement(region, components, Condition.EXACT);
    }

    /**
     * Waves with no symmetry, on top of a stretch and a shear. The strain is large enough for the laws to be far from
     * linear, and never zero, where the damage law is not smooth.
     *
     * @param shortening makes the 2D waves shorter and lower
     */
    public static String waves(int dimension, int shortening) {
        return dimension == 2
                ? "0.4*x + 0.6*y + 0.08/W*sin(3*W*x + 0.3)*cos(2*W*y - 0.4); 0.3*y - 0.1*x + 0.06/W*cos(2*W*x + 3*W*y + 0.5)"
                        .replace("W", Integer.toString(shortening))
                : "0.4*x + 0.6*y + 0.1*sin(1.5*x + 0.3)*cos(y - z); 0.3*y - 0.1*z + 0.08*cos(x + 1.5*y + z + 0.5);"
                        + " 0.2*z + 0.3*x + 0.1*sin(x - y + 1.5*z)";
    }

    /** Waves of nearly unit height, and nothing else. The shortening is that of the 2D ones. */
    public static String wavesAlone(int dimension, int shortening) {
        return dimension == 2
                ? "0.9*sin(3*W*x + 0.3)*cos(2*W*y - 0.4); 0.7*cos(2*W*x + 3*W*y + 0.5)"
                        .replace("W", Integer.toString(shortening))
                : "0.9*sin(1.5*x + 0.3)*cos(y - z); 0.7*cos(x + 1.5*y + z + 0.5); 0.8*sin(x - y + 1.5*z)";
    }

    /** Free of divergence but for a term in 1/λ, so that λ div u and the load stay bounded as λ grows. */
    public static String nearlyIncompressible(int dimension) {
        return dimension == 2
                ? "sin(pi*x)*sin(pi*y) + sin(x)/(2*lambda); cos(pi*x)*cos(pi*y) + y/(2*lambda)"
                : "sin(x)*sin(y + z) + sin(x)/(2*lambda); cos(x)*cos(y + z) + sin(x + z) + y/(2*lambda); cos(x - y)";
    }

    /** One material under supports and tractions, whose solution is not stated. */
    public static ProblemDescription loaded(Material material, Condition... conditions) {
        return ProblemDescription.of(
                List.of(MaterialRegion.of(material, Optional.empty())), Optional.empty(), conditions);
    }

    /** The exact displacement on the whole boundary. */
    public static ProblemDescription dirichlet(Material material, String exact) {
        return ProblemDescription.manufactured(material, exact);
    }

    /** On a unit box: the left side held, the bottom held in y alone, and exact tractions on all that is left. */
    public static ProblemDescription mixed(Material material, String exact) {
        return ProblemDescription.manufactured(material, exact, LEFT_HELD, held("bottom", "y"), EXACT_TRACTIONS);
    }

    /** The same with the right side held too. Linear tetrahedra in a body that can bend reach their order very late. */
    public static ProblemDescription mixedBetweenClamps(Material material, String exact) {
        return ProblemDescription.manufactured(
                material, exact, LEFT_HELD, held("bottom", "y"), EXACT_TRACTIONS, held("right", ""));
    }

    /**
     * A unit box whose solution is unknown: the left side clamped, the bottom sliding, a body force, a traction on the
     * top, and the rest free. The loads are affine, so that every rule integrates them exactly.
     */
    public static ProblemDescription loadedBox(Material material, int dimension) {
        return ProblemDescription.of(
                List.of(MaterialRegion.of(material, Optional.empty())),
                Optional.of("0.5 + y; 0.4 - 0.6*x" + (dimension == 3 ? "; 0.2*x" : "")),
                Condition.clamp("left", "", dimension),
                Condition.clamp("bottom", "y", dimension),
                Condition.traction("top", "0.7 - 0.3*x; 0.2 + x" + (dimension == 3 ? "; -0.1" : "")));
    }
}
