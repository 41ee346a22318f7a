package org.hhoverify.method;

import java.util.List;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.problem.Problem;

/**
 * A numerical method for elasticity, as the checks see it. Only {@link #solve} is required. A check that needs a mesh,
 * a law or an output that the method lacks is reported as not applicable.
 */
public interface Method {
    /** Solves the problem, or throws. The degree is one of {@link #degrees()}. */
    Solution solve(Problem problem, int degree);

    /** The name in reports. */
    default String name() {
        return getClass().getName();
    }

    /** The polynomial degrees on offer. */
    default List<Integer> degrees() {
        return List.of(1);
    }

    /**
     * The order of the strain error in L². It is also the degree of the polynomial displacements that the method
     * reproduces exactly. The default suits conforming elements.
     */
    default int strainOrder(int degree) {
        return degree;
    }

    /** The order of the displacement error in L². */
    default int displacementOrder(int degree) {
        return strainOrder(degree) + 1;
    }

    /** Whether the method can use this mesh, by its dimension and the shapes of its cells. */
    default boolean supports(Mesh mesh) {
        return true;
    }

    default boolean supports(Law law) {
        return true;
    }
}
