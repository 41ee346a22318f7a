package org.hhoverify.reports.internal.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hhoverify.reports.internal.svg.Outline;
import org.hhoverify.reports.internal.svg.Svg;

/** Fills polygons in bands of colour. All the pieces of one band make one path, which keeps the file small. */
final class Bands {
    /** Odd, so that zero lies inside the middle band of a diverging map, and not on an edge where noise would show. */
    static final int COUNT = 25;

    private static final String NO_VALUE = "#999999";

    private final ColourMap map;
    private final Outline[] outlines = new Outline[COUNT + 1];

    Bands(ColourMap map) {
        this.map = map;
        Arrays.setAll(outlines, band -> new Outline());
    }

    /** Adds a polygon with, at each corner, a fraction of the colour bar. Fractions off the bar take its end colours. */
    void add(double[][] pixels, double[] fractions) {
        if (!Arrays.stream(fractions).allMatch(Double::isFinite)) {
            outlines[COUNT].polygon(pixels);
            return;
        }
        int first = Arrays.stream(fractions).mapToInt(Bands::band).min().orElseThrow();
        int last = Arrays.stream(fractions).mapToInt(Bands::band).max().orElseThrow();
        List<double[]> rest = new ArrayList<>();
        for (int i = 0; i < pixels.length; i++) {
            rest.add(new double[] {pixels[i][0], pixels[i][1], fractions[i]});
        }
        for (int band = first; band <= last; band++) {
            double edge = (band + 1.0) / COUNT;
            List<double[]> piece = band == last ? rest : clip(rest, edge, -1);
            if (piece.size() >= 3) {
                outlines[band].polygon(piece.toArray(double[][]::new));
            }
            rest = clip(rest, edge, 1);
        }
    }

    /** Paints what was added since the last time. The stroke closes the hairlines between pieces. */
    void paint(Svg svg) {
        for (int band = 0; band <= COUNT; band++) {
            if (!outlines[band].isEmpty()) {
                String colour = band == COUNT ? NO_VALUE : map.at(band / (COUNT - 1.0));
                svg.path(outlines[band], "fill=\"" + colour + "\" stroke=\"" + colour + "\"");
                outlines[band] = new Outline();
            }
        }
    }

    private static int band(double fraction) {
        return Math.max(0, Math.min(COUNT - 1, (int) (fraction * COUNT)));
    }

    /** The part of a polygon of points {x, y, value} on one side of a level: Sutherland and Hodgman's clipping. */
    private static List<double[]> clip(List<double[]> polygon, double level, int side) {
        List<double[]> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            double[] a = polygon.get(i);
            double[] b = polygon.get((i + 1) % polygon.size());
            if (side * (a[2] - level) >= 0) {
                kept.add(a);
            }
            if ((a[2] - level) * (b[2] - level) < 0) {
                double t = (level - a[2]) / (b[2] - a[2]);
                kept.add(new double[] {a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]), level});
            }
        }
        return kept;
    }
}
