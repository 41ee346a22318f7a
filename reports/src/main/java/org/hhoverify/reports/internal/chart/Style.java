package org.hhoverify.reports.internal.chart;

import java.util.List;
import org.hhoverify.reports.internal.svg.Outline;

/**
 * How a series looks. Give a method the same number in every chart. The colours are from Okabe and Ito's palette for
 * colour-blind readers, and the marker changes with the colour, so a print in grey can be read too.
 *
 * @param dash 0 is a solid line
 */
public record Style(int colour, int marker, int dash) {
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");
    private static final List<String> DASHES = List.of("none", "7 4", "2 3", "9 3 2 3");
    /** Corners in pixels. The first marker is a circle. */
    private static final double[][][] MARKERS = {
        {},
        {{-3.5, -3.5}, {3.5, -3.5}, {3.5, 3.5}, {-3.5, 3.5}},
        {{0, -5}, {4.5, 3.5}, {-4.5, 3.5}},
        {{0, -5}, {5, 0}, {0, 5}, {-5, 0}},
        {{0, 5}, {4.5, -3.5}, {-4.5, -3.5}},
        {{5, 0}, {-3.5, 4.5}, {-3.5, -4.5}}
    };

    public static Style of(int number) {
        return new Style(number, number, number / COLOURS.size());
    }

    /** The same colour and marker on another line, for a degree or a variant of the same method. */
    public Style dashed(int pattern) {
        return new Style(colour, marker, pattern);
    }

    String paint() {
        return COLOURS.get(Math.floorMod(colour, COLOURS.size()));
    }

    String lineAttributes() {
        return "fill=\"none\" stroke=\"" + paint() + "\" stroke-width=\"1.8\" stroke-dasharray=\""
                + DASHES.get(Math.floorMod(dash, DASHES.size())) + "\"";
    }

    String markerAttributes(boolean hollow) {
        return "fill=\"" + (hollow ? "#fff" : paint()) + "\" stroke=\"" + paint() + "\" stroke-width=\"1.3\"";
    }

    Outline mark(Outline outline, double x, double y) {
        double[][] corners = MARKERS[Math.floorMod(marker, MARKERS.length)];
        double[][] points = new double[corners.length][];
        for (int i = 0; i < corners.length; i++) {
            points[i] = new double[] {x + corners[i][0], y + corners[i][1]};
        }
        return corners.length == 0 ? outline.circle(x, y, 4) : outline.polygon(points);
    }
}
