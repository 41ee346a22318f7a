package org.hhoverify.internal.external;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hhoverify.internal.exchange.ElementMesh;
import org.hhoverify.internal.exchange.NodalLoads;
import org.hhoverify.solver.internal.quadrature.Quadrature;
import org.hhoverify.solver.problem.Problem;

/** The tables of plain numbers in a job. */
final class TextTables {
    private TextTables() {}

    /** Lines {@code id cell x y [z]}. A node comes with the first cell that has it. */
    static void writeNodes(Path folder, ElementMesh elements) throws IOException {
        int[] cells = new int[elements.nodeCount()];
        for (int cell = elements.cellCount() - 1; cell >= 0; cell--) {
            for (int node : elements.cellNodes(cell)) {
                cells[node] = cell;
            }
        }
        try (Writer out = Files.newBufferedWriter(folder.resolve(JobFiles.POINTS))) {
            for (int node = 0; node < cells.length; node++) {
                line(out, node + " " + cells[node], elements.node(node));
            }
        }
    }

    /** Lines {@code [id] cell x y [z]}. Version 1 has no ids. */
    static void writeQuadraturePoints(Path folder, Layout layout, boolean withIds) throws IOException {
        List<Quadrature> rules = layout.rules();
        try (Writer out = Files.newBufferedWriter(folder.resolve(JobFiles.POINTS))) {
            for (int cell = 0, id = 0; cell < rules.size(); cell++) {
                for (int q = 0; q < rules.get(cell).size(); q++, id++) {
                    line(out, (withIds ? id + " " : "") + cell, rules.get(cell).point(q));
                }
            }
        }
    }

    static void writeLoads(Path folder, Problem problem, ElementMesh elements) throws IOException {
        NodalLoads loads = new NodalLoads(problem, elements);
        int d = problem.mesh().dimension();
        try (Writer out = Files.newBufferedWriter(folder.resolve("held.txt"))) {
            for (Map.Entry<Integer, Double> held : loads.held().entrySet()) {
                line(out, held.getKey() / d + " " + held.getKey() % d, held.getValue());
            }
        }
        writeForces(folder.resolve("body-forces.txt"), loads.bodyForces());
        writeForces(folder.resolve("traction-forces.txt"), loads.tractionForces());
    }

    private static void writeForces(Path file, double[][] forces) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int node = 0; node < forces.length; node++) {
                line(out, Integer.toString(node), forces[node]);
            }
        }
    }

    private static void line(Writer out, String ids, double... numbers) throws IOException {
        StringBuilder line = new StringBuilder(ids);
        for (double number : numbers) {
            line.append(' ').append(number);
        }
        out.append(line.append('\n'));
    }
}
