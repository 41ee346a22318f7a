package org.hhoverify.internal.compare.report;

import java.util.ArrayList;
import java.util.List;
import org.hhoverify.internal.compare.Case;
import org.hhoverify.internal.compare.CaseResult;
import org.hhoverify.internal.fields.ErrorPicture;
import org.hhoverify.internal.fields.StressPicture;
import org.hhoverify.reports.internal.document.Block;

/** Draws the fields of one solve: on the cells in 2D, and on the surface in 3D. */
final class Pictures {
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
                        figures.add(new Block.Figure(
                                name,
                                ErrorPicture.svg(solved, "Error of " + subject),
                                "The root mean square of the strain error in each cell."));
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
}
