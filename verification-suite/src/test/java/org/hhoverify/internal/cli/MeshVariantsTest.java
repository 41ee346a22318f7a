package org.hhoverify.internal.cli;

import static org.hhoverify.internal.cli.Invocation.hho;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One mesh, however it is saved, gives one solution. */
class MeshVariantsTest {
    private static final Path FILES = Path.of("../meshes/src/test/resources/meshes");
    /** Relative. Text files keep 12 digits or more of a coordinate, and the solve amplifies that a hundredfold. */
    private static final double SAME = 1e-9;

    @TempDir
    Path folder;

    private static JsonNode cooksMembrane(Path mesh) {
        Invocation run = hho(
                "solve",
                "--mesh",
                mesh.toString(),
                "--degree",
                "2",
                "--young",
                "250",
                "--poisson",
                "0.3",
                "--clamp",
                "left",
                "--traction",
                "right=0; 6.25",
                "--probe",
                "48,60",
                "--json");
        assertEquals(0, run.exitCode(), run.err());
        return run.json();
    }

    private static void assertSameSolution(Path first, Path second) {
        JsonNode expected = cooksMembrane(first);
        JsonNode found = cooksMembrane(second);
        for (String key : List.of("/unknowns", "/energy", "/probe/0", "/probe/1")) {
            assertEquals(
                    expected.at(key).doubleValue(),
                    found.at(key).doubleValue(),
                    SAME * Math.abs(expected.at(key).doubleValue()),
                    key);
        }
        assertEquals(-6.25 * 16, found.at("/reactions/left/1").doubleValue(), SAME * 100);
    }

    @ParameterizedTest
    @CsvSource({
        "cook-41.msh, cook-41-binary.msh",
        "cook-41.msh, cook-22.msh",
        "cook-41.msh, cook-22-binary.msh",
        "cook-41.msh, cook-second-order.msh",
        "cook-41.msh, cook-sparse-tags-22.msh",
        "cook-41.msh, cook-two-groups-22.msh",
        "cook-quads.msh, cook-ascii.vtu",
        "cook-quads.msh, cook-zlib.vtu"
    })
    void savedVariantsAgree(String first, String second) {
        assertSameSolution(FILES.resolve(first), FILES.resolve(second));
    }

    /** The clockwise file was meshed anew and has nodes of its own, so it is held against its own conversions. */
    @ParameterizedTest
    @ValueSource(strings = {"turned.typ2", "turned.vtu", "turned.msh"})
    void clockwiseCellsAgreeWithTheSameCellsTurned(String name) {
        Path clockwise = FILES.resolve("cook-clockwise.msh");
        assertEquals(
                0,
                hho(
                                "mesh",
                                "convert",
                                clockwise.toString(),
                                folder.resolve(name).toString())
                        .exitCode());

        assertSameSolution(clockwise, folder.resolve(name));
    }
}
