package org.hhoverify.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.hhoverify.internal.experiment.Job;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.MissingResult;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.problem.ProblemOnMesh;
import org.hhoverify.internal.result.Status;
import org.hhoverify.mesh.io.Meshes;
import org.hhoverify.method.Method;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class RunTest {
    /** Its solution is the translation by λ, which it keeps in a field of its own if it is told to. */
    private static final class Counting implements Method {
        final boolean overwrites;
        int solves;
        double[] last = {0, 0};

        Counting(boolean overwrites) {
            this.overwrites = overwrites;
        }

        @Override
        public Solution solve(Problem problem, int degree) {
            solves++;
            double[] own = {problem.law(0).tangent(new double[2], new double[3])[1], 0};
            if (own[0] == 0) {
                throw new IllegalStateException("boom");
            }
            last = own;
            return new Solution() {
                @Override
                public double[] displacement(int cell, double[] x) {
                    return overwrites ? last : own;
                }

                @Override
                public double[][] strain(int cell, double[] x) {
                    return new double[2][2];
                }

                @Override
                public int unknowns() {
                    return 0;
                }

                @Override
                public OptionalDouble reportedEnergy() {
                    return OptionalDouble.of(1e9);
                }
            };
        }
    }

    @Test
    void aProblemThatTwoChecksShareIsSolvedOnceAndTheyFollowEachOther() {
        Counting method = new Counting(false);
        assertEquals(List.of("a PASS", "c PASS", "b PASS"), run(method, List.of(1, 2), List.of(3), List.of(4, 1)));
        assertEquals(4, method.solves);
    }

    @Test
    void aSharedCrashFailsBoth() {
        Counting method = new Counting(false);
        assertEquals(List.of("a FAIL", "c FAIL", "b PASS"), run(method, List.of(0), List.of(3), List.of(0)));
        assertEquals(2, method.solves);
    }

    @Test
    void aSolutionThatWasOverwrittenIsNotShared() {
        assertEquals(
                List.of("a PASS", "c PASS", "b PASS"),
                run(new Counting(true), List.of(1, 2), List.of(3), List.of(4, 1)));
    }

    @Test
    void aWrongOutputFailsThoughTheFinerMeshWasNotExported() {
        ProblemDescription problem = ProblemDescription.manufactured(Material.named("linear", 1, 1), "x; 0");
        ProblemOnMesh grid = problem.at("grid", Meshes.load("cartesian:0"));
        ProblemOnMesh finer = problem.at("finer", Meshes.load("cartesian:1"));
        CheckDefinition check = new ProblemSequence(
                        List.of(() -> grid, () -> finer), 1, ExtraLevelPolicy.WHILE_INCONCLUSIVE)
                .check(
                        new MethodAtDegree(new Counting(false), 1),
                        (levels, found) -> found.leaveOpen("Too few levels."));
        Function<Job, SolvedProblem> exported = job -> {
            if (!check.jobs().contains(job)) {
                throw new MissingResult("Not exported.");
            }
            return job.solve();
        };
        Evidence evidence = new Evidence();

        check.expectation().accept(exported, evidence);

        assertEquals(Status.FAIL, evidence.status());
        assertTrue(evidence.reason().contains("returned energy"), evidence.reason());
        assertTrue(evidence.reason().contains("A finer mesh was wanted"), evidence.reason());
    }

    @Test
    void problemsDifferInTheirRegions() {
        ProblemDescription problem = ProblemDescription.manufactured(Material.named("linear", 1, 1), "x; 0");
        IntFunction<ProblemOnMesh> withCell =
                cell -> problem.at("grid", Meshes.load("cartesian:0").withCellRegion("a", c -> c == cell));
        assertEquals(withCell.apply(0), withCell.apply(0));
        assertNotEquals(withCell.apply(0), withCell.apply(1));
    }

    @Test
    @Timeout(60)
    void aLongCheckSaysThatItIsRunning() throws InterruptedException {
        StringWriter log = new StringWriter();
        Heading check = new Heading("slow/one", "", "");
        Progress progress = new Progress(new PrintWriter(log), 1, 1);
        progress.started(check);
        while (log.toString()
                        .lines()
                        .filter(line -> line.endsWith("slow/one  still running"))
                        .count()
                < 2) {
            Thread.sleep(1);
        }
        progress.checked(Run.alone(check, evidence -> {}));
        assertTrue(log.toString().strip().endsWith("slow/one  FAIL"), log::toString);
    }

    /** Three checks, with a problem for each λ. */
    private static List<String> run(Method method, List<Integer> a, List<Integer> b, List<Integer> c) {
        Suite suite =
                underTest -> List.of(check("a", a, underTest), check("b", b, underTest), check("c", c, underTest));
        return suite.results(new MethodUnderTest(method, Profile.QUICK, 0, false), id -> true).stream()
                .map(result -> result.id() + " " + result.status())
                .toList();
    }

    private static Suite.Entry check(String id, List<Integer> lambdas, MethodUnderTest underTest) {
        List<Job> jobs = lambdas.stream()
                .map(lambda -> ProblemDescription.manufactured(Material.named("linear", lambda, 1), "x; 0")
                        .at("grid", Meshes.load("cartesian:0")))
                .map(underTest.at(1)::job)
                .toList();
        return new Suite.Entry(
                new Heading(id, "", ""),
                true,
                () -> new CheckDefinition(jobs, (solutions, evidence) -> {
                    for (int i = 0; i < jobs.size(); i++) {
                        double found = solutions.apply(jobs.get(i)).solution().displacement(0, new double[2])[0];
                        evidence.atMost("distance from its own solution", Math.abs(found - lambdas.get(i)), 0, "");
                    }
                }));
    }
}
