package org.hhoverify.internal.methods;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hhoverify.solver.internal.hho.HybridField;
import org.hhoverify.solver.law.Mandel;
import org.hhoverify.solver.problem.VectorField;

/** A solution with unknowns on cells and faces, open to the checks that look inside. */
public record HybridSolution(HybridField field, List<Double> newtonResiduals, Effort effort)
        implements BuiltInSolution {
    @Override
    public double[] displacement(int cell, double[] x) {
        return field.displacement(cell, x);
    }

    @Override
    public double[][] strain(int cell, double[] x) {
        return Mandel.toMatrix(field.strain(cell, x));
    }

    @Override
    public int unknowns() {
        return field.discretization().nodes().freeUnknowns();
    }

    @Override
    public Optional<VectorField> traction(int cell, int face) {
        return Optional.of(field.traction(cell, face));
    }

    @Override
    public OptionalDouble energy() {
        return field.energy();
    }
}
