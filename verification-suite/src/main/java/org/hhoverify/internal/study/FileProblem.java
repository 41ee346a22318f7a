package org.hhoverify.internal.study;

import java.util.List;
import org.hhoverify.internal.external.ManufacturedProblem;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.internal.methods.ForwardingProblem;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.problem.Problem;

/** A problem whose law and derived data go by the material of each cell. */
final class FileProblem extends ForwardingProblem implements ManufacturedProblem {
    private final List<Part> parts;
    private final Conditions conditions;

    /** @param held tells the mesh, the fixed components and any stated body force */
    FileProblem(Problem held, List<Part> parts, Conditions conditions) {
        super(held);
        this.parts = parts;
        this.conditions = conditions;
    }

    @Override
    public Manufactured exact(int cell) {
        return parts.get(cell).known();
    }

    @Override
    public Law law(int cell) {
        return parts.get(cell).material().law();
    }

    @Override
    public double[] bodyForce(int cell, double[] x) {
        Part part = parts.get(cell);
        return part.exact().isPresent() ? part.known().bodyForce(x) : super.bodyForce(cell, x);
    }

    @Override
    public double[] displacement(int face, double[] x) {
        return conditions.displacementAt(face, x);
    }

    @Override
    public double[] traction(int face, double[] x) {
        return conditions.tractionAt(face, x);
    }
}
