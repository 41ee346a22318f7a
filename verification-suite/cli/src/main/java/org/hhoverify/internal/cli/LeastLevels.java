package org.hhoverify.internal.cli;

import java.util.Collections;
import java.util.List;
import org.hhoverify.internal.cli.RatesReport.Ruling;
import org.hhoverify.internal.levels.Spacing;
import org.hhoverify.internal.table.TableSeries.Level;
import org.hhoverify.rates.Judgement;
import org.hhoverify.rates.Verdict;

/** {@code --min-levels}: a verdict that rests on fewer usable levels is withheld, whether it is a pass or a fail. */
final class LeastLevels {
    /** The judge itself gives no order on fewer. */
    static final int OF_THE_JUDGE = 3;

    private LeastLevels() {}

    /** The levels that count towards a judgement. Errors up to the floor are round-off. */
    static List<Level> usable(List<Level> levels, Judgement judgement, double floor) {
        List<Integer> used = judgement.levelsUsed();
        // Levels finer than the last one used are round-off. Those of an exact solution all are, and all count.
        List<Level> counted = used.isEmpty()
                ? levels
                : levels.subList(0, Collections.max(used) + 1).stream()
                        .filter(level -> level.value() > floor)
                        .toList();
        return Spacing.spaced(counted, Level::h);
    }

    /** A verdict that rests on no order stands if it is no pass, since more levels cannot mend a NaN. */
    static Ruling require(int least, int usable, Judgement judgement, Ruling ruling) {
        boolean broken = judgement.levelsUsed().isEmpty() && ruling.verdict() == Verdict.FAIL;
        return usable >= least || broken || ruling.verdict() == Verdict.INCONCLUSIVE
                ? ruling
                : ruling.withheld("--min-levels asks for " + least + " usable levels, and there "
                        + (usable == 1 ? "is 1" : "are " + usable) + ". Add levels. On these alone: "
                        + ruling.reason());
    }
}
