package org.hhoverify.internal.external;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Status;
import org.hhoverify.internal.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The solvers here are shell scripts that print a formula at the points. */
@DisabledOnOs(OS.WINDOWS)
class ExternalMethodTest {
    private static final String QUADRATIC = "x*y + 2*y; x^2 - y";
    private static final String PATCH = "[expect]\nreproduced = true";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"voronoi, x*y + 2*y; x^2 - y", "lshape, x*y + 2*y; x^2 - y", "prismatic, x*z + 2*y; x^2 - y; y*z + x"})
    void recoversTheStrainOfAPolynomial(String family, String exact) throws IOException {
        CheckResult result = run(printing(exact), exact, family, "0", PATCH);
        assertEquals(Status.PASS, result.status(), result.reason());
        try (Stream<Path> left = Files.list(folder.resolve("work"))) {
            assertEquals(List.of(), left.toList());
        }
    }

    @Test
    void measuresTheErrorsItself() throws IOException {
        CheckResult result = run(printing("x*y + 2*y + x; x^2 - y"), QUADRATIC, "cartesian", "0, 1, 2", "");
        assertEquals(Status.FAIL, result.status());
        // The error is (x, 0): its strain has the norm 1, and itself √(1/3). The bound is round-off.
        assertEquals(1, result.series().get(0).levels().get(0).error(), 1e-12);
        assertEquals(Math.sqrt(1.0 / 3), result.series().get(1).levels().get(0).error(), 1e-12);
    }

    @Test
    void handingBackTheExactSolutionIsNoPass() throws IOException {
        String exact = "sin(x + y); exp(x*y)";
        assertEquals(
                Status.INCONCLUSIVE,
                run(printing(exact), exact, "cartesian", "0, 1, 2", "").status());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            GOOD; exit 7                                                   | ended with exit code 7
            true                                                           | wrote no displacement.txt
            echo 1 2 > displacement.txt                                    | wrote 1 displacements
            GOOD; echo 1 2 >> displacement.txt                             | displacements to displacement.txt for
            GOOD; echo 1 nan >> displacement.txt                           | wrote "1 nan" on line
            echo 1 1e999 > displacement.txt                                | where 2 finite numbers are due
            echo 1,5 2,5 > displacement.txt                                | on line 1 of displacement.txt
            """)
    void aBrokenRunFailsAndQuotesTheLog(String script, String reason) throws IOException {
        CheckResult result = run(
                "echo last words >&2; " + script.replace("GOOD", printing(QUADRATIC)),
                QUADRATIC,
                "cartesian",
                "0",
                PATCH);
        assertEquals(Status.FAIL, result.status());
        assertTrue(result.reason().contains(reason) && result.reason().contains("> last words"), result.reason());
    }

    @Test
    void neverReadsTheOutputOfAnEarlierLevel() throws IOException {
        String once = "[ -e ../ran ] && exit 0; touch ../ran; " + printing(QUADRATIC);
        String reason = run(once, QUADRATIC, "cartesian", "0, 0", "keep_files = true\n" + PATCH)
                .reason();
        assertTrue(reason.contains("wrote no displacement.txt"), reason);
    }

    @Test
    void aHangIsStoppedWithItsChildren() throws IOException {
        String script = "sleep 60 & echo $! > ../child; echo waiting; wait";
        String reason = run(script, QUADRATIC, "cartesian", "0", "timeout = 1\n" + PATCH)
                .reason();
        assertTrue(reason.contains("time limit of 1 s") && reason.contains("> waiting"), reason);
        long child =
                Long.parseLong(Files.readString(folder.resolve("work/child")).strip());
        // A killed process that nobody has reaped yet has no command.
        assertFalse(ProcessHandle.of(child)
                .flatMap(handle -> handle.info().command())
                .isPresent());
    }

    @Test
    void keepsOnlyTheEndOfALongLog() throws IOException {
        String script = "awk 'BEGIN { for (i = 1; i <= 200000; i++) print \"line\", i }'; exit 1";
        String reason = run(script, QUADRATIC, "cartesian", "0", PATCH).reason();
        assertTrue(reason.endsWith("> line 200000") && reason.length() < 1000, reason);
    }

    private static String printing(String vector) {
        String format = "%.17g ".repeat(vector.split(";", -1).length);
        return "LC_ALL=C awk '{ x = $2; y = $3; z = $4; printf \"" + format + "\\n\", " + vector.replace(';', ',')
                + " }' points.txt > displacement.txt";
    }

    private CheckResult run(String script, String exact, String family, String levels, String more) throws IOException {
        Files.writeString(folder.resolve("a solver.sh"), script);
        return Studies.run(
                folder,
                String.join(
                        "\n",
                        "degrees = [2]",
                        "exact = '" + exact + "'",
                        "material = { lambda = 1, mu = 2 }",
                        "meshes = { family = '" + family + "', levels = [" + levels + "] }",
                        "[solver]",
                        "command = ['sh', '{here}/a solver.sh']",
                        more));
    }
}
