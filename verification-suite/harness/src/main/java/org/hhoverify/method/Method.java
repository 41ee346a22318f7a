package org.hhoverify.method;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.local.LocalOperators;
import org.hhoverify.solver.problem.Problem;
import org.hhoverify.solver.problem.VectorField;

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

    /** What else the method can do, and what its solutions give. Each capability names the methods to override. */
    default Set<Capability> declaredCapabilities() {
        return Set.of();
    }

    /**
     * The checks that it is known to fail: a reason for each tag, such as {@code locking}. They still run and show their
     * numbers, but do not turn the verdict. A crash is never expected.
     */
    default Map<String, String> expectedFailures() {
        return Map.of();
    }

    /** The operators that a solve would build on this cell. */
    default LocalOperators localOperators(Mesh mesh, int cell, Law law, int degree) {
        throw new UnsupportedOperationException(name() + " does not override localOperators");
    }

    /** The method's own code for a law. The default suits a method that calls the law that it is given. */
    default Law lawAsImplemented(Law law) {
        return law;
    }

    /** Solves, starting Newton's method from this displacement. */
    default Solution solveFromGuess(Problem problem, int degree, VectorField guess) {
        throw new UnsupportedOperationException(name() + " does not override solveFromGuess");
    }

    /** The same method, integrating loads, boundary data and the stress by rules of this degree. */
    default Method usingQuadratureDegree(int degree) {
        throw new UnsupportedOperationException(name() + " does not override usingQuadratureDegree");
    }
}
