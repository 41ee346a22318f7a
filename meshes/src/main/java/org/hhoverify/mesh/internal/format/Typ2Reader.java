package org.hhoverify.mesh.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hhoverify.mesh.MeshBuilder;
import org.hhoverify.mesh.MeshException.Kind;
import org.hhoverify.mesh.internal.collect.IntList;

/** Reads the {@code .typ2} format of the FVCA5 benchmark: vertices, then polygons with vertex numbers from 1. */
public final class Typ2Reader {
    private final Tokens tokens;
    private final List<double[]> vertices = new ArrayList<>();
    private final List<int[]> cells = new ArrayList<>();
    private final IntList lines = new IntList();

    private Typ2Reader(Tokens tokens) {
        this.tokens = tokens;
    }

    public static MeshBuilder read(String source, byte[] bytes) {
        Typ2Reader file = new Typ2Reader(Tokens.ofText(source, bytes));
        file.readVertices();
        file.readCells();
        IntList lines = file.lines;
        Limits.requireRoom(
                source,
                2,
                file.cells.size(),
                file.cells.stream().mapToDouble(c -> c.length).sum());
        return MeshBuilder.polygons(file.vertices.toArray(double[][]::new), file.cells.toArray(int[][]::new))
                .labels(source, c -> "cell " + (c + 1) + " (line " + lines.get(c) + ")", v -> Integer.toString(v + 1));
    }

    private void readVertices() {
        while (tokens.hasNext() && !tokens.peek().equalsIgnoreCase("vertices") && atWord()) {
            tokens.restOfLine(); // A title.
        }
        expect("the word 'Vertices'", "vertices");
        int count = tokens.count("the number of vertices");
        for (int v = 0; v < count; v++) {
            vertices.add(new double[] {tokens.coordinate(), tokens.coordinate()});
            if (tokens.hasNextOnLine()) {
                throw tokens.unexpected("the end of the line after x and y", tokens.peek());
            }
        }
    }

    private void readCells() {
        String heading = "the word 'cells' after the " + vertices.size() + " declared vertices";
        if (expect(heading, "cells", "control").equals("control")) {
            expect("'Control volumes'", "volumes");
        }
        int count = tokens.count("the number of cells");
        for (int c = 0; c < count; c++) {
            int size = tokens.count("the number of vertices of cell " + (c + 1));
            lines.add(tokens.place());
            IntList loop = new IntList();
            for (int i = 0; i < size; i++) {
                loop.add(vertex());
            }
            if (tokens.hasNextOnLine()) {
                throw tokens.unexpected(
                        "the end of the line after the " + size + " vertices of cell " + (c + 1), tokens.peek());
            }
            cells.add(loop.toArray());
        }
        if (tokens.hasNext() && !atWord()) {
            throw tokens.error(Kind.MALFORMED, "there are more cells than the " + count + " declared");
        }
    }

    private int vertex() {
        long id = tokens.integer("a vertex number");
        if (id < 1 || id > vertices.size()) {
            throw tokens.error(
                    Kind.MISSING_VERTEX,
                    "there is no vertex " + id + "; they are numbered from 1 to " + vertices.size());
        }
        return (int) id - 1;
    }

    private boolean atWord() {
        return "0123456789+-.".indexOf(tokens.peek().charAt(0)) < 0;
    }

    private String expect(String what, String... words) {
        String word = tokens.word(what);
        String lower = word.toLowerCase(Locale.ROOT);
        if (!List.of(words).contains(lower)) {
            throw tokens.unexpected(what, word);
        }
        return lower;
    }
}
