package org.hhoverify.internal.external;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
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

        @Override
        public void writeEndObject(JsonGenerator json, int entries) throws IOException {
            json.writeRaw(json.getOutputContext().getNestingDepth() == 1 ? "}\n" : "}");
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
        ProblemJson.write(folder, json(), new LinePerEntry());
        if (format.nodalResults()) {
            TextTables.writeNodes(folder, layout.elements().orElseThrow());
        } else {
            TextTables.writeQuadraturePoints(folder, layout, true);
        }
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

    private ObjectNode json() {
        ObjectNode json = ProblemJson.header(VERSION, layout);
        if (problem.material(0).kinematics() == Kinematics.FINITE) {
            json.put("finite_strain", true);
        }
        ArrayNode materials = json.putArray("materials");
        parts.forEach((part, m) -> materials.add(ProblemJson.material(
                part.material(), format.nodalLoads() ? Optional.empty() : Optional.of("source" + m))));
        Iterator<double[]> nodes = layout.elements()
                .map(own -> ProblemJson.each(own.nodeCount(), own::node))
                .orElseGet(() -> ProblemJson.each(mesh.vertexCount(), mesh::vertex));
        json.putPOJO("nodes", nodes).putPOJO("cells", ProblemJson.each(mesh.cellCount(), this::cell));
        if (!format.nodalLoads()) {
            json.putPOJO("powers", powers());
        }
        return json.putPOJO("faces", ProblemJson.each(faces.size(), this::face));
    }

    private ObjectNode cell(int cell) {
        ObjectNode json = ProblemJson.object();
        if (layout.elements().isPresent()) {
            ElementMesh elements = layout.elements().get();
            json.put("type", elements.type(cell).label()).putPOJO("nodes", elements.cellNodes(cell));
        } else {
            json.put("type", "polytope").putPOJO("nodes", mesh.cellVertices(cell));
            json.putPOJO("faces", mesh.cellFaces(cell));
        }
        return json.put("material", Objects.requireNonNull(parts.get(part(cell))));
    }

    private ObjectNode face(int face) {
        ObjectNode json = ProblemJson.face(problem, faces.get(face), "nodes");
        tables.get(face)
                .ifPresent(table -> json.putPOJO("origin", table.origin())
                        .putPOJO("axes", table.axes())
                        .putPOJO("displacement", table.displacement())
                        .putPOJO("traction", table.traction()));
        return json;
    }

    private int[][] powers() {
        return FaceTable.powers(mesh.dimension(), layout.fitDegree());
    }
}
