package org.hhoverify.internal.catalogue.published;

import java.util.List;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.problem.Problems;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.reports.internal.io.Resources;

/** A row of a bundled table of figures: plain comma-separated values under a header. */
record ReferenceRow(List<String> header, List<String> cells) {
    static Stream<ReferenceRow> of(String table) {
        List<List<String>> lines = Resources.text(ReferenceRow.class, "/org/hhoverify/reference/" + table)
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return lines.stream().skip(1).map(cells -> new ReferenceRow(lines.get(0), cells));
    }

    String text(String column) {
        return cells.get(header.indexOf(column));
    }

    double number(String column) {
        return Double.parseDouble(text(column));
    }

    int degree() {
        return (int) number("degree");
    }

    /** With the whole boundary held. */
    ProblemDescription problem() {
        return Problems.dirichlet(Material.named(text("law"), number("lambda"), number("mu")), text("exact"));
    }
}
