package org.hhoverify.internal.catalogue.classic;

import java.util.Arrays;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.reports.internal.text.Numbers;

/** A displacement or a normal stress along an axis, at a point. Where cells meet, it is the mean of theirs. */
record QuantityOfInterest(boolean isStress, char axis, double x, double y) {
    static QuantityOfInterest displacement(char axis, double x, double y) {
        return new QuantityOfInterest(false, axis, x, y);
    }

    static QuantityOfInterest stress(char axis, double x, double y) {
        return new QuantityOfInterest(true, axis, x, y);
    }

    double read(SolvedProblem solved) {
        double[] point = {x, y};
        return isStress
                ? Arrays.stream(solved.posed().cellsAt(point))
                        .mapToDouble(cell -> solved.stress(cell, point)[axis - 'x'])
                        .average()
                        .orElseThrow()
                : solved.displacementAt(point)[axis - 'x'];
    }

    /**
     * The largest relative uncertainty under which an agreement says something. Plane stress for plane strain moves
     * these displacements by 3% or more. A stress at a point converges an order more slowly.
     */
    double resolution() {
        return isStress ? 0.03 : 0.02;
    }

    /** The order that can be counted on. Chords hold a stress at their vertex to 1, and corners a displacement to 1 or 2. */
    double trustedOrder() {
        return isStress ? 1 : 1.5;
    }

    @Override
    public String toString() {
        return (isStress ? "σ" + axis : "u") + axis + "(" + Numbers.brief(x) + ", " + Numbers.brief(y) + ")";
    }
}
