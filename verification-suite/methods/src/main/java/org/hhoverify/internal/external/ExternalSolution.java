package org.hhoverify.internal.external;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.hhoverify.method.Solution;

/** The displacement that a solver returned, and the totals of its other outputs. The strain is that of the displacement. */
record ExternalSolution(Solution field, OptionalDouble reportedEnergy, Optional<Function<String, double[]>> reactions)
        implements Solution {
    @Override
    public double[] displacement(int cell, double[] x) {
        return field.displacement(cell, x);
    }

    @Override
    public double[][] strain(int cell, double[] x) {
        return field.strain(cell, x);
    }

    @Override
    public int unknowns() {
        return field.unknowns();
    }

    @Override
    public Optional<double[]> reportedReaction(String region) {
        return reactions.map(on -> on.apply(region));
    }
}
