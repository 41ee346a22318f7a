package org.hhoverify.internal.catalogue;

import java.util.function.IntFunction;
import org.hhoverify.solver.internal.hho.HybridField;
import org.hipparchus.util.MathArrays;

/** Compares hybrid unknowns. */
final class Unknowns {
    private Unknowns() {}

    /** The largest difference in a cell's local vector, relative to the largest such vector. */
    static double distance(HybridField field, IntFunction<double[]> other) {
        double difference = 0;
        double size = 0;
        for (int cell = 0; cell < field.discretization().nodes().elementCount(); cell++) {
            difference = Math.max(difference, MathArrays.distance(field.unknowns(cell), other.apply(cell)));
            size = Math.max(size, MathArrays.safeNorm(other.apply(cell)));
        }
        return difference / size;
    }
}
