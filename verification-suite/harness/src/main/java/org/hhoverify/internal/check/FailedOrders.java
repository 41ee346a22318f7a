package org.hhoverify.internal.check;

import java.util.List;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.fields.ErrorPicture;
import org.hhoverify.internal.result.Exhibit;
import org.jspecify.annotations.Nullable;

/** What a check shows if an order does not pass: its problem, and where the error is. */
final class FailedOrders {
    /** A map of more cells shows no more, and makes a report of many failures too large to open. */
    private static final int MOST_CELLS_DRAWN = 4000;

    private static final String PROBLEM = "Problem";

    private List<String> problem = List.of();
    private @Nullable SolvedProblem drawn;

    /** Takes the levels from coarse to fine. */
    void add(SolvedProblem solved) {
        if (problem.isEmpty()) {
            problem = solved.posed().summary();
        }
        if (solved.mesh().cellCount() <= MOST_CELLS_DRAWN) {
            drawn = solved;
        }
    }

    void show(Evidence evidence) {
        if (evidence.series().stream().noneMatch(series -> series.status().isProblem())) {
            return;
        }
        if (!evidence.shows(PROBLEM)) {
            evidence.show(new Exhibit.Text(PROBLEM, String.join("\n", problem)));
        }
        if (drawn != null) {
            String title = "Strain error in each cell of " + drawn.posed().meshName();
            evidence.show(new Exhibit.Picture("Where the error is", ErrorPicture.svg(drawn, title)));
        }
    }
}
