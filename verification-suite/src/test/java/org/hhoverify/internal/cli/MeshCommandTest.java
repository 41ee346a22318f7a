package org.hhoverify.internal.cli;

import static org.hhoverify.internal.cli.Invocation.hho;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeshCommandTest {
    /** A unit square beside two half-height cells, whose common vertex it does not list. */
    private static final String HANGING =
            "Vertices\n8\n0 0\n1 0\n1 1\n0 1\n2 0\n2 .5\n2 1\n1 .5\ncells\n3\n4 1 2 3 4\n4 2 5 6 8\n4 8 6 7 3\n";

    @TempDir
    Path folder;

    @Test
    void describesAGridOfSixteenSquares() {
        JsonNode info = hho("mesh", "info", "cartesian:1", "--json").json();
        assertEquals(2, info.get("dimension").asInt());
        assertEquals(16, info.get("cells").asInt());
        assertEquals(40, info.get("faces").asInt());
        assertEquals(1, info.get("measure").asDouble());
        assertEquals(Math.sqrt(2) / 4, info.get("h").asDouble());
        assertEquals(4, info.at("/regions/top").asInt());
        assertEquals(Math.sqrt(2), info.at("/quality/largest_aspect_ratio").asDouble(), 1e-15);
        assertTrue(hho("mesh", "info", "cook:1").out().lines().anyMatch(line -> line.matches("measure +1440")));
    }

    @Test
    void saysWhatItJoinedAndKeepsACrackOnRequest() throws IOException {
        String file =
                Files.writeString(folder.resolve("two blocks.typ2"), HANGING).toString();
        Invocation joined = hho("mesh", "info", file, "--json");
        assertEquals(7, joined.json().get("boundary_faces").asInt());
        assertTrue(joined.err().contains("1 hanging vertex"), joined.err());
        assertEquals(
                10,
                hho("mesh", "info", file, "--json", "--keep-cracks")
                        .json()
                        .get("boundary_faces")
                        .asInt());
    }

    @ParameterizedTest
    @ValueSource(strings = {"vtu", "msh", "TYP2"})
    void convertsToAFileThatReadsBackAlike(String extension) {
        String file = folder.resolve("new/mesh." + extension).toString();
        assertEquals(0, hho("mesh", "convert", "kershaw:1", file).exitCode());
        assertEquals(
                hho("mesh", "info", "kershaw:1", "--json").json(),
                hho("mesh", "info", file, "--json").json());
    }

    @Test
    void namesTheRegionsThatTyp2Loses() {
        Invocation run =
                hho("mesh", "convert", "lshape:1", folder.resolve("l.typ2").toString());
        assertTrue(run.err().contains("left out: notch"), run.err());
    }

    @ParameterizedTest
    @CsvSource({
        "hexagonal:1, old.msh, MSH has no element",
        "hexahedral:1, old.typ2, 2D meshes only",
        "cook:1, old.stl, .vtu"
    })
    void leavesTheOldFileWhenItCannotConvert(String mesh, String name, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "old");
        Invocation run = hho("mesh", "convert", mesh, file.toString());
        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains(name) && run.err().contains(cause), run.err());
        assertEquals("old", Files.readString(file));
    }

    @Test
    void reportsABadMeshInOneLine() throws IOException {
        Path file = Files.writeString(folder.resolve("bad.typ2"), HANGING.replace("7 3", "9 3"));
        Invocation run = hho("mesh", "info", file.toString(), "--json");
        assertEquals(2, run.exitCode());
        assertEquals("", run.out());
        assertEquals(
                "hho: " + file + ", line 15: there is no vertex 9; they are numbered from 1 to 8",
                run.err().strip());
    }

    @Test
    void needsASubcommand() {
        assertEquals(2, hho("mesh").exitCode());
    }
}
