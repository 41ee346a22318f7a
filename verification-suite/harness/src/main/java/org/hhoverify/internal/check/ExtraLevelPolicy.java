package org.hhoverify.internal.check;

import java.util.List;
import org.hhoverify.internal.result.Series;
import org.hhoverify.internal.result.Status;

/**
 * Whether a sequence takes one more level. Three levels can pass a wrong solver, so a pass on three is tried on a
 * fourth where that is cheap. Orders that are heading too low are worth one refinement more.
 *
 * @param cheapUnknowns a fourth level with up to this many unknowns is taken in any case; 0 confirms no pass
 */
public record ExtraLevelPolicy(int cheapUnknowns) {
    /** For a costly solver, which may run where no level can be added, and starts with the levels that decide. */
    public static final ExtraLevelPolicy WHILE_INCONCLUSIVE = new ExtraLevelPolicy(0);

    /** On three levels. A term one order lower that is 5% of the error takes 0.05 off where the orders are heading. */
    private static final double FIRST_SHORTFALL = 0.03;

    /** On more, as a share of the judge's tolerance. Sound orders are seldom extrapolated to further below. */
    private static final double SHORTFALL = 1.0 / 3;

    /** What a level may cost, over a cheap one, if the orders head too low: one more halving of h in 3D. */
    private static final int WORTH_OF_A_DOUBT = 8;

    /** The quick profile can afford a tenth of a second for each fourth level, and the full one seconds. */
    public static ExtraLevelPolicy of(Profile profile) {
        return new ExtraLevelPolicy(profile.choose(12_500, 100_000));
    }

    /** Decides from the verdict on the levels so far, and from its series. */
    public boolean wantsAnother(Status status, List<Series> series, long nextUnknowns) {
        if (status != Status.PASS || cheapUnknowns == 0) {
            return status == Status.INCONCLUSIVE;
        }
        return series.stream()
                .anyMatch(one -> (one.levels().size() == 3 && nextUnknowns <= cheapUnknowns)
                        || (headsTooLow(one) && nextUnknowns <= (long) WORTH_OF_A_DOUBT * cheapUnknowns));
    }

    /** A term one order higher halves its effect at each level, so the last change of order is also what is to come. */
    private static boolean headsTooLow(Series series) {
        int last = series.levels().size() - 1;
        if (last < 2 || series.levels().get(last).error() <= series.floor()) {
            return false;
        }
        double limit = 2 * series.orderAt(last) - series.orderAt(last - 1);
        double tolerance = series.expectedOrder() - series.lowestOrder();
        return limit < series.expectedOrder() - (last == 2 ? FIRST_SHORTFALL : SHORTFALL * tolerance);
    }
}
