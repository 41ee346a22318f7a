package org.hhoverify.internal.diagnosis;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hhoverify.internal.experiment.Abilities;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.result.Status;
import org.hhoverify.internal.result.Untested;

/** The gaps that the problems of a run leave open. */
final class Coverage {
    private final Set<Gap> open = EnumSet.allOf(Gap.class);

    /** Those that the current check closes, if it turns out to apply. */
    private final Set<Gap> pending = EnumSet.noneOf(Gap.class);

    Coverage(Abilities solver) {
        if (!solver.seesExactSolution()) {
            open.remove(Gap.BLIND_SUPPORTS);
        }
    }

    void add(SolvedProblem solved) {
        if (pending.containsAll(open)) {
            return;
        }
        Sample sample = new Sample(solved.posed(), Optional.of(solved.solution()));
        open.stream().filter(sample::closes).forEach(pending::add);
    }

    void endCheck(Status status) {
        if (status != Status.NOT_APPLICABLE) {
            open.removeAll(pending);
        }
        pending.clear();
    }

    List<Untested> untested() {
        return open.stream().map(Gap::untested).toList();
    }
}
