package org.hhoverify.internal.fields;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hhoverify.internal.experiment.Errors;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.internal.pieces.Outlines;
import org.hhoverify.mesh.internal.pieces.Sampling;
import org.hhoverify.reports.internal.chart.Axis;
import org.hhoverify.reports.internal.picture.FieldPicture;

/** The root mean square of the strain error in each cell, drawn on the cells in 2D and on the surface in 3D. */
public final class ErrorPicture {
    /** Beyond this many cells, their outlines would hide the field. */
    private static final int MOST_OUTLINES = 1200;

    private ErrorPicture() {}

    public static String svg(SolvedProblem solved, String title) {
        Mesh mesh = solved.mesh();
        Sampling sampling = Sampling.ofVisible(mesh, 1);
        FieldPicture picture = new FieldPicture(title, Axis.log("strain error"));
        Map<Integer, Double> errors = new HashMap<>();
        for (int[] triangle : sampling.simplices()) {
            double error = errors.computeIfAbsent(
                    sampling.points().get(triangle[0]).cell(), cell -> Errors.strainIn(solved, cell));
            picture.add(
                    Arrays.stream(triangle)
                            .mapToObj(i -> sampling.points().get(i).x())
                            .toArray(double[][]::new),
                    error);
        }
        picture.outline(mesh.cellCount() <= MOST_OUTLINES ? Outlines.of(mesh) : List.of());
        return picture.svg();
    }
}
