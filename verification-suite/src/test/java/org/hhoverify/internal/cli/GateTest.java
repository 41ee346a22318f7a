package org.hhoverify.internal.cli;

import static org.hhoverify.internal.cli.Invocation.hho;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.methods.ForwardingProblem;
import org.hhoverify.internal.methods.nodal.Lagrange;
import org.hhoverify.junit.Verification;
import org.hhoverify.method.Method;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.problem.Problem;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

/** Expected failures, on linear triangles. */
class GateTest {
    private static final String LOCKS = "locking/uniform/2d/triangular/k1/linear";
    private static final String PASSES = "patch/affine/2d/triangular/k1/linear";
    private static final String BOTH = "--only=" + LOCKS + "," + PASSES;

    @TempDir
    Path folder;

    /** It declares nothing. */
    public static class Undeclared implements Method {
        @Override
        public Solution solve(Problem problem, int degree) {
            return new Lagrange(MethodOptions.DEFAULTS).solve(problem, degree);
        }

        @Override
        public String name() {
            return "lagrange";
        }
    }

    /** Near incompressibility it loses a tenth of the held values. */
    public static final class Worse extends Undeclared {
        @Override
        public Solution solve(Problem problem, int degree) {
            double share = problem.law(0).tangent(new double[2], new double[3])[1] > 1e5 ? 0.9 : 1;
            return super.solve(
                    new ForwardingProblem(problem) {
                        @Override
                        public double[] displacement(int face, double[] x) {
                            return MathArrays.scale(share, super.displacement(face, x));
                        }
                    },
                    degree);
        }

        @Override
        public Map<String, String> expectedFailures() {
            return Map.of("locking", "It <locks>.", "patch", "It does not.", "lokcing", "A slip.");
        }
    }

    @Test
    void aDeclaredFailureIsShownEverywhereAndTurnsNoVerdict() throws IOException {
        Invocation run = verify("--method", Worse.class.getName(), BOTH);

        assertEquals(0, run.exitCode(), run.out());
        assertTrue(run.out().strip().endsWith("PASS: 1 passed, 1 failed as expected"), run.out());
        assertFalse(run.out().contains("Diagnosis") || run.out().contains("§"), run.out());
        for (String text : List.of(run.out(), read("summary.md"), read("junit.xml"), read("report/plain.html"))) {
            assertTrue(text.contains("Expected failure: It ") && text.contains("must be at most 5"), text);
        }
        assertTrue(read("junit.xml").contains("failures=\"0\" errors=\"0\" skipped=\"1\""));
        JsonNode checks = new ObjectMapper().readTree(read("results.json")).get("checks");
        assertEquals(List.of("It <locks>."), checks.findValuesAsText("expected_failure"));
        assertEquals("fail", checks.get(0).get("status").asText());
        assertTrue(
                run.out().contains("under 'patch', but nothing fails there")
                        && run.out().contains("under 'lokcing', but no check has that tag"),
                run.out());
        assertEquals(0, hho("report", path("out"), "--out", path("again")).exitCode());
    }

    @Test
    void aSelectionInsideOneDeclarationAsksForItsAnswer() {
        assertEquals(1, verify("--method=lagrange", "--only", LOCKS).exitCode());
    }

    @Test
    void aShardOfExpectedFailuresIsNotSuchASelection() {
        assertEquals(0, verify("--method=lagrange", BOTH, "--shard=1/2").exitCode());
    }

    @Test
    void aReplayLeavesItsReportAlone() throws IOException {
        String replay = verify("--method=lagrange", BOTH)
                .out()
                .lines()
                .filter(line -> line.contains("replay: "))
                .findFirst()
                .orElseThrow();
        String before = read("results.json") + read("history/history-trend.json");

        assertEquals(
                1,
                hho(replay.substring(replay.indexOf("verify")).split(" ", -1)).exitCode());
        assertEquals(before, read("results.json") + read("history/history-trend.json"));
        assertTrue(read("replay/results.json").contains(LOCKS));
    }

    @Test
    void theLinesToPasteComeWhenLockingIsAllThatFails() {
        String lines = "[expected_failures]";
        Invocation run = verify("--method", Undeclared.class.getName(), BOTH);

        assertEquals(1, run.exitCode());
        assertTrue(run.out().contains(lines), run.out());
        assertFalse(verify("--defect=nan-in-one-cell", "--only", LOCKS).out().contains(lines));
        assertFalse(verify("--defect=wrong-neumann-sign", BOTH).out().contains(lines));
    }

    @Test
    void worseLockingFailsAgainstTheBaseline() {
        String baseline = "--baseline=" + path("b.json");
        assertEquals(
                0,
                verify("--method=lagrange", BOTH, baseline, "--update-baseline").exitCode());
        assertEquals(0, verify("--method=lagrange", BOTH, baseline).exitCode());

        Invocation worse = verify("--method", Worse.class.getName(), BOTH, baseline);
        assertEquals(1, worse.exitCode());
        assertTrue(worse.out().contains("FAIL baseline/" + LOCKS) && worse.out().contains("worse than"), worse.out());
    }

    @Test
    void exceptLeavesOutWhatOnlySelectsAndKeepsItsCases() {
        List<String> locking = verify("--list", "--only=locking").out().lines().toList();
        List<String> rest = verify("--list", "--except=locking").out().lines().toList();
        assertTrue(locking.containsAll(List.of(
                LOCKS, "classic/cook-incompressible/2d/k1", "finite/no-locking/2d/nonmatching/k1/neo-hookean")));
        assertEquals(
                verify("--list").out().lines().toList(),
                Stream.concat(locking.stream(), rest.stream()).sorted().toList());

        String[] two = {"--only=orders/mixed/2d/triangular", "--method=lagrange", "--baseline=" + path("b.json")};
        assertTrue(verify(two[0], two[1], two[2], "--update-baseline").err().contains("2 cases recorded"));
        assertEquals(0, verify(two[0], two[1], two[2], "--except=k2").exitCode());
        assertTrue(verify(two[0], two[1], two[2], "--except=k2", "--update-baseline")
                .err()
                .contains("2 kept, 0 removed"));
    }

    @Test
    void aStudyDeclaresItsOwnAndDoesNotReplaceTheCataloguesBaseline() throws IOException {
        Files.writeString(folder.resolve("s.toml"), """
                method = "lagrange"
                degrees = [1, 2]
                exact = "x*y; 0"
                material = { lambda = 1, mu = 2 }
                meshes = { family = "triangular", levels = [1] }
                expect = { reproduced = true }
                expected_failures = { k1 = "It is quadratic." }
                """);
        Invocation run = verify(path("s.toml"));
        assertTrue(
                run.out().strip().endsWith("PASS: 1 passed, 1 failed as expected")
                        && !run.out().contains("'locking'"),
                run.out());

        Files.writeString(
                folder.resolve("all.toml"),
                Files.readString(folder.resolve("s.toml")).replace("{ k1 =", "{ study ="));
        assertEquals(0, verify(path("all.toml")).exitCode());
        assertEquals(1, verify(path("all.toml"), "--only=k1").exitCode());

        verify("--only=orders/mixed/2d/triangular/k1", "--baseline", path("b.json"), "--update-baseline");
        String recorded = Files.readString(folder.resolve("b.json"));
        Invocation update = verify(path("s.toml"), "--baseline", path("b.json"), "--update-baseline");
        assertEquals(2, update.exitCode());
        assertTrue(update.err().contains("holds cases of the catalogue"), update.err());
        assertEquals(recorded, Files.readString(folder.resolve("b.json")));
    }

    @Test
    void checksOfInsidesAreLeftOutUnlessTheyAreAllThatATagNames() {
        String method = "--method=" + Undeclared.class.getName();
        assertFalse(verify(method, "--list", "--only=2d").out().contains("operators/"));
        Invocation asked = verify(method, "--only=operators/commuting");
        assertEquals(3, asked.exitCode());
        assertTrue(asked.out().contains("2 not applicable"), asked.out());
    }

    @Test
    void underJunitADeclaredFailureIsSkippedWithItsNumbers() throws Throwable {
        List<String> skipped = new ArrayList<>();
        for (DynamicNode node : Verification.of(new Worse())
                .only(LOCKS, PASSES)
                .except("no-such-tag")
                .tests()
                .toList()) {
            for (DynamicNode test : node instanceof DynamicContainer family
                    ? family.getChildren().toList()
                    : List.of(node)) {
                try {
                    ((DynamicTest) test).getExecutable().execute();
                } catch (TestAbortedException skip) {
                    skipped.add(skip.getMessage());
                }
            }
        }
        assertEquals(3, skipped.size(), skipped::toString);
        assertTrue(
                skipped.get(0).contains("It <locks>.") && skipped.get(0).contains("must be at most 5"),
                skipped::toString);
        assertTrue(skipped.get(2).contains("under 'patch', but nothing fails"), skipped::toString);
    }

    private Invocation verify(String... options) {
        return hho(Stream.concat(Stream.of("verify", "--out", path("out")), Stream.of(options))
                .toArray(String[]::new));
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve("out").resolve(name));
    }

    private String path(String name) {
        return folder.resolve(name).toString();
    }
}
