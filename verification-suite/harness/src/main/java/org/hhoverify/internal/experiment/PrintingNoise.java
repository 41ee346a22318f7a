package org.hhoverify.internal.experiment;

import org.hhoverify.method.Solution;
import org.hhoverify.solver.Spaces;
import org.hhoverify.solver.local.QuadratureRule;

/**
 * The L² errors that a solver's few digits can cause alone. They are measured, since they depend on the shapes of the
 * cells: the largest rounding, with random signs, goes the way of the solver's own values.
 */
public record PrintingNoise(double strain, double displacement) {
    /** Rounding is evenly spread, so it has 1/√3 of that size; this leaves room for signs that line up. */
    private static final double SAFETY = 2;

    /** Zero unless the solver states its digits. */
    static PrintingNoise of(SolvedProblem solved) {
        Solution noise = solved.answer().rounding().orElse(null);
        if (noise == null) {
            return new PrintingNoise(0, 0);
        }
        int degree = 2 * solved.method().order();
        double strain = 0;
        double displacement = 0;
        for (int index = 0; index < solved.mesh().cellCount(); index++) {
            int cell = index;
            QuadratureRule rule = Spaces.cellRule(solved.mesh(), cell, degree);
            strain += PointValues.of(rule, x -> solved.posed().kinematics().of(noise.strain(cell, x)))
                    .square();
            displacement +=
                    PointValues.of(rule, x -> noise.displacement(cell, x)).square();
        }
        return new PrintingNoise(SAFETY * Math.sqrt(strain), SAFETY * Math.sqrt(displacement));
    }
}
