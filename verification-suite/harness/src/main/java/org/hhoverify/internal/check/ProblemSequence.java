package org.hhoverify.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hhoverify.internal.experiment.Job;
import org.hhoverify.internal.experiment.MeasuredLevel;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.MissingResult;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.problem.ProblemOnMesh;
import org.hhoverify.internal.result.Exhibit;

/**
 * Problems that are solved and measured one after another, and then judged together.
 *
 * @param required how many are solved in any case; the rest are finer meshes, taken as the policy asks
 */
public record ProblemSequence(List<Supplier<ProblemOnMesh>> problems, int required, ExtraLevelPolicy policy) {
    /** No level is added if it would have more unknowns than this, which keeps a run within a 4 GB heap. */
    private static final int MOST_UNKNOWNS_2D = 400_000;

    private static final int MOST_UNKNOWNS_3D = 120_000;
    /** The same for a costly solver, which need not tell its unknowns, and whose files grow with the cells. */
    private static final int MOST_CELLS = 70_000;

    /** All of them are solved. */
    public static ProblemSequence of(List<ProblemOnMesh> problems) {
        return new ProblemSequence(
                problems.stream()
                        .<Supplier<ProblemOnMesh>>map(problem -> () -> problem)
                        .toList(),
                problems.size(),
                ExtraLevelPolicy.WHILE_INCONCLUSIVE);
    }

    public CheckDefinition check(MethodAtDegree method, Expectation expectation) {
        return check(method, expectation, finest -> {});
    }

    /** The verdict is that of all the problems solved. The last of them is handed on. */
    public CheckDefinition check(MethodAtDegree method, Expectation expectation, Consumer<SolvedProblem> withTheLast) {
        IntFunction<Job> atLevel = n -> method.job(problems.get(n).get());
        List<Job> jobs = IntStream.range(0, required).mapToObj(atLevel).toList();
        int order = Math.max(method.order(), (int) Math.ceil(expectation.strainOrder()));
        return new CheckDefinition(jobs, (solutions, evidence) -> {
            List<MeasuredLevel> levels = new ArrayList<>();
            FailedOrders failedOrders = new FailedOrders();
            for (int n = 0; n < problems.size(); n++) {
                SolvedProblem solved = n < required
                        ? solutions.apply(jobs.get(n))
                        : further(solutions, atLevel.apply(n), evidence).orElse(null);
                if (solved == null) {
                    break;
                }
                levels.add(MeasuredLevel.of(solved, order));
                annotate(solved, evidence);
                failedOrders.add(solved);
                // Any of these may be the last, and none is kept in memory while the next is solved.
                if (n + 1 >= required) {
                    ReportedOutputs.judge(solved, levels.get(n), evidence);
                    if (n + 1 == problems.size() || !wantsAnother(solved, levels, expectation)) {
                        withTheLast.accept(solved);
                        break;
                    }
                }
            }
            ToleranceRule.judge(expectation, levels, evidence);
            failedOrders.show(evidence);
        });
    }

    /** A level beyond those that a check stated. Exported jobs have none, and then the levels at hand must decide. */
    public static Optional<SolvedProblem> further(Function<Job, SolvedProblem> solutions, Job job, Evidence evidence) {
        try {
            return Optional.of(solutions.apply(job));
        } catch (MissingResult notExported) {
            evidence.remark("A finer mesh was wanted, but is not among the exported jobs.");
            return Optional.empty();
        }
    }

    private static void annotate(SolvedProblem solved, Evidence evidence) {
        solved.instability().ifPresent(evidence::remark);
        solved.answer().remarks().forEach(evidence::remark);
        if (!solved.answer().log().isEmpty()) {
            evidence.show(new Exhibit.Text(
                    "Log on " + solved.posed().meshName(), solved.answer().log()));
        }
    }

    /** The next level has 2^d times the cells and the unknowns. */
    private boolean wantsAnother(SolvedProblem finest, List<MeasuredLevel> levels, Expectation expectation) {
        int d = finest.mesh().dimension();
        long unknowns = (long) finest.solution().unknowns() << d;
        if (unknowns > (d == 2 ? MOST_UNKNOWNS_2D : MOST_UNKNOWNS_3D)
                || (finest.method().solver().abilities().costly()
                        && ((long) finest.mesh().cellCount() << d) > MOST_CELLS)) {
            return false;
        }
        Evidence soFar = new Evidence();
        expectation.judge(ToleranceRule.asIfExact(levels), soFar);
        return policy.wantsAnother(soFar.status(), soFar.series(), unknowns);
    }
}
