package org.hhoverify.reports.internal.picture;

import static org.hhoverify.reports.internal.SvgDocument.points;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hhoverify.reports.internal.SvgDocument;
import org.hhoverify.reports.internal.chart.Axis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PictureTest {
    private static final double[][] SQUARE = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e9})
    void scaleAndPositionDoNotShow(double scale) {
        double[][] cell = {{0, 0}, {4, 0}, {1, 1}, {0, 2}};
        double[][] moved = Arrays.stream(cell)
                .map(p -> new double[] {scale * (p[0] + 1000), scale * (p[1] - 70)})
                .toArray(double[][]::new);
        assertEquals(
                MeshPicture.svg("cell", List.<double[][]>of(cell), true),
                MeshPicture.svg("cell", List.<double[][]>of(moved), true));
    }

    @Test
    void nearFacesArePaintedLast() {
        double[][] top = {{0, 0, 1}, {1, 0, 1}, {0, 1, 1}};
        double[][] bottom = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}};
        View view = new View(List.of(top, bottom), 0, 0, 100, 100);
        assertArrayEquals(new int[] {1, 0}, view.backToFront());
        assertTrue(view.pixels(0)[0][1] < view.pixels(1)[0][1], "z points up");
    }

    @Test
    void aBrokenCellIsCountedAndTheRestDrawn() {
        SvgDocument picture =
                SvgDocument.parse(MeshPicture.svg("", List.of(SQUARE, new double[][] {{0, Double.NaN}}), false));
        assertTrue(picture.staysOnTheCanvas());
        assertEquals(1, picture.all("path").size());
        assertTrue(picture.texts().contains("Not drawn: 1 polygon without finite coordinates"));
        assertTrue(SvgDocument.parse(MeshPicture.svg("", List.of(), true))
                .all("path")
                .isEmpty());
    }

    @Test
    void aLinearFieldMakesEqualStripesInOrder() {
        String svg = new FieldPicture("", Axis.linear("x"))
                .add(SQUARE, new double[] {3, 8, 8, 3})
                .svg();
        for (int band = 0; band < Bands.COUNT; band++) {
            String colour = ColourMap.SEQUENTIAL.at(band / (Bands.COUNT - 1.0));
            DoubleSummaryStatistics across = points(
                            SvgDocument.parse(svg).paths("fill", colour).get(0))
                    .stream()
                    .mapToDouble(p -> p[0])
                    .summaryStatistics();
            assertEquals(20 + 400.0 * band / Bands.COUNT, across.getMin(), 0.1);
            assertEquals(20 + 400.0 * (band + 1) / Bands.COUNT, across.getMax(), 0.1);
        }
    }

    @Test
    void specialValuesHaveTheirColours() {
        assertEquals(
                "#f5f5f5",
                firstColour(new FieldPicture("", Axis.linear(""))
                        .diverging()
                        .add(SQUARE, 0)
                        .add(SQUARE, 5)));
        assertEquals(
                "#21918c",
                firstColour(new FieldPicture("", Axis.log("")).range(1e-4, 1).add(SQUARE, 1e-2)));
        assertEquals(
                "#440154",
                firstColour(new FieldPicture("", Axis.log("")).range(1e-4, 1).add(SQUARE, 0)));
        assertEquals("#999999", firstColour(new FieldPicture("", Axis.linear("")).add(SQUARE, Double.NaN)));
    }

    @Test
    void lightnessIsEven() {
        // Two units of L* are about the least that the eye can tell.
        double noticeable = 2;
        double darkest = lightness(ColourMap.SEQUENTIAL.at(0));
        double rise = lightness(ColourMap.SEQUENTIAL.at(1)) - darkest;
        assertTrue(rise > 50);
        for (int i = 0; i < 16; i++) {
            assertEquals(darkest + rise * i / 16, lightness(ColourMap.SEQUENTIAL.at(i / 16.0)), noticeable);
            assertEquals(
                    lightness(ColourMap.DIVERGING.at(i / 16.0)),
                    lightness(ColourMap.DIVERGING.at(1 - i / 16.0)),
                    noticeable);
        }
    }

    private static String firstColour(FieldPicture picture) {
        return SvgDocument.parse(picture.svg()).all("path").get(0).getAttribute("fill");
    }

    /** CIE L* of an sRGB colour. */
    private static double lightness(String colour) {
        double[] weights = {0.2126, 0.7152, 0.0722};
        double luminance = 0;
        for (int i = 0; i < 3; i++) {
            double channel = Integer.parseInt(colour.substring(1 + 2 * i, 3 + 2 * i), 16) / 255.0;
            luminance += weights[i] * (channel <= 0.04045 ? channel / 12.92 : Math.pow((channel + 0.055) / 1.055, 2.4));
        }
        return 116 * Math.cbrt(luminance) - 16;
    }
}
