package org.hhoverify.reports.internal.chart;

import org.hhoverify.reports.internal.svg.Outline;
import org.hhoverify.reports.internal.svg.Svg;

/** The plotting area of a chart, in pixels, and its grid and axes. */
record Frame(double left, double top, double right, double bottom) {
    private static final String GRID = "stroke=\"#e2e2e2\"";

    double x(double fraction) {
        return left + fraction * (right - left);
    }

    double y(double fraction) {
        return bottom - fraction * (bottom - top);
    }

    /** Returns the first free row below the label. */
    double drawHorizontalAxis(Svg svg, Scale scale) {
        Outline grid = new Outline();
        double free = 0;
        svg.openGroup(Svg.MIDDLE);
        for (Scale.Tick tick : scale.ticks()) {
            double x = x(tick.fraction());
            double half = tick.label().length() * Svg.CHARACTER_WIDTH / 2;
            grid.move(x, top).line(x, bottom + 4);
            if (x - half >= free) {
                svg.text(x, bottom + 18, tick.label(), "");
                free = x + half + 4;
            }
        }
        svg.text(x(0.5), bottom + 37, scale.axis().label(), "").closeGroup().path(grid, GRID);
        return bottom + 46;
    }

    void drawVerticalAxis(Svg svg, Scale scale) {
        Outline grid = new Outline();
        svg.openGroup(Svg.END);
        for (Scale.Tick tick : scale.ticks()) {
            grid.move(left - 4, y(tick.fraction())).line(right, y(tick.fraction()));
            svg.text(left - 7, y(tick.fraction()) + 4, tick.label(), "");
        }
        svg.closeGroup().path(grid, GRID).verticalText(18, y(0.5), scale.axis().label());
    }

    void drawBorder(Svg svg) {
        svg.path(new Outline().rectangle(left, top, right - left, bottom - top), "fill=\"none\" stroke=\"#666\"");
    }
}
