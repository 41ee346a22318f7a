package org.hhoverify.internal.cli;

import static org.hhoverify.internal.cli.Invocation.hho;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.io.Meshes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A script prints u = (x + 2y, 3x) on four squares. With λ = 1 and μ = 2, σxx = 5, σyy = σzz = 1 and σxy = 10. The left
 * side is held, and its nodes 0, 3 and 6 take a quarter, a half and a quarter of the force (−5, −10).
 */
@DisabledOnOs(OS.WINDOWS)
class ReturnedOutputsTest {
    private static final String STUDY = """
            degrees = [1]
            exact = "x + 2*y; 3*x"
            meshes = { family = "cartesian", levels = [0] }
            expect = { reproduced = true }
            boundary = [{ region = "left", displacement = "exact" }, { region = "boundary", traction = "exact" }]
            MATERIAL
            [solver]
            command = ["sh", "{here}/solve.sh"]
            exchange = 2
            cells = ["quadrangle"]
            nodal_results = true
            outputs = ["stress", "reactions"]
            """;

    private static final String SOLID = "material = { lambda = 1, mu = 2 }";
    private static final String CONSISTENT = "0 -1.25 -2.5; 3 -2.5 -5; 6 -1.25 -2.5";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5 1 10   | 0 -1.25 -2.5; 3 -2.5 -5; 6 -1.25 -2.5   | 0 | 1 passed
            5 1 10 1 | 0 -1.25 -2.5; 3 -2.5 -5; 6 -1.25 -2.5   | 0 | 1 passed
            5 1 10 0 | 0 -1.25 -2.5; 3 -2.5 -5; 6 -1.25 -2.5   | 1 | returned σzz
            5 1 20 1 | 0 -1.25 -2.5; 3 -2.5 -5; 6 -1.25 -2.5   | 1 | returned stress
            5 1 10   | 0 -2.5 -5; 3 -1.25 -2.5; 6 -1.25 -2.5   | 1 | moments of the returned reactions
            5 1 10   | 0 1.25 2.5; 3 2.5 5; 6 1.25 2.5         | 1 | imbalance of the returned reactions
            5 1 10 1 1 | 0 -1.25 -2.5; 3 -2.5 -5; 6 -1.25 -2.5 | 1 | on line 1 of stress.txt
            """)
    void judgesWhatIsReturned(String stress, String reactions, int exitCode, String said) throws IOException {
        Invocation run = verify(SOLID, stress, reactions);

        assertEquals(exitCode, run.exitCode(), run.out() + run.err());
        assertTrue(run.out().contains(said), run.out());
    }

    /** The plate has λ = 1 in its plane. Its σzz is 0 or 1, as the solver takes it for a plate or not. */
    @Test
    void aPlateOwesNoStressOutOfItsPlane() throws IOException {
        Invocation run = verify("plane_stress = true\nmaterial = { lambda = '4/3', mu = 2 }", "5 1 10 0", CONSISTENT);

        assertEquals(0, run.exitCode(), run.out() + run.err());
        assertTrue(Files.readString(folder.resolve("out/results.json")).contains("is not judged"));
    }

    /**
     * With u = (xy, 0), σxx = 5y and σxy = 2x. The faces of the left side carry −5/8 below and −15/8 above. A force for
     * each face cannot hold the whole moment of that traction, and does not owe it.
     */
    @ParameterizedTest
    @CsvSource({"-0.625, -1.875, 0", "-1.875, -0.625, 1"})
    void aPolytopeOwesTheForceOfEachFace(String lower, String upper, int exitCode) throws IOException {
        Mesh mesh = Meshes.load("cartesian:0");
        String reactions = Arrays.stream(mesh.faceRegion("left"))
                .sorted()
                .mapToObj(face -> face + " " + (mesh.faceCentroid(face)[1] < 0.5 ? lower : upper) + " 0\n")
                .collect(Collectors.joining());
        String study = STUDY.replace("MATERIAL", SOLID)
                .replace("degrees = [1]", "degrees = [2]")
                .replace("x + 2*y; 3*x", "x*y; 0")
                .replace("quadrangle", "polytope")
                .replace("nodal_results = true", "")
                .replace("\"stress\", ", "");

        Invocation run = verify(study, """
                LC_ALL=C awk '{ printf "%d %.17g 0\\n", $1, $3*$4 }' points.txt > displacement.txt
                printf 'REACTIONS' > reactions.txt
                """.replace("REACTIONS", reactions));

        assertEquals(exitCode, run.exitCode(), run.out() + run.err());
        assertTrue(run.out().contains(exitCode == 0 ? "1 passed" : "moments of the returned reactions"), run.out());
    }

    private Invocation verify(String material, String stress, String reactions) throws IOException {
        return verify(STUDY.replace("MATERIAL", material), """
                LC_ALL=C awk '{ print $1, $3 + 2*$4, 3*$3 }' points.txt > displacement.txt
                for cell in 0 1 2 3; do echo $cell 0.5 0.5 %s; done > stress.txt
                echo '%s' | tr ';' '\\n' > reactions.txt
                """.formatted(stress, reactions));
    }

    private Invocation verify(String study, String script) throws IOException {
        Files.writeString(folder.resolve("solve.sh"), script);
        Path file = Files.writeString(folder.resolve("study.toml"), study);
        return hho("verify", file.toString(), "--out", folder.resolve("out").toString());
    }
}
