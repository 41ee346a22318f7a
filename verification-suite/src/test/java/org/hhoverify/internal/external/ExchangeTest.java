package org.hhoverify.internal.external;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hhoverify.internal.experiment.Answer;
import org.hhoverify.internal.experiment.JobSite;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.SolverFailure;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.MeshBuilder;
import org.hhoverify.mesh.internal.format.Shape;
import org.hhoverify.mesh.io.Meshes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Version 2 of the exchange. The solvers here are shell scripts that print a formula at the points. */
@DisabledOnOs(OS.WINDOWS)
class ExchangeTest {
    /** The values are of order ten, and come through a small fit. */
    private static final double ROUND_OFF = 1e-11;

    private static final String SOLVER = "command = ['sh', '{here}/solve.sh']\nexchange = 2\n";
    private static final String NODAL =
            "cells = ['quadrangle', 'hexahedron']\nnodal_loads = true\nnodal_results = true\n";
    private static final String PULLED = """
            body_force = "x; 1"
            boundary = [{ region = "left", displacement = "y; 0" }, { region = "right", traction = "3; 0" }]
            """;
    private static final String GOOD =
            "LC_ALL=C awk '{ printf \"%d %.17g %.17g\\n\", $1, $3 + 2*$4, 3*$3 }' points.txt";

    @TempDir
    Path folder;

    /** With u = (xy, x²) and λ = 1, μ = 2: σxx = 5y, σyy = y, σxy = 6x. */
    @ParameterizedTest
    @ValueSource(strings = {"cells = ['quadrangle']", "cells = ['polytope']"})
    void facesCarryTheirOwnDataAndNothingElse(String cells) throws IOException {
        Path job = folder.resolve("job");
        Jobs.exchange(Jobs.solver(folder, SOLVER + cells)).write(problem("quadrangular:0", """
                exact = "x*y; x^2"
                boundary = [{ region = "right", displacement = "exact" }, { region = "boundary", traction = "exact" },
                            { region = "top", components = "y", displacement = "exact" }]
                """), 1, job);
        JsonNode json = new ObjectMapper().readTree(job.resolve("problem.json").toFile());
        int seen = 0;
        for (JsonNode face : json.get("faces")) {
            assertEquals(face.get("cells").size() == 1, face.has("traction"));
            if (face.has("traction")) {
                JsonNode node = json.get("nodes").get(face.get("nodes").get(0).asInt());
                double x = node.get(0).asDouble();
                double y = node.get(1).asDouble();
                double nx = face.get("normal").get(0).asDouble();
                double ny = face.get("normal").get(1).asDouble();
                double[] held = {nx > 0.5 ? x * y : 0, nx > 0.5 || ny > 0.5 ? x * x : 0};
                double[] pull = {nx > 0.5 ? 0 : 5 * y * nx + 6 * x * ny, nx > 0.5 || ny > 0.5 ? 0 : 6 * x * nx + y * ny
                };
                assertArrayEquals(held, datum(face, "displacement", x, y), ROUND_OFF);
                assertArrayEquals(pull, datum(face, "traction", x, y), ROUND_OFF);
                seen++;
            }
        }
        assertEquals(16, seen);
    }

    /** u = (x, 0) has no body force, and σ = diag(5, 1). Knowing it must change no byte. */
    @ParameterizedTest
    @ValueSource(strings = {"", "cells = ['quadrangle']", NODAL})
    void theFilesAreThoseOfTheSameDataWithoutAnExactSolution(String keys) throws IOException {
        String boundary = """
                boundary = [{ region = "left", displacement = "0; 0" }, { region = "boundary", traction = "5*nx; ny" }]
                """;
        Exchange exchange = Jobs.exchange(Jobs.solver(folder, SOLVER + "degrees = [2]\n" + keys));
        exchange.write(problem("cartesian:0", "exact = 'x; 0'\n" + boundary), 2, folder.resolve("a"));
        exchange.write(problem("cartesian:0", boundary), 2, folder.resolve("b"));
        assertEquals(contents(folder.resolve("b")), contents(folder.resolve("a")));
        assertFalse(contents(folder.resolve("a")).toString().contains(folder.toString()));
    }

    @Test
    void nodalTablesHoldTheSupportsAndTheLoads() throws IOException {
        Path job = folder.resolve("job");
        Jobs.exchange(Jobs.solver(folder, SOLVER + NODAL)).write(problem("cartesian:0", PULLED), 1, job);
        assertEquals(
                "0 0 0.0\n0 1 0.0\n3 0 0.5\n3 1 0.0\n6 0 1.0\n6 1 0.0\n", Files.readString(job.resolve("held.txt")));
        assertEquals(0.5, sumOfFirstComponents(job.resolve("body-forces.txt")), ROUND_OFF);
        assertEquals(3, sumOfFirstComponents(job.resolve("traction-forces.txt")), ROUND_OFF);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "cells = ['quadrangle']", NODAL})
    void readsTheFieldBackAndSeesItsDigits(String keys) throws IOException {
        Mesh mesh = Meshes.load("quadrangular:0");
        Answer full = solve("quadrangular:0", keys, "echo hello; " + GOOD + " > displacement.txt");
        double[] x = mesh.cellCentroid(5);
        assertArrayEquals(
                new double[] {x[0] + 2 * x[1], 3 * x[0]}, full.solution().displacement(5, x), ROUND_OFF);
        assertArrayEquals(new double[] {1, 2}, full.solution().strain(5, x)[0], ROUND_OFF);
        assertEquals("hello", full.log());
        assertEquals(List.of(), full.remarks());
        String rounded = GOOD.replace("%.17g", "%.5e").replace("3*$3", "sin($3 + $4)") + " > displacement.txt";
        assertTrue(solve("quadrangular:0", keys, rounded).remarks().get(0).endsWith("state digits = 6."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            true                         # no numbers to displacement.txt, where they are due from line 1
            GOOD | sed 9d                # ended displacement.txt after line 8, where node 8 is due
            printf %s "$(GOOD)"          # may be cut, on line 9 of displacement.txt
            GOOD | sort -r               # node 8 in place of node 0 on line 1 of displacement.txt
            GOOD | sed '3s/^2/1/'        # node 1 in place of node 2 on line 3 of displacement.txt
            GOOD; echo 9 0 0             # more than the 9 lines that are due, on line 10 of displacement.txt
            GOOD | sed '4s/.*/3 NaN 0/'  # "3 NaN 0" on line 4 of displacement.txt
            """)
    void namesTheFileAndLineOfBrokenOutput(String script, String reason) {
        assertFails(reason, NODAL, "{ " + script.replace("GOOD", GOOD) + "; } > displacement.txt");
    }

    @Test
    void readsTheOptionalOutputs() throws IOException {
        Answer solution = solve("cartesian:0", NODAL + "outputs = ['stress', 'energy', 'reactions']", GOOD + """
                 > displacement.txt
                for cell in 0 0 1 2 3; do echo $cell 0.5 0.5 1 2 3; done > stress.txt
                for node in 0 3 6; do echo $node -1 $node; done > reactions.txt
                echo 2.5D0 > energy.txt
                """);
        assertEquals(2.5, solution.solution().reportedEnergy().orElseThrow());
        assertArrayEquals(
                new double[][] {{1, 3}, {3, 2}},
                solution.stresses().orElseThrow().get(4).stress());
        assertArrayEquals(
                new double[] {-3, 9},
                solution.solution().reportedReaction("left").orElseThrow());
        assertArrayEquals(
                new double[2], solution.solution().reportedReaction("right").orElseThrow());
        assertArrayEquals(
                new double[] {0, 0.5}, solution.reactions().orElseThrow().get(1).x());
        assertArrayEquals(
                new double[] {-1, 3}, solution.reactions().orElseThrow().get(1).force());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stress    | echo 0 0.5 0.5 1 2 3   | ended stress.txt after line 1, where cell 1 is due
            stress    | echo 1 0.5 0.5 1 2 3   | cell 1 out of its turn on line 1 of stress.txt
            stress    | echo 0 9 9 1 2 3       | far from cell 0 on line 1 of stress.txt
            energy    | echo 1; echo 2         | a second energy on line 2 of energy.txt
            reactions | echo 0 1 1; echo 1 1 1 | node 1 in place of node 3 on line 2 of reactions.txt
            """)
    void refusesBrokenOptionalOutput(String output, String script, String reason) {
        assertFails(
                reason,
                NODAL + "outputs = ['" + output + "']",
                GOOD + " > displacement.txt; { " + script + "; } > " + output + ".txt");
    }

    @Test
    void aBatchStartsOnceAndACrashCostsOnlyItsOwnJob() throws IOException {
        SolverDescription solver = Jobs.solver(folder, SOLVER + NODAL + "batch = true");
        Files.writeString(
                folder.resolve("solve.sh"),
                "echo $# >> ../starts; for job; do cd \"$job\"; " + GOOD
                        + " > displacement.txt; if [ -e poison ]; then exit 3; fi; done");
        SymbolicProblem problem = problem("cartesian:0", PULLED);
        List<Path> jobs = Stream.of("a", "b c", "d").map(folder::resolve).toList();
        for (Path job : jobs) {
            Jobs.exchange(solver).write(problem, 1, job);
        }
        Launcher.run(solver, jobs);
        assertEquals("3\n", Files.readString(folder.resolve("starts")));

        Files.createFile(jobs.get(1).resolve("poison"));
        Launcher.run(solver, jobs);
        Exchange later = Jobs.exchange(solver);
        String reason = assertThrows(SolverFailure.class, () -> later.read(problem, 1, jobs.get(1), Optional.empty()))
                .getMessage();
        assertTrue(reason.contains("exit code 3") && reason.contains("b c"), reason);
        for (Path job : List.of(jobs.get(0), jobs.get(2))) {
            assertEquals(
                    1.5,
                    later.read(problem, 1, job, Optional.empty()).solution().displacement(0, new double[] {0.5, 0})[1],
                    ROUND_OFF);
        }
        assertThrows(BadInputException.class, () -> later.write(problem, 2, jobs.get(0)));
    }

    @Test
    void refusesWhatItCannotHandOverFaithfully() throws IOException {
        double[][] corners = {{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 1}, {1, 1, 1.2}, {0, 1, 1}};
        Mesh brick = MeshBuilder.polyhedra(
                        corners, new int[][][] {Shape.HEXAHEDRON.faces(new int[] {0, 1, 2, 3, 4, 5, 6, 7})})
                .build();
        String text =
                "boundary = [{ region = 'left', displacement = '0; 0; 0' }, { region = 'AT', traction = '1; 0; 0' }]";
        Exchange nodal = Jobs.exchange(Jobs.solver(folder, SOLVER + NODAL));
        assertTrue(nodal.obstacle(Jobs.problem(folder, brick, text.replace("AT", "right")), 1)
                .isEmpty());
        assertTrue(nodal.obstacle(Jobs.problem(folder, brick, text.replace("AT", "boundary")), 1)
                .orElseThrow()
                .contains("warped boundary face"));

        assertTrue(Jobs.exchange(Jobs.solver(folder, "command = 'sh'"))
                .obstacle(problem("cartesian:0", PULLED), 1)
                .orElseThrow()
                .contains("no exact solution"));
    }

    private void assertFails(String reason, String keys, String script) {
        String message = assertThrows(SolverFailure.class, () -> solve("cartesian:0", keys, script))
                .getMessage();
        assertTrue(message.contains(reason) && message.contains(folder.toString()), message);
    }

    private Answer solve(String mesh, String keys, String script) throws IOException {
        Files.writeString(folder.resolve("solve.sh"), script);
        Mesh body = problem(mesh, PULLED).mesh();
        return new MethodAtDegree(Jobs.at(JobSite.Use.RUN, folder, Jobs.solver(folder, SOLVER + keys)), 1)
                .solve(Jobs.posed(folder.resolve("problem.toml"), body))
                .answer();
    }

    private SymbolicProblem problem(String mesh, String text) throws IOException {
        return Jobs.problem(folder, Meshes.load(mesh), text);
    }

    /** As docs/reference/exchange.md tells, for an edge, whose monomials are the powers of one coordinate. */
    private static double[] datum(JsonNode face, String name, double x, double y) {
        double s = face.at("/axes/0/0").asDouble() * (x - face.at("/origin/0").asDouble())
                + face.at("/axes/0/1").asDouble() * (y - face.at("/origin/1").asDouble());
        double[] value = new double[2];
        for (int c = 0; c < 2; c++) {
            for (int power = 0; power < face.get(name).get(c).size(); power++) {
                value[c] += face.get(name).get(c).get(power).asDouble() * Math.pow(s, power);
            }
        }
        return value;
    }

    private static double sumOfFirstComponents(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .mapToDouble(line -> Double.parseDouble(line.split(" ", -1)[1]))
                .sum();
    }

    private static Map<Path, String> contents(Path job) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(job)) {
            for (Path file : files.toList()) {
                contents.put(file.getFileName(), Files.readString(file));
            }
        }
        return contents;
    }
}
