package org.hhoverify.reports.internal.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hhoverify.reports.internal.chart.Axis;
import org.hhoverify.reports.internal.chart.Scale;
import org.hhoverify.reports.internal.svg.Outline;
import org.hhoverify.reports.internal.svg.Svg;
import org.hhoverify.reports.internal.text.Numbers;

/** A scalar field on polygons, or on faces in space, with a colour bar. A value that is not finite is grey. */
public final class FieldPicture {
    private static final int WIDTH = 560;
    private static final int MARGIN = 20;
    private static final int BOX = 400;
    private static final int BAR_LEFT = 440;
    private static final int BAR_WIDTH = 16;
    private static final int LEAST_BAR_HEIGHT = 180;

    private final String title;
    private final Axis axis;
    private final List<double[][]> polygons = new ArrayList<>();
    private final List<double[]> values = new ArrayList<>();
    private final List<double[][]> outlines = new ArrayList<>();
    private ColourMap map = ColourMap.SEQUENTIAL;
    private double[] range = {};

    /** The axis is the colour bar's. If it is logarithmic, values of zero or less take the lowest colour. */
    public FieldPicture(String title, Axis axis) {
        this.title = title;
        this.axis = axis;
    }

    /** Adds a polygon of one colour. */
    public FieldPicture add(double[][] polygon, double value) {
        double[] constant = new double[polygon.length];
        Arrays.fill(constant, value);
        return add(polygon, constant);
    }

    /** Adds a triangle, or another convex polygon, over which the field varies between the values at its corners. */
    public FieldPicture add(double[][] polygon, double[] cornerValues) {
        if (cornerValues.length != polygon.length) {
            throw new IllegalArgumentException(cornerValues.length + " values for " + polygon.length + " corners");
        }
        polygons.add(polygon);
        values.add(cornerValues);
        return this;
    }

    /** Draws thin lines over the field, such as the cells of the mesh or the body at rest. */
    public FieldPicture outline(List<double[][]> lines) {
        outlines.addAll(lines);
        return this;
    }

    /** For a field with a sign: blue below zero and red above, on a linear bar that is centred on zero. */
    public FieldPicture diverging() {
        map = ColourMap.DIVERGING;
        return this;
    }

    /** Fixes the ends of the bar, so that several pictures can share it, or a singularity does not take it over. */
    public FieldPicture range(double low, double high) {
        range = new double[] {low, high};
        return this;
    }

    public String svg() {
        Svg svg = new Svg(title, WIDTH);
        List<double[][]> all = new ArrayList<>(polygons);
        all.addAll(outlines);
        View view = new View(all, MARGIN, svg.top(), BOX, BOX);
        Scale scale = scale();
        Bands bands = new Bands(map);
        Outline lines = new Outline();
        svg.openGroup("stroke-width=\"0.6\" stroke-linejoin=\"round\"");
        for (int i : view.backToFront()) {
            if (i >= polygons.size()) {
                lines.polygon(view.pixels(i));
                continue;
            }
            bands.add(
                    view.pixels(i),
                    Arrays.stream(values.get(i))
                            .map(value -> fraction(scale, value))
                            .toArray());
            if (polygons.get(i)[0].length == 3) {
                bands.paint(svg);
            }
        }
        bands.paint(svg);
        svg.path(lines, "fill=\"none\" stroke=\"#222\" stroke-opacity=\"0.45\"");
        double height = Math.max(view.height(), LEAST_BAR_HEIGHT);
        drawBar(svg, scale, height);
        svg.text(
                MARGIN,
                svg.top() + height + 22,
                caption(all.size() - view.backToFront().length),
                "font-size=\"11\" fill=\"#555\"");
        return svg.finish(svg.top() + height + 32);
    }

    private DoubleStream allValues() {
        return values.stream().flatMapToDouble(Arrays::stream);
    }

    private Scale scale() {
        DoubleStream ends = range.length > 0 ? Arrays.stream(range) : allValues();
        if (map == ColourMap.DIVERGING && !axis.logarithmic()) {
            ends = ends.flatMap(value -> DoubleStream.of(value, -value));
        }
        return Scale.covering(axis, ends.map(axis::place), 0);
    }

    private double fraction(Scale scale, double value) {
        return axis.logarithmic() && value <= 0 && Double.isFinite(value) ? 0 : scale.fraction(axis.place(value));
    }

    /** Also closes the group of the field, whose strokes the bar shares. */
    private void drawBar(Svg svg, Scale scale, double height) {
        double top = svg.top();
        double right = BAR_LEFT + BAR_WIDTH;
        double[][] corners = {{BAR_LEFT, top + height}, {right, top + height}, {right, top}, {BAR_LEFT, top}};
        Bands bar = new Bands(map);
        bar.add(corners, new double[] {0, 0, 1, 1});
        bar.paint(svg);
        svg.closeGroup();
        Outline frame = new Outline().polygon(corners);
        for (Scale.Tick tick : scale.ticks()) {
            double y = top + height * (1 - tick.fraction());
            frame.move(right, y).line(right + 4, y);
            svg.text(right + 7, y + 4, tick.label(), "");
        }
        svg.path(frame, "fill=\"none\" stroke=\"#666\"").verticalText(WIDTH - 14, top + height / 2, axis.label());
    }

    private String caption(int undrawn) {
        DoubleSummaryStatistics finite = allValues().filter(Double::isFinite).summaryStatistics();
        return (finite.getCount() == 0
                        ? ""
                        : "Values from " + Numbers.brief(finite.getMin()) + " to " + Numbers.brief(finite.getMax())
                                + ".")
                + (finite.getCount() < allValues().count() ? " Grey: not finite." : "")
                + (undrawn > 0 ? " Not drawn: " + Numbers.count(undrawn, "polygon") + "." : "");
    }
}
