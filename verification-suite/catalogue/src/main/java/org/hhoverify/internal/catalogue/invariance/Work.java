package org.hhoverify.internal.catalogue.invariance;

import java.util.stream.IntStream;
import org.hhoverify.internal.catalogue.problem.Agreement;
import org.hhoverify.internal.catalogue.problem.Deviation;
import org.hhoverify.internal.experiment.NotApplicable;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Capability;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.Spaces;
import org.hhoverify.solver.law.Mandel;
import org.hhoverify.solver.local.LocalSpace;
import org.hhoverify.solver.local.QuadratureRule;
import org.hhoverify.solver.problem.Problem;
import org.hhoverify.solver.problem.VectorField;

/** The work that the loads of one problem do on the displacement of another solve on the same mesh. */
final class Work {
    private Work() {}

    /** ∫ f · u + ∫ t · u. A hybrid method's loads act on its unknowns u_T and u_F, and not on its reconstruction. */
    static double of(Problem loads, SolvedProblem moved) {
        Mesh mesh = moved.mesh();
        boolean hybrid = moved.declares(Capability.LOCAL_OPERATORS);
        if (!hybrid) {
            requireContinuity(moved);
        }
        int degree = moved.method().order() + 1;
        double work = 0;
        for (int index = 0; index < mesh.cellCount(); index++) {
            int cell = index;
            VectorField atPoints = x -> moved.solution().displacement(cell, x);
            work += integral(
                    Spaces.cellRule(mesh, cell, degree),
                    x -> loads.bodyForce(cell, x),
                    hybrid ? inCell(moved.localState(cell)) : atPoints);
            int[] faces = mesh.cellFaces(cell);
            for (int side = 0; side < faces.length; side++) {
                int face = faces[side];
                if (mesh.isBoundary(face)) {
                    work += integral(
                            Spaces.faceRule(mesh, face, degree),
                            x -> loads.traction(face, x),
                            hybrid ? onFace(moved.localState(cell), side) : atPoints);
                }
            }
        }
        return work;
    }

    /** sₕ(u, u), which takes a share of the work in a hybrid method; zero for any other. */
    static double ofStabilisation(SolvedProblem solved) {
        return solved.declares(Capability.LOCAL_OPERATORS)
                ? IntStream.range(0, solved.mesh().cellCount())
                        .mapToObj(solved::localState)
                        .mapToDouble(state -> state.operators().stabilisationEnergy(state.unknowns()))
                        .sum()
                : 0;
    }

    /** A displacement that jumps is a reconstruction, or has terms on the faces that cannot be seen from outside. */
    private static void requireContinuity(SolvedProblem solved) {
        Mesh mesh = solved.mesh();
        Deviation jump = new Deviation();
        for (int face = 0; face < mesh.faceCount(); face++) {
            if (!mesh.isBoundary(face)) {
                double[] x = mesh.vertex(mesh.faceVertices(face)[0]);
                jump.add(
                        solved.solution().displacement(mesh.faceOwner(face), x),
                        solved.solution().displacement(mesh.faceNeighbour(face), x));
            }
        }
        if (jump.relative() > Agreement.bound(solved).excused()) {
            throw new NotApplicable(
                    solved.method().solver().name()
                            + " has a displacement that jumps between cells, and does not show the unknowns on which its loads work (Capability.LOCAL_OPERATORS)");
        }
    }

    private static VectorField inCell(Solution.LocalState state) {
        LocalSpace space = state.operators().space();
        return space.cellBasis().polynomial(state.unknowns().sliceLeft(space.offset(0)), space.cellDegree());
    }

    private static VectorField onFace(Solution.LocalState state, int side) {
        LocalSpace space = state.operators().space();
        return space.faceBasis(side)
                .polynomial(state.unknowns().slice(space.offset(side), space.offset(side + 1)), space.degree());
    }

    private static double integral(QuadratureRule rule, VectorField force, VectorField motion) {
        return rule.integrate(q -> Mandel.contract(force.at(rule.point(q)), motion.at(rule.point(q))));
    }
}
