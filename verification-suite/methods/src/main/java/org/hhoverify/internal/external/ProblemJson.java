package org.hhoverify.internal.external;

import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hhoverify.internal.exchange.Face;
import org.hhoverify.internal.material.Material;
import org.hhoverify.solver.problem.Problem;

/** What problem.json has in both versions of the exchange. Keys are written in the order in which they are put. */
final class ProblemJson {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private ProblemJson() {}

    static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    static ObjectNode header(int version, Layout layout) {
        return object().put("format", "hho-exchange")
                .put("version", version)
                .put("dimension", layout.mesh().dimension())
                .put("degree", layout.degree());
    }

    /** An array whose entries are made as they are written, so that a large mesh is not held a second time. */
    static <T> Iterator<T> each(int count, IntFunction<T> entry) {
        return IntStream.range(0, count).mapToObj(entry).iterator();
    }

    static ObjectNode material(Material material, Optional<String> source) {
        ObjectNode json = object().put("law", material.name()).put("description", material.description());
        source.ifPresent(name -> json.put("source", name));
        json.putPOJO("parameters", material.parameters());
        return material.isInPlaneStress()
                ? json.putPOJO("plane_stress", material.stated().parameters())
                : json;
    }

    static ObjectNode face(Problem problem, Face face, String keyOfNodes) {
        return object().putPOJO(keyOfNodes, face.nodes())
                .putPOJO("cells", face.cells(problem.mesh()))
                .putPOJO("fixed", face.fixed(problem))
                .putPOJO("normal", face.normal(problem.mesh()));
    }

    static void write(Path folder, ObjectNode json, PrettyPrinter style) throws IOException {
        try (Writer out = Files.newBufferedWriter(folder.resolve(JobFiles.PROBLEM))) {
            MAPPER.writer(style).writeValue(out, json);
        }
    }
}
