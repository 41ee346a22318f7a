package org.hhoverify.rates;

import java.math.BigDecimal;
import java.math.MathContext;

/** An expected order, and how far an observed one may fall short of it. */
record Target(double order, double tolerance) {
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

    boolean isReachedBy(double observed) {
        return observed >= order - tolerance;
    }

    boolean isExceededBy(double observed) {
        return observed > order + tolerance;
    }

    boolean isMatchedBy(double observed) {
        return isReachedBy(observed) && !isExceededBy(observed);
    }

    /** Whether the error has as good as stopped falling. */
    boolean isStall(double observed) {
        return observed < Math.min(0.3, (order - tolerance) / 4);
    }

    @Override
    public String toString() {
        return brief(order) + " (tolerance " + brief(tolerance) + ")";
    }

    private static String brief(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(4))
                .stripTrailingZeros()
                .toPlainString();
    }
}
