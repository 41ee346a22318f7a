package org.hhoverify.internal.compare;

import java.util.Locale;
import java.util.Map;

/**
 * One method on one setup.
 *
 * @param reason why there are no values; empty if there are
 */
public record Solve(
        ComparedMethod compared, Setup setup, Outcome outcome, String reason, Map<Quantity, Double> values) {
    public enum Outcome {
        SOLVED,
        FAILED,
        UNSUPPORTED;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean isSolved() {
        return outcome == Outcome.SOLVED;
    }

    /** NaN if it was not measured. */
    public double get(Quantity quantity) {
        return values.getOrDefault(quantity, Double.NaN);
    }

    public String label() {
        return compared.label() + " on " + setup.label();
    }
}
