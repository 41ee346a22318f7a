package org.hhoverify.reports.internal.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hhoverify.reports.internal.text.Numbers;

/** A stretch of an axis, between two {@linkplain Axis#place places}, and the round values on it. */
public record Scale(Axis axis, double low, double high) {
    private static final int MOST_TICKS = 8;
    /** A span below this, relative to the values, is round-off. */
    private static final double FLAT = 1e-12;

    /** A round value, and how far along the scale it lies, from 0 to 1. */
    public record Tick(double fraction, String label) {}

    /** Covers the places that are not NaN, with a margin that is a share of their span. Never empty. */
    public static Scale covering(Axis axis, DoubleStream places, double margin) {
        DoubleSummaryStatistics range = places.filter(Double::isFinite).summaryStatistics();
        if (range.getCount() == 0) {
            return new Scale(axis, 0, 1);
        }
        double span = range.getMax() - range.getMin();
        double size = axis.logarithmic() ? 1 : Math.abs(range.getMax());
        double extra = span > Math.max(FLAT * size, 1e-300) ? margin * span : size > 1e-300 ? size / 2 : 1;
        return new Scale(axis, range.getMin() - extra, range.getMax() + extra);
    }

    public double fraction(double place) {
        return (place - low) / (high - low);
    }

    public List<Tick> ticks() {
        if (!axis.logarithmic()) {
            return evenTicks(low, high);
        }
        if (high - low > 2.2) {
            return decades();
        }
        List<Tick> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(low); power <= high; power++) {
            for (int digit : new int[] {1, 2, 5}) {
                add(ticks, power + Math.log10(digit), Numbers.brief(digit * Math.pow(10, power)));
            }
        }
        return ticks.size() >= 3 ? ticks : evenTicks(Math.pow(10, low), Math.pow(10, high));
    }

    private List<Tick> decades() {
        List<Tick> ticks = new ArrayList<>();
        long stride = (long) Math.ceil((high - low) / MOST_TICKS);
        for (long power = (long) Math.ceil(low / stride) * stride; power <= high; power += stride) {
            StringBuilder label = new StringBuilder("10");
            Long.toString(power).chars().forEach(c -> label.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
            add(ticks, (double) power, label.toString());
        }
        return ticks;
    }

    private List<Tick> evenTicks(double from, double to) {
        double least = (to - from) / (MOST_TICKS - 1);
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double step = decade * (least <= decade ? 1 : least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
        List<Tick> ticks = new ArrayList<>();
        if (!(step > 0 && Double.isFinite(step))) {
            return ticks;
        }
        int digits = 2 + (int) Math.log10(Math.max(Math.abs(from), Math.abs(to)) / step + 1);
        for (int i = 0; i <= MOST_TICKS; i++) {
            double value = (Math.floor(from / step) + i) * step;
            add(ticks, axis.place(value), Numbers.brief(value, digits));
        }
        return ticks;
    }

    private void add(List<Tick> ticks, double place, String label) {
        if (Math.abs(fraction(place) - 0.5) <= 0.5 + 1e-9) {
            ticks.add(new Tick(fraction(place), label));
        }
    }
}
