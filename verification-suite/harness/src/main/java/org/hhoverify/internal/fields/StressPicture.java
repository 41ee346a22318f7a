package org.hhoverify.internal.fields;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.internal.geometry.Vectors;
import org.hhoverify.mesh.internal.pieces.Sampling;
import org.hhoverify.reports.internal.chart.Axis;
import org.hhoverify.reports.internal.picture.FieldPicture;
import org.hhoverify.reports.internal.text.Numbers;
import org.hhoverify.solver.law.Mandel;
import org.hipparchus.util.MathArrays;

/** The stress of one solve, drawn on the cells in 2D and on the surface in 3D. */
public record StressPicture(String svg, String caption) {
    /** The share of the values that the colour bar leaves out at each end, so that a singular corner does not fill it. */
    private static final double TAIL = 0.005;

    /** A bar is centred on zero if the weaker sign reaches this share of the stronger. */
    private static final double BOTH_SIGNS = 0.2;

    /** Finer subdivision than this many triangles would not show at the picture's size. */
    private static final int MOST_TRIANGLES = 6000;

    /**
     * Draws one component, or the norm.
     *
     * @param component such as "xy", or "norm", which is drawn on the deformed body
     * @param subject ends the title
     */
    public static StressPicture of(SolvedProblem solved, String component, double magnification, String subject) {
        Mesh mesh = solved.mesh();
        int order = solved.method().order();
        boolean norm = component.equals("norm");
        int room = (int) Math.sqrt((double) MOST_TRIANGLES
                / Sampling.ofVisible(mesh, 1).simplices().size());
        Sampling sampling = Sampling.ofVisible(mesh, Math.max(1, Math.min(order, room)));

        double[] values = sampling.points().stream()
                .map(point -> solved.trueStress(point.cell(), point.inside()))
                .mapToDouble(stress -> norm
                        ? MathArrays.safeNorm(stress)
                        : Mandel.toMatrix(stress)[component.charAt(0) - 'x'][component.charAt(1) - 'x'])
                .toArray();
        List<double[]> places = sampling.points().stream()
                .map(point -> norm
                        ? Vectors.plus(
                                point.x(), magnification, solved.solution().displacement(point.cell(), point.x()))
                        : point.x())
                .toList();
        String symbol = norm ? "|σ|" : "σ" + component;
        FieldPicture picture =
                new FieldPicture(symbol + " " + subject, Axis.linear(norm ? "stress norm" : "stress " + symbol));
        for (int[] triangle : sampling.simplices()) {
            picture.add(
                    Arrays.stream(triangle).mapToObj(places::get).toArray(double[][]::new),
                    Arrays.stream(triangle).mapToDouble(i -> values[i]).toArray());
        }
        double[] sorted = Arrays.stream(values).sorted().toArray();
        int tail = (int) (TAIL * sorted.length);
        double low = sorted[tail];
        double high = sorted[sorted.length - 1 - tail];
        picture.range(low, high);
        if (Math.min(-low, high) > BOTH_SIGNS * Math.max(-low, high)) {
            picture.diverging();
        }
        String caption = norm
                ? "The Frobenius norm of the stress on the deformed body, "
                        + (magnification == 1
                                ? "to scale."
                                : "with " + Numbers.brief(magnification) + " times the displacement.")
                : "The stress " + symbol + " on the body at rest.";
        return new StressPicture(
                picture.outline(norm ? boundaryAtRest(mesh) : List.of()).svg(),
                caption + " The bar spans the middle " + Numbers.brief(100 - 200 * TAIL) + "% of the values.");
    }

    private static List<double[][]> boundaryAtRest(Mesh mesh) {
        return IntStream.range(0, mesh.dimension() == 2 ? mesh.faceCount() : 0)
                .filter(mesh::isBoundary)
                .mapToObj(mesh::faceVertices)
                .map(ends -> new double[][] {mesh.vertex(ends[0]), mesh.vertex(ends[1]), mesh.vertex(ends[0])})
                .toList();
    }
}
