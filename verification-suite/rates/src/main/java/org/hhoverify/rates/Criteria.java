package org.hhoverify.rates;

import org.jspecify.annotations.Nullable;

/**
 * What a series is held to.
 *
 * @param target null if any order will do
 * @param floor null unless it was stated
 * @param accuracy the relative error allowed of the finest value; NaN if none was asked for
 */
record Criteria(@Nullable Target target, @Nullable Floor floor, int leastLevels, double accuracy) {
    /** Two steps are the least that show an order and its trend. */
    static final int LEAST_LEVELS = 3;

    Criteria {
        if (leastLevels < LEAST_LEVELS) {
            throw new IllegalArgumentException("an order needs three levels or more, not " + leastLevels);
        }
        if (accuracy <= 0 || accuracy >= 1) {
            throw new IllegalArgumentException(
                    "the accuracy is a fraction between 0 and 1, such as 0.01 for 1%, not " + accuracy);
        }
    }

    double tolerance() {
        return target == null ? Double.NaN : target.tolerance();
    }

    /** A pass or a fail on fewer usable levels than were asked for is withheld. */
    Finding on(int usable, Finding finding) {
        return usable >= leastLevels || leastLevels == LEAST_LEVELS || finding.verdict() == Verdict.INCONCLUSIVE
                ? finding
                : Finding.of(
                                Verdict.INCONCLUSIVE,
                                "The verdict asks for %d usable levels, and there are %d. On these alone:",
                                leastLevels,
                                usable)
                        .adding(finding.reason());
    }
}
