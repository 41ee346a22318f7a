package org.hhoverify.internal.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hhoverify.internal.experiment.SolvedProblem;

/**
 * What the solves of one case gave.
 *
 * @param curves for each track and method, its solves in the track's order
 * @param losses for each curve, if locking is to be judged
 * @param processorShare processor time over wall time, while the built-in methods were timed; NaN if unknown
 */
public record CaseResult(
        Case plan, List<List<Solve>> curves, List<SweepLoss> losses, List<Snapshot> snapshots, double processorShare) {
    /** A solve whose fields are kept to be drawn; there is no solution unless it was solved. */
    public record Snapshot(Case.Picture picture, Solve solve, Optional<SolvedProblem> solution) {}

    /** Those of the curves. */
    public Stream<Solve> solves() {
        return curves.stream().flatMap(List::stream);
    }

    /** Those of the pictures too. */
    public Stream<Solve> attempts() {
        return Stream.concat(solves(), snapshots.stream().map(Snapshot::solve));
    }
}
