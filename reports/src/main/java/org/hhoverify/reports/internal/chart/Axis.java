package org.hhoverify.reports.internal.chart;

/** A labelled axis. Its range comes from the data. */
public record Axis(String label, boolean logarithmic) {
    /** Beyond this, the span of a linear axis could overflow. */
    private static final double LARGEST = 1e300;

    public static Axis linear(String label) {
        return new Axis(label, false);
    }

    public static Axis log(String label) {
        return new Axis(label, true);
    }

    /** Where the value lies, in units that are evenly spaced along the axis; NaN if it has no place. */
    public double place(double value) {
        double place = logarithmic ? Math.log10(value) : value;
        return Math.abs(place) <= LARGEST ? place : Double.NaN;
    }

    /** Whether some value lies at this place. */
    boolean isPlace(double place) {
        return Double.isFinite(place(logarithmic ? Math.pow(10, place) : place));
    }
}
