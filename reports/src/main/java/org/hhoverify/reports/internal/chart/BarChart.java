package org.hhoverify.reports.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hhoverify.reports.internal.svg.Outline;
import org.hhoverify.reports.internal.svg.Svg;
import org.hhoverify.reports.internal.text.Numbers;

/** Horizontal bars, each with its name and its value. They start from zero, or on a log axis from a power of ten. */
public final class BarChart {
    private static final int PLOT_WIDTH = 340;
    private static final int VALUE_WIDTH = 130;
    private static final int ROW = 22;

    private record Bar(String name, Style style, double value, double error) {}

    private final String title;
    private final Axis axis;
    private final List<Bar> bars = new ArrayList<>();

    public BarChart(String title, Axis axis) {
        this.title = title;
        this.axis = axis;
    }

    public BarChart add(String name, Style style, double value) {
        return add(name, style, value, Double.NaN);
    }

    /** Adds a bar with a whisker of plus and minus the error. */
    public BarChart add(String name, Style style, double value, double error) {
        bars.add(new Bar(name, style, value, error));
        return this;
    }

    public String svg() {
        double least = bars.stream()
                .mapToDouble(bar -> axis.place(bar.value()))
                .filter(Double::isFinite)
                .min()
                .orElse(1);
        double base = axis.logarithmic() ? Math.floor(least - 0.1) : 0;
        DoubleStream ends =
                bars.stream().flatMapToDouble(bar -> DoubleStream.of(bar.value(), bar.value() + bar.error()));
        Scale data = Scale.covering(axis, DoubleStream.concat(ends.map(axis::place), DoubleStream.of(base)), 0.04);
        Scale scale = new Scale(axis, least >= base ? base : data.low(), data.high());

        int left = 20
                + (int) (Svg.CHARACTER_WIDTH
                        * bars.stream()
                                .mapToInt(bar -> bar.name().length())
                                .max()
                                .orElse(0));
        Svg svg = new Svg(title, left + PLOT_WIDTH + VALUE_WIDTH);
        Frame frame = new Frame(left, svg.top(), left + PLOT_WIDTH, svg.top() + 8 + ROW * bars.size());
        double bottom = frame.drawHorizontalAxis(svg, scale);
        double start = frame.x(scale.fraction(base));
        double y = frame.top() + 4 + ROW / 2.0;
        for (Bar bar : bars) {
            double end = frame.x(scale.fraction(axis.place(bar.value())));
            String value = Numbers.brief(bar.value());
            if (Double.isFinite(end)) {
                svg.path(
                        new Outline().rectangle(start, y - 7, end - start, 14),
                        "class=\"bar\" fill=\"" + bar.style().paint() + "\"");
                double from = scale.fraction(axis.place(bar.value() - bar.error()));
                double to = frame.x(scale.fraction(axis.place(bar.value() + bar.error())));
                if (bar.error() > 0 && Double.isFinite(to)) {
                    whisker(svg, frame.x(from > 0 ? from : 0), to, y);
                    value += " ± " + Numbers.brief(bar.error(), 2);
                }
            }
            svg.text(left - 8, y + 4, bar.name(), Svg.END).text(frame.right() + 8, y + 4, value, "");
            y += ROW;
        }
        frame.drawBorder(svg);
        return svg.finish(bottom + 4);
    }

    private static void whisker(Svg svg, double from, double to, double y) {
        Outline whisker = new Outline().move(from, y).line(to, y);
        whisker.move(from, y - 4).line(from, y + 4).move(to, y - 4).line(to, y + 4);
        svg.path(whisker, "stroke=\"#222\"");
    }
}
