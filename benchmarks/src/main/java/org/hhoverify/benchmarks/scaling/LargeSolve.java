package org.hhoverify.benchmarks.scaling;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import org.hhoverify.benchmarks.work.Grids;
import org.hhoverify.benchmarks.work.Problems;
import org.hhoverify.internal.catalogue.problem.Solutions;
import org.hhoverify.internal.catalogue.problem.Stock;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.internal.measure.Errors;
import org.hhoverify.internal.methods.HybridMethod;
import org.hhoverify.internal.methods.HybridSolution;
import org.hhoverify.internal.methods.MethodOptions;
import org.hhoverify.mesh.Mesh;

/** One Hencky–Mises solve, as a program: its arguments are the dimension, the grid's boxes a side, and the degree. */
public final class LargeSolve {
    private LargeSolve() {}

    public static void main(String[] arguments) {
        int dimension = Integer.parseInt(arguments[0]);
        int boxes = Integer.parseInt(arguments[1]);
        int degree = Integer.parseInt(arguments[2]);
        Mesh mesh = dimension == 2 ? Grids.triangles(boxes) : Grids.tetrahedra(boxes);
        Manufactured exact = Problems.exact(Stock.HENCKY_EXP, dimension);
        long start = System.nanoTime();
        HybridSolution solution =
                new HybridMethod("hho", MethodOptions.DEFAULTS).solve(Solutions.dirichlet(mesh, exact), degree);
        double seconds = (System.nanoTime() - start) * 1e-9;
        System.out.println(JsonNodeFactory.instance
                .objectNode()
                .put("cells", mesh.cellCount())
                .put("unknowns", solution.unknowns())
                .put("newton_iterations", solution.effort().newtonIterations())
                .put("seconds", seconds)
                .put(
                        "strain_error",
                        Errors.of(solution, mesh, exact, degree + 1).strain()));
    }
}
