package org.hhoverify.internal.catalogue;

import java.util.function.IntFunction;
import org.hhoverify.internal.check.Evidence;
import org.hhoverify.internal.experiment.RoundOff;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.la4j.Vector;

/** Compares hybrid unknowns. */
final class Unknowns {
    private Unknowns() {}

    /** Records the largest difference in a cell's local vector, relative to the largest such vector. */
    static void compare(SolvedProblem solved, IntFunction<Vector> other, Evidence evidence) {
        double difference = 0;
        double size = 0;
        for (int cell = 0; cell < solved.mesh().cellCount(); cell++) {
            Vector own = solved.localState(cell).unknowns();
            difference = Math.max(difference, own.subtract(other.apply(cell)).norm());
            size = Math.max(size, other.apply(cell).norm());
        }
        double bound = RoundOff.ofSolve(solved.mesh(), solved.method().degree() + 1);
        evidence.atMost("distance between the solutions", difference / size, bound, RoundOff.OF_SOLVE);
    }
}
