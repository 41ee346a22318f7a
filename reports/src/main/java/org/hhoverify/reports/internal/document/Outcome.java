package org.hhoverify.reports.internal.document;

/** How a test ended. */
public enum Outcome {
    PASSED("passed"),
    FAILED("failed"),
    INCONCLUSIVE("inconclusive"),
    EXPECTED("failed as expected"),
    NOT_APPLICABLE("not applicable");

    private final String words;

    Outcome(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
