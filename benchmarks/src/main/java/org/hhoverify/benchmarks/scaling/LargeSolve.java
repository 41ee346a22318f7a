package org.hhoverify.benchmarks.scaling;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import org.hhoverify.benchmarks.work.Grids;
import org.hhoverify.benchmarks.work.TimedProblems;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.experiment.Errors;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.methods.Hho;
import org.hhoverify.mesh.Mesh;

/** One Hencky–Mises solve, as a program: its arguments are the dimension, the grid's boxes a side, and the degree. */
public final class LargeSolve {
    private LargeSolve() {}

    public static void main(String[] arguments) {
        int dimension = Integer.parseInt(arguments[0]);
        int boxes = Integer.parseInt(arguments[1]);
        int degree = Integer.parseInt(arguments[2]);
        Mesh mesh = dimension == 2 ? Grids.triangles(boxes) : Grids.tetrahedra(boxes);
        SolvedProblem solved =
                new MethodAtDegree(Hho.WITH_DEFAULTS, degree).solve(TimedProblems.posed(mesh, CatalogueLaw.HENCKY_EXP));
        System.out.println(JsonNodeFactory.instance
                .objectNode()
                .put("cells", mesh.cellCount())
                .put("unknowns", solved.solution().unknowns())
                .put("newton_iterations", solved.newtonIterations().orElseThrow())
                .put("seconds", solved.seconds())
                .put("strain_error", Errors.of(solved).strain()));
    }
}
