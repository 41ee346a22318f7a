package org.hhoverify.internal.result;

import org.hhoverify.rates.Verdict;

/** How a check ended, from the mildest to the worst. */
public enum Status {
    /** The check needs something that the method or the machine lacks. It did not run. */
    NOT_APPLICABLE,
    PASS,
    INCONCLUSIVE,
    FAIL;

    public static Status of(Verdict verdict) {
        return switch (verdict) {
            case PASS -> PASS;
            case INCONCLUSIVE -> INCONCLUSIVE;
            case FAIL -> FAIL;
        };
    }

    public boolean isProblem() {
        return this == FAIL || this == INCONCLUSIVE;
    }

    /** The worse of the two. */
    public Status and(Status other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
