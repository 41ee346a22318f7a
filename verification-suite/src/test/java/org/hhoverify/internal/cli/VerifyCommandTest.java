package org.hhoverify.internal.cli;

import static org.hhoverify.internal.cli.Invocation.hho;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hhoverify.internal.baseline.Baseline;
import org.hhoverify.internal.output.RunOutput;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.internal.result.Status;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Method;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyCommandTest {
    @TempDir
    Path folder;

    /** A user's method that takes no mesh at all. */
    public static final class Abstaining implements Method {
        @Override
        public Solution solve(Problem problem, int degree) {
            throw new AssertionError("not to be asked");
        }

        @Override
        public boolean supports(Mesh mesh) {
            return false;
        }
    }

    private Invocation verify(String out, String... options) {
        return hho(
                Stream.concat(Stream.of("verify", "--out", folder.resolve(out).toString()), Stream.of(options))
                        .toArray(String[]::new));
    }

    private List<CheckResult> checks(String out) {
        return RunOutput.read(folder.resolve(out)).checks();
    }

    private List<List<Object>> findings(String out) {
        return checks(out).stream()
                .sorted(Comparator.comparing(CheckResult::id))
                .map(check -> List.<Object>of(check.id(), check.status(), check.measurements(), check.series()))
                .toList();
    }

    @Test
    void shardsTogetherEqualOneRun() {
        String only = "--only=operators/commuting,singular/corner/2d/lshape/k1,laws/formula/3d";
        assertEquals(0, verify("whole", only).exitCode());
        assertEquals(0, verify("1", only, "--shard", "1/2").exitCode());
        assertEquals(0, verify("2", only, "--shard", "2/2").exitCode());

        Invocation merged = hho(
                "report",
                folder.resolve("1").toString(),
                folder.resolve("2").toString(),
                "--out",
                folder.resolve("merged").toString());

        assertEquals(0, merged.exitCode(), merged.err());
        assertEquals(9, checks("whole").size());
        assertEquals(findings("whole"), findings("merged"));
    }

    @Test
    void aRefutedPropertyShrinksIsDrawnAndReplays() {
        Invocation run =
                verify("out", "--defect", "hanging-node-ignored", "--only", "operators/commuting/2d", "--seed", "5");

        assertEquals(1, run.exitCode());
        assertTrue(
                run.out().contains("hho verify --defect hanging-node-ignored --only operators/commuting/2d --seed 5"),
                run.out());
        List<Exhibit> exhibits = checks("out").get(0).exhibits();
        assertTrue(((Exhibit.Picture) exhibits.get(0)).svg().contains("<svg"));
        String simplest =
                "degree=1, shape=HANGING_NODES, corners=[0, 0, 0], thinness=0, scale=0, distance=0, turn=0, salt=0";
        assertTrue(
                ((Exhibit.Text) exhibits.get(1)).text().contains(simplest),
                exhibits.get(1).toString());
    }

    @Test
    void theBaselineCatchesAWorseConstantThatTheOrdersLetThrough() {
        String[] options = {
            "--only",
            "orders/mixed/2d/triangular/k1",
            "--baseline",
            folder.resolve("baseline.json").toString()
        };
        Function<String, String[]> with =
                option -> Stream.concat(Stream.of(options), Stream.of(option)).toArray(String[]::new);
        assertEquals(0, verify("out", with.apply("--update-baseline")).exitCode());
        assertEquals("", RunOutput.read(folder.resolve("out")).info().baseline());

        assertEquals(
                1, verify("out", with.apply("--defect=gamma-grows-with-lambda")).exitCode());

        Map<String, CheckResult> byFamily =
                checks("out").stream().collect(Collectors.toMap(CheckResult::family, check -> check));
        assertEquals(
                Baseline.read(folder.resolve("baseline.json")).digest(),
                RunOutput.read(folder.resolve("out")).info().baseline());
        assertEquals(Status.PASS, byFamily.get("orders").status());
        assertEquals(Status.FAIL, byFamily.get("baseline").status());
        assertTrue(
                byFamily.get("baseline").reason().contains("constant"),
                byFamily.get("baseline").reason());
    }

    @Test
    void aRunInWhichNoCheckAppliesIsNoPass() {
        Invocation run = verify("out", "--method", Abstaining.class.getName());

        assertEquals(3, run.exitCode(), run.out());
        assertEquals(
                Set.of(Status.NOT_APPLICABLE),
                checks("out").stream().map(CheckResult::status).collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --only=orders,lokcing | lokcing selects no check
                    --except=lokcing | --except lokcing selects no check
                    --shard=3/2 | --shard takes I/N
                    --defect=none | there is no defect 'none'
                    --method=java.lang.String | does not implement
                    --method=fem | there is no method 'fem'
                    --update-baseline | needs --baseline
                    --baseline=missing.json | missing.json
                    """)
    void badInputIsNamedBeforeAnyCheckRuns(String option, String message) {
        Invocation run = verify("out", option);

        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains(message), run.err());
        assertFalse(Files.exists(folder.resolve("out")));
    }
}
