package org.hhoverify.internal.external;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hhoverify.internal.exchange.ElementMesh;
import org.hhoverify.internal.exchange.Face;
import org.hhoverify.internal.exchange.FaceTable;
import org.hhoverify.internal.formula.Expr;
import org.hhoverify.internal.formula.Language;
import org.hhoverify.internal.material.Material;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.law.Kinematics;

/** The files of a job in version 2 of the exchange, from which the solver cannot read the answer. See docs/reference/exchange.md. */
final class BlindRequest {
    private static final int VERSION = 2;

    /** What the files call a material. */
    private record MaterialAndLoad(Material material, List<Expr> bodyForce) {}

    /** Starts a line for each node, cell and face, and no other, so that people can read the file and it stays small. */
    private static final class LinePerEntry extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1L;

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(json.getOutputContext().getNestingDepth() == 2 ? ",\n" : ",");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(json.getOutputContext().getNestingDepth() == 1 ? ",\n" : ",");
        }
    }

    private final SymbolicProblem problem;
    private final Mesh mesh;
    private final Layout layout;
    private final Format format;
    private final Map<MaterialAndLoad, Integer> parts = new LinkedHashMap<>();
    private final List<Face> faces;
    /** One for each face; only those on the boundary have data, and none if the loads are nodal. */
    private final List<Optional<FaceTable>> tables = new ArrayList<>();

    BlindRequest(SymbolicProblem problem, Layout layout, Format format) {
        this.problem = problem;
        this.layout = layout;
        this.format = format;
        mesh = problem.mesh();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            parts.putIfAbsent(part(cell), parts.size());
        }
        faces = layout.faces();
        for (Face face : faces) {
            tables.add(
                    mesh.isBoundary(face.pieces()[0]) && !format.nodalLoads()
                            ? Optional.of(FaceTable.of(problem, face, layout.fitDegree()))
                            : Optional.empty());
        }
    }

    void write(Path folder) throws IOException {
        try (JsonGenerator json =
                new JsonFactory().createGenerator(Files.newBufferedWriter(folder.resolve(JobFiles.PROBLEM)))) {
            json.setPrettyPrinter(new LinePerEntry()).writeStartObject();
            json.writeStringField("format", "hho-exchange");
            json.writeNumberField("version", VERSION);
            json.writeNumberField("dimension", mesh.dimension());
            json.writeNumberField("degree", layout.degree());
            if (problem.material(0).kinematics() == Kinematics.FINITE) {
                json.writeBooleanField("finite_strain", true);
            }
            writeMaterials(json);
            writeNodes(json);
            writeCells(json);
            writeFaces(json);
            json.writeEndObject();
            json.writeRaw('\n');
        }
        TextTables.writePoints(folder, layout, format.nodalResults());
        if (format.nodalLoads()) {
            TextTables.writeLoads(folder, problem, layout.elements().orElseThrow());
        } else {
            writeSources(folder);
        }
    }

    private MaterialAndLoad part(int cell) {
        return new MaterialAndLoad(problem.material(cell), problem.bodyForceFormula(cell));
    }

    private void writeSources(Path folder) throws IOException {
        for (Map.Entry<MaterialAndLoad, Integer> part : parts.entrySet()) {
            for (Language language : Language.values()) {
                Files.writeString(
                        folder.resolve("source" + part.getValue() + (language == Language.C ? ".c" : ".py")),
                        language.header(List.of("The load on material " + part.getValue() + "."))
                                + language.function(
                                        "body_force",
                                        "The force on a unit volume.",
                                        mesh.dimension(),
                                        part.getKey().bodyForce())
                                + part.getKey().material().energySource(language, mesh.dimension()));
            }
        }
        Files.writeString(folder.resolve("boundary.py"), BoundarySource.PYTHON);
        Files.writeString(folder.resolve("boundary.c"), BoundarySource.inC(mesh.dimension(), powers(), tables));
    }

    private void writeMaterials(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("materials");
        for (Map.Entry<MaterialAndLoad, Integer> part : parts.entrySet()) {
            Request.writeMaterial(
                    json,
                    part.getKey().material(),
                    format.nodalLoads() ? Optional.empty() : Optional.of("source" + part.getValue()));
        }
        json.writeEndArray();
    }

    private void writeNodes(JsonGenerator json) throws IOException {
        Optional<ElementMesh> elements = layout.elements();
        int count = elements.map(ElementMesh::nodeCount).orElse(mesh.vertexCount());
        json.writeArrayFieldStart("nodes");
        for (int node = 0; node < count; node++) {
            json.writeArray(elements.isPresent() ? elements.get().node(node) : mesh.vertex(node), 0, mesh.dimension());
        }
        json.writeEndArray();
    }

    private void writeCells(JsonGenerator json) throws IOException {
        Optional<ElementMesh> elements = layout.elements();
        json.writeArrayFieldStart("cells");
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            json.writeStartObject();
            if (elements.isPresent()) {
                json.writeStringField("type", elements.get().type(cell).label());
                Request.writeIds(json, "nodes", elements.get().cellNodes(cell));
            } else {
                json.writeStringField("type", "polytope");
                Request.writeIds(json, "nodes", mesh.cellVertices(cell));
                Request.writeIds(json, "faces", mesh.cellFaces(cell));
            }
            json.writeNumberField("material", Objects.requireNonNull(parts.get(part(cell))));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeFaces(JsonGenerator json) throws IOException {
        if (!format.nodalLoads()) {
            json.writeArrayFieldStart("powers");
            for (int[] monomial : powers()) {
                json.writeArray(monomial, 0, monomial.length);
            }
            json.writeEndArray();
        }
        json.writeArrayFieldStart("faces");
        for (int f = 0; f < faces.size(); f++) {
            Face face = faces.get(f);
            json.writeStartObject();
            Request.writeIds(json, "nodes", face.nodes());
            Request.writeIds(json, "cells", face.cells(mesh));
            Request.writeIds(json, "fixed", face.fixed(problem));
            writeVector(json, "normal", face.normal(mesh));
            if (tables.get(f).isPresent()) {
                FaceTable table = tables.get(f).get();
                writeVector(json, "origin", table.origin());
                writeRows(json, "axes", table.axes());
                writeRows(json, "displacement", table.displacement());
                writeRows(json, "traction", table.traction());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private int[][] powers() {
        return FaceTable.powers(mesh.dimension(), layout.fitDegree());
    }

    private static void writeVector(JsonGenerator json, String name, double[] vector) throws IOException {
        json.writeFieldName(name);
        json.writeArray(vector, 0, vector.length);
    }

    private static void writeRows(JsonGenerator json, String name, double[][] rows) throws IOException {
        json.writeArrayFieldStart(name);
        for (double[] row : rows) {
            json.writeArray(row, 0, row.length);
        }
        json.writeEndArray();
    }
}
