package org.hhoverify.internal.external;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hhoverify.internal.formula.Language;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.internal.material.Material;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.MeshException;
import org.hhoverify.mesh.io.MeshFormat;
import org.hhoverify.solver.internal.quadrature.Quadrature;

/** The files of a job in version 1 of the exchange, which hands over the exact solution. See docs/reference/exchange.md. */
final class Request {
    private static final int VERSION = 1;

    private final SymbolicProblem problem;
    private final Mesh mesh;
    private final List<Manufactured> materials;

    Request(SymbolicProblem problem) {
        this.problem = problem;
        mesh = problem.mesh();
        materials = IntStream.range(0, mesh.cellCount())
                .mapToObj(this::exact)
                .distinct()
                .toList();
    }

    /** @param rules the points of each cell at which the displacement is wanted */
    void write(Path folder, int degree, List<Quadrature> rules) throws IOException {
        try (JsonGenerator json =
                new JsonFactory().createGenerator(Files.newBufferedWriter(folder.resolve(JobFiles.PROBLEM)))) {
            json.useDefaultPrettyPrinter().writeStartObject();
            json.writeStringField("format", "hho-exchange");
            json.writeNumberField("version", VERSION);
            json.writeNumberField("dimension", mesh.dimension());
            json.writeNumberField("degree", degree);
            writeMaterials(json, folder);
            writeCells(json);
            writeFaces(json);
            json.writeEndObject();
        }
        writeMesh(folder.resolve("mesh.vtu"), MeshFormat.VTU);
        writeMesh(folder.resolve("mesh.msh"), MeshFormat.MSH);
        try (Writer points = Files.newBufferedWriter(folder.resolve(JobFiles.POINTS))) {
            for (int cell = 0; cell < rules.size(); cell++) {
                for (int q = 0; q < rules.get(cell).size(); q++) {
                    points.write(Integer.toString(cell));
                    for (double coordinate : rules.get(cell).point(q)) {
                        points.write(" " + coordinate);
                    }
                    points.write('\n');
                }
            }
        }
    }

    private Manufactured exact(int cell) {
        return problem.exact(cell).orElseThrow();
    }

    /** Left out if the format cannot hold the cells. */
    private void writeMesh(Path file, MeshFormat format) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            format.write(mesh, out);
        } catch (MeshException unfit) {
            Files.delete(file);
        }
    }

    private void writeMaterials(JsonGenerator json, Path folder) throws IOException {
        json.writeArrayFieldStart("materials");
        for (int m = 0; m < materials.size(); m++) {
            Manufactured exact = materials.get(m);
            String source = "source" + m;
            Files.writeString(folder.resolve(source + ".py"), exact.source(Language.PYTHON));
            Files.writeString(folder.resolve(source + ".c"), exact.source(Language.C));
            writeMaterial(json, exact.material(), Optional.of(source));
        }
        json.writeEndArray();
    }

    static void writeMaterial(JsonGenerator json, Material material, Optional<String> source) throws IOException {
        json.writeStartObject();
        json.writeStringField("law", material.name());
        json.writeStringField("description", material.description());
        if (source.isPresent()) {
            json.writeStringField("source", source.get());
        }
        writeParameters(json, "parameters", material);
        if (material.isInPlaneStress()) {
            writeParameters(json, "plane_stress", material.stated());
        }
        json.writeEndObject();
    }

    private static void writeParameters(JsonGenerator json, String name, Material material) throws IOException {
        json.writeObjectFieldStart(name);
        for (Map.Entry<String, Double> parameter : material.parameters().entrySet()) {
            json.writeNumberField(parameter.getKey(), parameter.getValue());
        }
        json.writeEndObject();
    }

    private void writeCells(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("vertices");
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            json.writeArray(mesh.vertex(vertex), 0, mesh.dimension());
        }
        json.writeEndArray();
        json.writeArrayFieldStart("cells");
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            json.writeStartObject();
            writeIds(json, "vertices", mesh.cellVertices(cell));
            writeIds(json, "faces", mesh.cellFaces(cell));
            json.writeNumberField("material", materials.indexOf(exact(cell)));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeFaces(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("faces");
        for (int f = 0; f < mesh.faceCount(); f++) {
            int face = f;
            json.writeStartObject();
            writeIds(json, "vertices", mesh.faceVertices(face));
            writeIds(
                    json,
                    "cells",
                    IntStream.of(mesh.faceOwner(face), mesh.faceNeighbour(face))
                            .filter(cell -> cell >= 0)
                            .toArray());
            writeIds(
                    json,
                    "fixed",
                    IntStream.range(0, mesh.dimension())
                            .filter(c -> problem.isFixed(face, c))
                            .toArray());
            json.writeFieldName("normal");
            json.writeArray(mesh.faceNormal(face), 0, mesh.dimension());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    static void writeIds(JsonGenerator json, String name, int[] ids) throws IOException {
        json.writeFieldName(name);
        json.writeArray(ids, 0, ids.length);
    }
}
