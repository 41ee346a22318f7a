package org.hhoverify.internal.measure;

import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.internal.methods.BuiltInSolution;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.internal.newton.Moduli;
import org.hhoverify.solver.problem.Problem;

/**
 * One solve of a problem whose solution is known, on one mesh of a sequence.
 *
 * @param meanSize the side of a square or cube with the mean measure of a cell
 * @param bodySize the same for the whole body
 * @param contrast the stiffest modulus over the softest 2μ, by which round-off grows
 * @param newtonIterations −1 if the method does not tell
 */
public record Sample(
        String mesh,
        double meanSize,
        double bodySize,
        double shearModulus,
        double contrast,
        int unknowns,
        int newtonIterations,
        Errors errors) {

    /** Measures a solution against the exact one. The order is the method's, in the strain. */
    public static Sample of(String name, Problem problem, Solution solution, Manufactured exact, int order) {
        return of(name, problem, solution, Errors.of(solution, problem.mesh(), exact, order));
    }

    public static Sample of(String name, Problem problem, Solution solution, Errors errors) {
        Mesh mesh = problem.mesh();
        int d = mesh.dimension();
        int iterations = solution instanceof BuiltInSolution builtIn
                ? builtIn.effort().newtonIterations()
                : solution.newtonResiduals().size() - 1;
        Moduli moduli = Moduli.of(problem);
        return new Sample(
                name,
                Math.pow(mesh.measure() / mesh.cellCount(), 1.0 / d),
                Math.pow(mesh.measure(), 1.0 / d),
                moduli.shear(),
                moduli.contrast(),
                solution.unknowns(),
                iterations,
                errors);
    }
}
