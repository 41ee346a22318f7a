package org.hhoverify.reports.internal.picture;

import java.util.List;
import org.hhoverify.reports.internal.svg.Outline;
import org.hhoverify.reports.internal.svg.Svg;
import org.hhoverify.reports.internal.text.Numbers;

/** Draws a mesh, or one cell, at any scale and position. */
public final class MeshPicture {
    private static final int WIDTH = 440;
    private static final int MARGIN = 20;

    private MeshPicture() {}

    /**
     * Fits the polygons to the picture, with one scale for all axes.
     *
     * @param polygons each a list of points; with three coordinates they are faces, seen obliquely
     * @param markVertices shows hanging nodes; faces then turn translucent, so that the back of a cell shows too
     */
    public static String svg(String title, List<double[][]> polygons, boolean markVertices) {
        Svg svg = new Svg(title, WIDTH);
        View view = new View(polygons, MARGIN, svg.top(), WIDTH - 2 * MARGIN, WIDTH - 2 * MARGIN);
        int[] order = view.backToFront();
        Outline vertices = new Outline();
        svg.openGroup("fill=\"#dcebf7\" stroke=\"#1f3b57\" stroke-linejoin=\"round\" stroke-width=\""
                + (order.length > 500 ? "0.5" : "1") + (markVertices ? "\" fill-opacity=\"0.7\"" : "\""));
        for (int i : order) {
            double[][] pixels = view.pixels(i);
            svg.path(new Outline().polygon(pixels), polygons.get(i)[0].length == 3 ? shade(view.brightness(i)) : "");
            for (int v = 0; markVertices && v < pixels.length; v++) {
                vertices.circle(pixels[v][0], pixels[v][1], order.length > 50 ? 2 : 3);
            }
        }
        svg.closeGroup().path(vertices, "fill=\"#d55e00\"");
        double bottom = svg.top() + view.height() + MARGIN;
        if (order.length < polygons.size()) {
            String count = Numbers.count(polygons.size() - order.length, "polygon");
            svg.text(MARGIN, bottom, "Not drawn: " + count + " without finite coordinates", "");
            bottom += MARGIN;
        }
        return svg.finish(bottom);
    }

    private static String shade(double brightness) {
        return "fill=\"hsl(207,55%," + Math.round(66 + 28 * brightness) + "%)\"";
    }
}
