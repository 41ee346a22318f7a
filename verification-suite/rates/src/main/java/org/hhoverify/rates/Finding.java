package org.hhoverify.rates;

import java.util.Locale;

/** A verdict and its reason. */
record Finding(Verdict verdict, String reason) {
    @SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency
    static Finding of(Verdict verdict, String format, Object... arguments) {
        return new Finding(verdict, String.format(Locale.ROOT, format, arguments));
    }

    Finding adding(String sentence) {
        return sentence.isEmpty() ? this : new Finding(verdict, reason + " " + sentence);
    }

    /** The worse of the two, or both if they are as bad. */
    Finding or(Finding other) {
        int worse = verdict.compareTo(other.verdict);
        return worse == 0 ? adding(other.reason) : worse > 0 ? this : other;
    }

    boolean passes() {
        return verdict == Verdict.PASS;
    }
}
