package org.hhoverify.internal.external;

import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hhoverify.internal.exchange.Face;
import org.hhoverify.internal.formula.Language;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.MeshException;
import org.hhoverify.mesh.io.MeshFormat;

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

    void write(Path folder, Layout layout) throws IOException {
        for (int m = 0; m < materials.size(); m++) {
            Files.writeString(
                    folder.resolve("source" + m + ".py"), materials.get(m).source(Language.PYTHON));
            Files.writeString(
                    folder.resolve("source" + m + ".c"), materials.get(m).source(Language.C));
        }
        ObjectNode json = ProblemJson.header(VERSION, layout)
                .putPOJO("materials", ProblemJson.each(materials.size(), this::material))
                .putPOJO("vertices", ProblemJson.each(mesh.vertexCount(), mesh::vertex))
                .putPOJO("cells", ProblemJson.each(mesh.cellCount(), this::cell))
                .putPOJO("faces", ProblemJson.each(mesh.faceCount(), this::face));
        ProblemJson.write(folder, json, new DefaultPrettyPrinter());
        writeMesh(folder.resolve("mesh.vtu"), MeshFormat.VTU);
        writeMesh(folder.resolve("mesh.msh"), MeshFormat.MSH);
        TextTables.writeQuadraturePoints(folder, layout, false);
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

    private ObjectNode material(int m) {
        return ProblemJson.material(materials.get(m).material(), Optional.of("source" + m));
    }

    private ObjectNode cell(int cell) {
        return ProblemJson.object()
                .putPOJO("vertices", mesh.cellVertices(cell))
                .putPOJO("faces", mesh.cellFaces(cell))
                .put("material", materials.indexOf(exact(cell)));
    }

    private ObjectNode face(int face) {
        return ProblemJson.face(problem, new Face(mesh.faceVertices(face), new int[] {face}), "vertices");
    }
}
