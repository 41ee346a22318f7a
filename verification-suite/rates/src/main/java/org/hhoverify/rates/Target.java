package org.hhoverify.rates;

import java.math.BigDecimal;
import java.math.MathContext;

/** An expected order, and how far an observed one may fall short of it. */
record Target(double order, double tolerance) {
    /** At a lower order, halving h takes less than a fifth off the error. */
    static final double STALL = 0.3;

    Target {
        if (!(order > 0 && Double.isFinite(order))) {
            throw new IllegalArgumentException("the expected order must be positive and finite, not " + order);
        }
        if (!(tolerance > 0 && tolerance < order)) {
            throw new IllegalArgumentException(
                    "the tolerance must be positive and less than the expected order " + order + ", not " + tolerance);
        }
    }

    /** A tenth of the order, but never so much that the loss of half an order could pass. */
    static Target of(double order) {
        return new Target(order, Math.min(order / 10, 0.3));
    }

    /** The least order that counts as the expected one. */
    double bound() {
        return order - tolerance;
    }

    boolean isReachedBy(double observed) {
        return observed >= bound();
    }

    boolean isExceededBy(double observed) {
        return observed > order + tolerance;
    }

    boolean isMatchedBy(double observed) {
        return isReachedBy(observed) && !isExceededBy(observed);
    }

    /** Whether the error has as good as stopped falling. */
    boolean isStall(double observed) {
        return observed < Math.min(STALL, bound() / 4);
    }

    @Override
    public String toString() {
        return brief(order, 4) + " (tolerance " + brief(tolerance, 4) + ")";
    }

    static String brief(double number, int digits) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
