package org.hhoverify.internal.compare.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hhoverify.internal.compare.Case;
import org.hhoverify.internal.compare.CaseResult;
import org.hhoverify.internal.experiment.Errors;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.fields.StressPicture;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.internal.pieces.Outlines;
import org.hhoverify.mesh.internal.pieces.Sampling;
import org.hhoverify.reports.internal.chart.Axis;
import org.hhoverify.reports.internal.document.Block;
import org.hhoverify.reports.internal.picture.FieldPicture;

/** Draws the fields of one solve: on the cells in 2D, and on the surface in 3D. */
final class Pictures {
    /** Beyond this many cells, their outlines would hide the field. */
    private static final int MOST_OUTLINES = 1200;

    private Pictures() {}

    static List<Block> of(CaseResult result) {
        List<Block> figures = new ArrayList<>();
        for (CaseResult.Snapshot snapshot : result.snapshots()) {
            Case.Picture request = snapshot.picture();
            String subject = snapshot.solve().label();
            snapshot.solution().ifPresent(solved -> {
                for (String field : request.fields()) {
                    String name = result.plan().name() + "_" + field + "_"
                            + request.compared().method();
                    if (field.equals("error")) {
                        figures.add(error(name, solved, subject));
                    } else {
                        String component = field.substring("stress_".length());
                        StressPicture picture =
                                StressPicture.of(solved, component, request.magnification(), "of " + subject);
                        figures.add(new Block.Figure(name, picture.svg(), picture.caption()));
                    }
                }
            });
        }
        if (!figures.isEmpty()) {
            String remark = "The fields are drawn as they were computed, with no smoothing between cells.";
            figures.add(0, new Block.Paragraph(remark));
        }
        return figures;
    }

    private static Block error(String name, SolvedProblem solved, String subject) {
        Mesh mesh = solved.mesh();
        Sampling sampling = Sampling.ofVisible(mesh, 1);
        FieldPicture picture = new FieldPicture("Error of " + subject, Axis.log("strain error"));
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
        return new Block.Figure(name, picture.svg(), "The root mean square of the strain error in each cell.");
    }
}
