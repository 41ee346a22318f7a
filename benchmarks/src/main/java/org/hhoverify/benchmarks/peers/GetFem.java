package org.hhoverify.benchmarks.peers;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import org.hhoverify.benchmarks.process.Child;
import org.hhoverify.internal.input.BadInputException;

/** Times GetFEM's HHO method, through its Python interface. */
final class GetFem {
    private static final String SCRIPT = "getfem_hho.py";

    private GetFem() {}

    /** Writes the script beside the mesh. */
    static Figures measure(String python, Path mesh, int degree) throws IOException, InterruptedException {
        Path script = mesh.resolveSibling(SCRIPT);
        try (InputStream source = Objects.requireNonNull(GetFem.class.getResourceAsStream(SCRIPT))) {
            Files.copy(source, script, StandardCopyOption.REPLACE_EXISTING);
        }
        try {
            JsonNode result = Child.run(List.of(python, script.toString(), mesh.toString(), Integer.toString(degree)));
            double seconds = Child.number(result, "/total_s");
            return new Figures(
                    (int) Child.number(result, "/cells"),
                    Child.number(result, "/core_us"),
                    seconds,
                    seconds,
                    Child.number(result, "/strain_error"));
        } catch (Child.Failure failure) {
            throw new BadInputException(
                    "GetFEM did not run (" + failure.getMessage()
                            + "); install python3-getfem, and name its interpreter with --python",
                    failure);
        }
    }
}
