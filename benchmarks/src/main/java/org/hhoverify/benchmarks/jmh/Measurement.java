package org.hhoverify.benchmarks.jmh;

/**
 * One benchmark's figures, for one cell.
 *
 * @param cells in one operation
 * @param error half the width of JMH's 99.9% confidence interval, in microseconds
 * @param bytes allocated
 */
record Measurement(String id, int cells, double microseconds, double error, double bytes) {
    Measurement {
        if (!(cells > 0 && microseconds > 0 && error >= 0 && bytes >= 0)
                || !Double.isFinite(microseconds + error + bytes)) {
            throw new IllegalArgumentException(
                    id + " needs positive cells and time, and an error and bytes that are finite and not negative");
        }
    }

    double relativeError() {
        return error / microseconds;
    }
}
