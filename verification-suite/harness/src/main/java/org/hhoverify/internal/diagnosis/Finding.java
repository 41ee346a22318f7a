package org.hhoverify.internal.diagnosis;

import org.hhoverify.internal.result.Cause;
import org.hhoverify.reports.internal.text.Numbers;

/** A cause, with the probe whose error shows it. */
record Finding(Cause cause, Probe probe, String evidence) {

    /** With enough digits to tell it from one. */
    static String factor(double value) {
        return Numbers.brief(Math.abs(value) < 1e-6 ? 0 : value, digitsToShow(Math.abs(value - 1)));
    }

    /** Four, or more if a relative difference this small is to show. */
    static int digitsToShow(double difference) {
        return (int) Math.max(4, Math.min(9, Math.ceil(2 - Math.log10(difference))));
    }
}
