package org.hhoverify.internal.cli;

import static org.hhoverify.internal.cli.Invocation.hho;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The solver is a shell script that prints the study's solution at the nodes, or spoils it. */
@DisabledOnOs(OS.WINDOWS)
class ExternalSolverCommandsTest {
    private static final String STUDY = """
            degrees = [1]
            exact = "(x + 2*y)/7; (3*x - y)/7"
            material = { lambda = 1, mu = 2 }
            meshes = { family = ["cartesian", "kershaw"], levels = [0, 1] }
            expect = { reproduced = true }
            boundary = [{ region = "left", displacement = "exact" }, { region = "boundary", traction = "exact" }]
            """;

    private static final String SOLVER = """
            command = ["sh", "{here}/a solver.sh", "{degree}"]
            exchange = 2
            cells = ["quadrangle"]
            nodal_loads = true
            nodal_results = true
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheFiles() throws IOException {
        Files.writeString(folder.resolve("s.toml"), STUDY);
        solver("", printing(17));
    }

    @Test
    void exportedJobsAreRunElsewhereAndJudgedLater() throws Exception {
        assertEquals(0, export().exitCode());
        List<String> jobs = Files.readAllLines(folder.resolve("jobs/jobs.txt"));
        assertEquals(4, jobs.size());
        runJobs(1, 2, 3);

        Invocation partial = judge();
        assertEquals(3, partial.exitCode(), partial.out());
        assertTrue(
                partial.out().contains(jobs.get(3) + " is missing")
                        && partial.out().contains("1 passed"),
                partial.out());

        runJobs(4);
        // Judging must start nothing.
        Files.delete(folder.resolve("a solver.sh"));
        assertEquals(0, judge().exitCode());
    }

    @ParameterizedTest
    @ValueSource(strings = {"the study changes", "a job is edited", "the jobs are exported again"})
    void aStaleResultIsNoPass(String event) throws Exception {
        export();
        runJobs(1, 2, 3, 4);
        Path first = folder.resolve("jobs")
                .resolve(Files.readAllLines(folder.resolve("jobs/jobs.txt")).get(0));
        switch (event) {
            case "the study changes" -> Files.writeString(folder.resolve("s.toml"), STUDY.replace("mu = 2", "mu = 3"));
            case "a job is edited" -> Files.writeString(first.resolve("held.txt"), "");
            default -> {
                export();
                assertTrue(Files.exists(first.resolve("displacement.txt.old")));
            }
        }

        Invocation run = judge();
        assertEquals(3, run.exitCode(), run.out());
        assertTrue(run.out().contains(event.endsWith("again") ? "is missing" : "stale"), run.out());
    }

    @Test
    void jobsAreCreditedToNoOtherVariant() throws Exception {
        solver("variant = 'a'\nvariants = { a = {}, b = {} }", printing(17));
        export();
        runJobs(1, 2, 3, 4);
        Function<String, Invocation> as = variant -> hho(
                "verify",
                path("s.toml"),
                "--method",
                path("SOLVER.toml") + variant,
                "--results",
                path("jobs"),
                "--out",
                path("out"));
        assertEquals(0, as.apply(":a").exitCode());
        Invocation other = as.apply(":b");
        assertEquals(2, other.exitCode());
        assertTrue(other.err().contains("exported for external:a"), other.err());
        assertFalse(
                Files.exists(folder.resolve("out/results.json")) || Files.exists(folder.resolve("out/junit.xml")),
                "the earlier pass is gone");
    }

    @Test
    void theVersionIsThatWhichRanTheJobs() throws Exception {
        solver("version_command = ['cat', 'release']", printing(17));
        export();
        Files.writeString(folder.resolve("release"), "Some 1.0");
        runJobs(1, 2, 3, 4);
        Files.writeString(folder.resolve("release"), "Some 2.0");
        assertTrue(judge().out().contains("The solver is Some 1.0."));
        runJobs(4);
        assertTrue(judge().err().contains("several versions of the solver (Some 1.0; Some 2.0)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    version_command = 'false' | true           | 3 | is not installed on
                    ''                        | no-such-solver | 3 | is not installed on
                    ''                        | kill $PPID     | 3 | was stopped
                    ''                        | exit 5         | 1 | exit code 5
                    """)
    void onlyTheSolversOwnFailureCountsAgainstIt(String keys, String script, int exitCode, String words)
            throws Exception {
        solver(keys, printing(17) + "\n" + script);
        export();
        assertNotEquals(
                0,
                new ProcessBuilder("sh", path("jobs/run-job.sh"), "1").start().waitFor());
        Invocation run = judge();
        assertEquals(exitCode, run.exitCode(), run.out());
        assertTrue(run.out().contains(words), run.out());
    }

    @Test
    void aCopyOfTheScriptFindsItsJobs() throws Exception {
        assertTrue(export().out().contains("sbatch --array=1-4 "));
        Path copy = Files.copy(
                folder.resolve("jobs/run-job.sh"),
                Files.createDirectory(folder.resolve("spool")).resolve("slurm_script"));
        for (int line = 1; line <= 4; line++) {
            if (line == 3) {
                Files.move(folder.resolve("jobs"), folder.resolve("moved"));
            }
            ProcessBuilder task = new ProcessBuilder("sh", copy.toString())
                    .directory(folder.resolve(line < 3 ? "spool" : "moved").toFile());
            task.environment().put("SLURM_ARRAY_TASK_ID", Integer.toString(line));
            assertEquals(0, task.start().waitFor());
        }
        assertEquals(0, verify("--results", path("moved")).exitCode());
    }

    @Test
    void aMissingResultLosesNoCaseOfTheBaseline() throws Exception {
        Files.writeString(
                folder.resolve("s.toml"),
                STUDY.replace("expect = { reproduced = true }", "")
                        .replace("[0, 1]", "[0, 1, 2]")
                        .replace("x + 2*y", "x*x + 2*y"));
        solver("", printing(17).replace("($3 + 2*$4)", "($3*$3 + 2*$4)"));
        export();
        runJobs(1, 2, 3, 4, 5, 6);
        String[] compare = {"--results", path("jobs"), "--baseline", path("b.json")};
        String[] update = {"--results", path("jobs"), "--baseline", path("b.json"), "--update-baseline"};
        verify(update);
        String recorded = Files.readString(folder.resolve("b.json"));
        Files.delete(folder.resolve("jobs")
                .resolve(Files.readAllLines(folder.resolve("jobs/jobs.txt")).get(0))
                .resolve("displacement.txt"));

        Invocation refused = verify(update);
        assertEquals(3, refused.exitCode());
        assertTrue(refused.err().contains("not updated: a result of study/s/cartesian/k1 is missing"), refused.err());
        assertEquals(recorded, Files.readString(folder.resolve("b.json")));
        assertEquals(3, verify(compare).exitCode());
    }

    @Test
    void aBrokenJobIsNeverExpected() throws IOException {
        String declared = "expected_failures = { kershaw = 'known' }";
        String onKershaw = "\ncase $PWD in *-64-cells-*) SPOIL ;; esac";
        solver(declared, printing(17) + onKershaw.replace("SPOIL", printing(17).replace("/7,", "/8,")));
        assertEquals(0, verify().exitCode());
        solver(declared, printing(17) + onKershaw.replace("SPOIL", "exit 1"));
        assertEquals(1, verify().exitCode());
    }

    @Test
    void aSolverThatAbortsAtItsHighestDegreeFails() throws IOException {
        Files.writeString(
                folder.resolve("SOLVER.toml"),
                "command = ['sh', '-c', 'exit {degree}']\ndegrees = [1, 2, 3, 4]\ncells = ['triangle']");
        assertTrue(hho("verify", "--method", path("SOLVER.toml"), "--only", "k4", "--out", path("out"))
                .out()
                .contains("ended with exit code 4"));
    }

    @Test
    void aBrokenJobIsNamedAndCostsNoOtherItsResult() throws IOException {
        solver("", printing(17) + "\ncase $PWD in *-64-cells-*) sed -i '$d' displacement.txt ;; esac");

        Invocation run = verify();

        assertEquals(1, run.exitCode());
        assertTrue(run.out().contains("k1-64-cells-") && run.out().contains("1 passed, 1 failed"), run.out());
    }

    /** Each job waits for a second one to start, which never happens if they run in turn. */
    @Test
    void jobsRunSideBySide() throws IOException {
        solver(
                "timeout = 20",
                "touch ../started-$$; until [ $(ls .. | grep -c started) -gt 1 ]; do sleep 0.05; done\n"
                        + printing(17));

        assertEquals(0, verify("--jobs", "2").exitCode());
    }

    @Test
    void fewDigitsPassIfStatedAndAreNamedIfNot() throws IOException {
        solver("", printing(6));
        Invocation unstated = verify();
        assertEquals(1, unstated.exitCode());
        assertTrue(unstated.out().contains("state digits = 6"), unstated.out());

        solver("digits = 6", printing(6));
        assertEquals(0, verify().exitCode());

        solver("digits = 6", printing(6).replace("/7,", "/7.02,"));
        assertEquals(1, verify().exitCode());
    }

    /** The strain is (1, −1, 5/2)/7 in xx, yy, xy, so Ψ = μ e : e = 2 (2 + 12.5)/49. */
    @ParameterizedTest
    @CsvSource({"0.591836734693877551, 0", "0.5919, 1"})
    void aReturnedEnergyIsChecked(String energy, int exitCode) throws IOException {
        solver("outputs = ['energy']", printing(17) + "\necho " + energy + " > energy.txt");

        assertEquals(exitCode, verify().exitCode());
    }

    @Test
    void aSolverThatOnlyRepeatsItsDataFailsTheSupports() throws IOException {
        solver(
                "",
                "awk 'NR == FNR { held[$1, $2] = $3; next } { print $1, held[$1, 0] + 0, held[$1, 1] + 0 }' held.txt points.txt > displacement.txt");

        Invocation run = hho("verify", "--method", path("SOLVER.toml"), "--only", "supports", "--out", path("out"));

        assertTrue(run.out().endsWith("FAIL: 6 failed" + System.lineSeparator()), run.out());
    }

    @Test
    void aPassOfVersionOneSaysWhatItCannotShow() throws IOException {
        solver(
                "",
                "LC_ALL=C awk '{ printf \"%.17g %.17g\\n\", ($2 + 2*$3)/7, (3*$2 - $3)/7 }' points.txt > displacement.txt");
        Files.writeString(
                folder.resolve("SOLVER.toml"), SOLVER.lines().findFirst().orElseThrow());

        Invocation run = verify();

        assertEquals(0, run.exitCode());
        assertTrue(run.out().contains("does not show that supports"), run.out());
    }

    @Test
    void aMissingProgramIsBadInputAndNamesItsPackage() throws IOException {
        Files.writeString(folder.resolve("SOLVER.toml"), "command = ['no-such-solver']\npackages = ['some-package']");

        Invocation run = verify();

        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains("some-package"), run.err());
    }

    @Test
    void theSameFileServesSolveAndCompare() throws IOException {
        Invocation solved =
                hho("solve", path("s.toml"), "--mesh", "cartesian:1", "--method", path("SOLVER.toml"), "--json");
        assertEquals(29.0 / 49, solved.json().get("energy").asDouble(), 1e-12);

        Files.writeString(
                folder.resolve("c.toml"),
                STUDY.replace("degrees = [1]", "methods = { 'SOLVER.toml' = [1], hho = [1] }"));
        Invocation compared = hho("compare", path("c.toml"), "--out", path("out"));
        assertTrue(compared.out().contains("8 solved, 0 failed"), compared.out() + compared.err());
    }

    @Test
    void theScoreboardShowsThatLinearTrianglesLock() throws IOException {
        Invocation run = hho(
                "scoreboard",
                "--method",
                "vem",
                "--only",
                "patch,supports,orders,locking,lame-cylinder",
                "--out",
                path("out"));

        assertEquals(0, run.exitCode(), run.err());
        assertTrue(
                run.out().matches("(?s).*vem +1 +2D +pass +pass +pass \\([\\d., ]+\\) +FAIL \\([\\d.]+\\) +pass.*"),
                run.out());
        assertTrue(Files.readString(folder.resolve("out/report/index.html")).contains("lame-cylinder"));
    }

    private static String printing(int digits) {
        return "LC_ALL=C awk '{ printf \"%d %.Ng %.Ng\\n\", $1, ($3 + 2*$4)/7, (3*$3 - $4)/7 }' points.txt > displacement.txt"
                .replace("N", Integer.toString(digits));
    }

    private void solver(String keys, String script) throws IOException {
        Files.writeString(folder.resolve("SOLVER.toml"), SOLVER + keys);
        Files.writeString(folder.resolve("a solver.sh"), "[ \"$1\" = 1 ] || exit 9\n" + script);
    }

    private Invocation verify(String... more) {
        return hho(Stream.concat(
                        Stream.of("verify", path("s.toml"), "--method", path("SOLVER.toml"), "--out", path("out")),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    private Invocation judge() {
        return verify("--results", path("jobs"));
    }

    private Invocation export() {
        return hho("export", path("s.toml"), "--method", path("SOLVER.toml"), "--out", path("jobs"));
    }

    private void runJobs(int... lines) throws Exception {
        for (int line : lines) {
            assertEquals(
                    0,
                    new ProcessBuilder("sh", path("jobs/run-job.sh"), Integer.toString(line))
                            .start()
                            .waitFor());
        }
    }

    private String path(String name) {
        return folder.resolve(name).toString();
    }
}
