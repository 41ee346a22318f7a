package org.hhoverify.mesh.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hhoverify.mesh.Mesh;

/** The mesh files among the test resources. */
final class Samples {
    private Samples() {}

    static byte[] bytes(String name) throws IOException {
        try (InputStream in = Samples.class.getResourceAsStream("/meshes/" + name)) {
            return in.readAllBytes();
        }
    }

    static Mesh load(Path folder, String name, byte[] bytes) throws IOException {
        return Meshes.load(Files.write(folder.resolve(name), bytes).toString());
    }

    /** Each cell as its corners to eight decimals, free of the numbering of cells and vertices. */
    static List<String> outlines(Mesh mesh) {
        return IntStream.range(0, mesh.cellCount())
                .mapToObj(c -> Arrays.stream(mesh.cellVertices(c))
                        .mapToObj(v -> Arrays.toString(Arrays.stream(mesh.vertex(v))
                                .mapToLong(x -> Math.round(1e8 * x))
                                .toArray()))
                        .sorted()
                        .toList()
                        .toString())
                .sorted()
                .toList();
    }
}
