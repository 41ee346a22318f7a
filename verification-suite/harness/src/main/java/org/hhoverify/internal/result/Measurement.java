package org.hhoverify.internal.result;

/**
 * A measured value against its bound.
 *
 * @param basis why the bound is what it is
 */
public record Measurement(String name, double value, Relation relation, double bound, String basis) {
    /** The side of the bound on which the value must lie. */
    public enum Relation {
        AT_MOST,
        AT_LEAST
    }

    /** A value or a bound that is not finite never holds. */
    public boolean holds() {
        return Double.isFinite(value) && Double.isFinite(bound) && margin() >= 0;
    }

    /** The distance from the value to the bound; negative on the wrong side. */
    public double margin() {
        return relation == Relation.AT_MOST ? bound - value : value - bound;
    }

    /** The margin, relative to the bound. */
    public double slack() {
        if (!Double.isFinite(value) || !Double.isFinite(bound)) {
            return Double.NEGATIVE_INFINITY;
        }
        return bound == 0 ? margin() : margin() / Math.abs(bound);
    }
}
