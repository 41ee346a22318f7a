package org.hhoverify.benchmarks.peers;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.hhoverify.reports.internal.table.Cell;
import org.hhoverify.reports.internal.table.Table;
import org.hhoverify.reports.internal.text.Numbers;

/**
 * The figures of one degree.
 *
 * @param fitsHeap whether the solves on triangles ran in the target's heap; if not, they had the default one
 */
record Match(Target target, Figures getFem, Figures triangles, boolean fitsHeap, Figures voronoi) {
    /** @param judged whether the mesh is the one that the targets are for */
    static Table ratios(List<Match> matches, boolean judged) {
        Table table = new Table(
                "Times faster than GetFEM",
                cells("", matches, match -> "k = " + match.target.degree()).toList());
        table.row(
                cells("Core, warm, one thread", matches, m -> m.ratio(Figures::coreMicroseconds, Target::core, judged))
                        .toArray());
        table.row(cells(
                        "Assemble and solve, warm, one thread",
                        matches,
                        m -> m.ratio(Figures::warmSeconds, Target::warm, judged))
                .toArray());
        table.row(cells("Cold solve, two threads", matches, m -> m.ratio(Figures::coldSeconds, Target::cold, judged))
                .toArray());
        table.row(cells(
                        "Heap",
                        matches,
                        m -> (m.fitsHeap ? "" : "missed: needs more than ") + m.target.heapMegabytes() + " MB")
                .toArray());
        return table;
    }

    static Table measured(List<Match> matches) {
        Table table = new Table(
                "Measured",
                "k",
                "Solver and mesh",
                "Cells",
                "Core, µs a cell",
                "Assemble and solve, s",
                "Cold, s",
                "Strain error");
        for (Match match : matches) {
            match.addRow(table, "GetFEM, triangular", match.getFem);
            match.addRow(table, "HHO Verify, triangular", match.triangles);
            match.addRow(table, "HHO Verify, Voronoi", match.voronoi);
        }
        return table;
    }

    private String ratio(ToDoubleFunction<Figures> time, ToIntFunction<Target> goal, boolean judged) {
        double ratio = time.applyAsDouble(getFem) / time.applyAsDouble(triangles);
        int least = goal.applyAsInt(target);
        return Numbers.fixed(ratio, 1) + (judged ? " (target " + least + (ratio >= least ? ")" : ", missed)") : "");
    }

    private void addRow(Table table, String name, Figures figures) {
        table.row(
                target.degree(),
                name,
                figures.cells(),
                Cell.fixed(figures.coreMicroseconds(), 1),
                Cell.fixed(figures.warmSeconds(), 2),
                Cell.fixed(figures.coldSeconds(), 2),
                Cell.scientific(figures.strainError()));
    }

    private static Stream<String> cells(String name, List<Match> matches, Function<Match, String> cell) {
        return Stream.concat(Stream.of(name), matches.stream().map(cell));
    }
}
