package org.hhoverify.solver.problem;

import java.util.Arrays;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.law.Law;
import org.jspecify.annotations.Nullable;

/** A problem's data by cell and by face. It lets no value through that is not a finite vector of the right length. */
final class StatedProblem implements Problem {
    private final Mesh mesh;
    private final Law[] laws;
    private final @Nullable VectorField[] forces;
    private final @Nullable VectorField[] displacements;
    private final @Nullable TractionField[] tractions;

    StatedProblem(
            Mesh mesh,
            Law[] laws,
            @Nullable VectorField[] forces,
            @Nullable VectorField[] displacements,
            @Nullable TractionField[] tractions) {
        this.mesh = mesh;
        this.laws = laws;
        this.forces = forces;
        this.displacements = displacements;
        this.tractions = tractions;
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }

    @Override
    public Law law(int cell) {
        return laws[cell];
    }

    @Override
    public double[] bodyForce(int cell, double[] x) {
        VectorField force = forces[cell];
        return force == null ? new double[x.length] : checked("body force", force.at(x), x);
    }

    @Override
    public boolean isFixed(int face, int component) {
        return displacements[face * mesh.dimension() + component] != null;
    }

    @Override
    public double[] displacement(int face, double[] x) {
        double[] value = new double[x.length];
        for (int component = 0; component < x.length; component++) {
            VectorField field = displacements[face * x.length + component];
            if (field != null) {
                value[component] = checked("prescribed displacement", field.at(x), x)[component];
            }
        }
        return value;
    }

    @Override
    public double[] traction(int face, double[] x) {
        TractionField traction = tractions[face];
        return traction == null ? new double[x.length] : checked("traction", traction.at(x, mesh.faceNormal(face)), x);
    }

    private static double[] checked(String what, double[] value, double[] x) {
        boolean usable = value.length == x.length;
        for (double component : value) {
            usable &= Double.isFinite(component);
        }
        if (!usable) {
            throw new ProblemException("the " + what + " at " + Arrays.toString(x) + " is " + Arrays.toString(value)
                    + "; it must be " + x.length + " finite numbers");
        }
        return value;
    }
}
