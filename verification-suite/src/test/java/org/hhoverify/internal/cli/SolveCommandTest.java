package org.hhoverify.internal.cli;

import static org.hhoverify.internal.cli.Invocation.hho;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hhoverify.internal.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
    private static final String SHEAR =
            Studies.EXAMPLES.resolve("shear-problem.toml").toString();
    private static final String SHEAR_OPTIONS =
            " --degree 2 --law second-order --lambda 11e5 --mu 82e4 --moduli 11e6,-48e5,13.2e5 --clamp bottom --traction top=4.5e4;0 --json";

    @TempDir
    Path folder;

    /** The values are those of an independent implementation; each bound is half a unit of the last digit. */
    @Test
    void reproducesTheReferenceValues() {
        JsonNode smooth = solve("--mesh triangular:3 --degree 2 --law hencky-exp --lambda 1 --mu 2 --json"
                        + " --exact sin(pi*x)*sin(pi*y);sin(pi*x)*sin(pi*y)")
                .json();
        assertEquals(2.106e-4, smooth.at("/errors/strain").asDouble(), 0.5e-7);
        assertEquals(
                3190.57,
                solve("--mesh triangular:4" + SHEAR_OPTIONS)
                        .json()
                        .get("energy")
                        .asDouble(),
                0.005);
    }

    @Test
    void aFileSaysTheSameAsOptions() {
        JsonNode fromOptions =
                solve("--mesh triangular:1 --probe 1,1" + SHEAR_OPTIONS).json();
        JsonNode fromFile =
                hho("solve", SHEAR, "--mesh", "triangular:1", "--json").json();
        for (String key : new String[] {"cells", "energy", "probe", "reactions"}) {
            assertEquals(fromOptions.required(key), fromFile.get(key), key);
        }
    }

    @Test
    void aPressureOnRollersGivesUniformCompression() throws IOException {
        Path file = Files.writeString(folder.resolve("p.toml"), """
                mesh = "cartesian:0"
                probe = [1, 1]
                constants = { p = 3 }
                material = { lambda = 1, mu = 2 }
                boundary = [
                  { region = "left", components = "x", displacement = 0 },
                  { region = "bottom", components = "y", displacement = 1 },
                  { region = ["right", "top"], traction = "-p*nx; -p*ny" },
                ]
                """);
        Path vtu = folder.resolve("fields/p.vtu");
        JsonNode probe = hho("solve", file.toString(), "--json", "--vtu", vtu.toString())
                .json()
                .get("probe");
        // The strain is −p/(2λ + 2μ) in both directions. The bound is round-off.
        assertEquals(-0.5, probe.get(0).asDouble(), 1e-12);
        assertEquals(0.5, probe.get(1).asDouble(), 1e-12);
        assertTrue(Files.readString(vtu).contains("von_mises"));
    }

    @Test
    void warnsOfATractionOnAHeldRegion() {
        Invocation run = solve("--mesh cartesian:0 --lambda 1 --mu 1 --clamp left --traction left=1;0");
        assertEquals(0, run.exitCode());
        assertTrue(run.err().contains("the traction on 'left' does nothing"), run.err());
    }

    @Test
    void keepsACrackOnlyWhenTold() throws IOException {
        Path mesh = Files.writeString(
                folder.resolve("m.typ2"),
                "Vertices\n8\n0 0\n1 0\n1 1\n0 1\n1 0\n2 0\n2 1\n1 1\ncells\n2\n4 1 2 3 4\n4 5 6 7 8\n");
        Invocation joined = hho("solve", "--mesh", mesh.toString(), "--lambda=1", "--mu=1", "--clamp=left");
        assertEquals(0, joined.exitCode(), joined.err());
        assertTrue(joined.err().contains("m.typ2"), "what was joined is told");
        Invocation cracked =
                hho("solve", "--mesh", mesh.toString(), "--lambda=1", "--mu=1", "--clamp=left", "--keep-cracks");
        assertTrue(cracked.err().contains("its separate part"), cracked.err());
    }

    @Test
    void aSolveThatDoesNotConvergePrintsNoNumbers() {
        // The stress of this energy is bounded far below the load.
        Invocation run = solve("--mesh cartesian:0 --energy sqrt(1+I2) --clamp left --traction right=100;0 --json");
        assertEquals(1, run.exitCode(), run.err());
        assertEquals("", run.out());
        assertTrue(run.err().contains("converge"), run.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --mesh cartesian:0 --traction top=1;0              | the body is not held
            --mesh cartesian:0 --clamp left:x                  | the body is not held
            --mesh cartesian:0 --clamp lfet                    | unknown region 'lfet'
            --mesh cartesian:0 --clamp left --traction top     | --traction takes REGION=
            --mesh cartesian:0 --clamp left --exact x;y        | --exact sets all loads
            --mesh cartesian:0 --exact x;y;z                   | the mesh is 2D
            --mesh cartesian:0 --exact x;y --degree 99         | has no degree 99
            --mesh cartesian:0 --exact x;y --probe 2,2         | outside the mesh
            --mesh cartesian:0 --exact x;y --threads 0         | --threads must be
            --mesh cartesian:0 --exact x;y --vtu .             | is a folder
            --mesh cartesian:0 --exact x;y --method hoh        | there is no method 'hoh'
            --mesh cartesian:0 --method java.lang.String       | does not implement
            --mesh cartesian:0 --method org.hhoverify.method.Method | public constructor
            --mesh absent.msh --exact x;y                      | absent.msh: no such file
            --exact x;y                                        | give --mesh
            absent.toml                                        | cannot read absent.toml
            ../examples/studies/shear-problem.toml             | no option may state them too
            """)
    void refusesBadInput(String arguments, String message) {
        Invocation run = solve("--lambda 1 --mu 1 " + arguments);
        assertEquals(2, run.exitCode(), run.err());
        assertEquals("", run.out());
        assertTrue(run.err().contains(message), run.err());
    }

    private static Invocation solve(String arguments) {
        return hho(("solve " + arguments).split(" ", -1));
    }
}
