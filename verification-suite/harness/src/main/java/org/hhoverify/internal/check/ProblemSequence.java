package org.hhoverify.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hhoverify.internal.experiment.MeasuredLevel;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.internal.result.Exhibit;

/**
 * The experiment loop: poses, solves and measures one problem after another, then judges them.
 *
 * @param problems each is posed when its turn comes
 * @param required how many are solved in any case; the rest are finer meshes, taken as the policy asks
 */
public record ProblemSequence(List<Supplier<PosedProblem>> problems, int required, ExtraLevelPolicy policy) {
    /** No level is added if it would have more unknowns than this, which keeps a run within a 4 GB heap. */
    private static final int MOST_UNKNOWNS_2D = 400_000;

    private static final int MOST_UNKNOWNS_3D = 120_000;

    /** The same for a command, which need not tell its unknowns, and whose files grow with the cells. */
    private static final int MOST_CELLS = 70_000;

    /** All of them are solved. */
    public static ProblemSequence of(List<PosedProblem> problems) {
        return new ProblemSequence(
                problems.stream()
                        .<Supplier<PosedProblem>>map(posed -> () -> posed)
                        .toList(),
                problems.size(),
                ExtraLevelPolicy.WHILE_INCONCLUSIVE);
    }

    /** The verdict is that of all the problems solved. Returns the last of them. */
    public SolvedProblem verify(MethodAtDegree experiment, Expectation expectation, Evidence evidence) {
        int order = Math.max(experiment.order(), (int) Math.ceil(expectation.strainOrder()));
        List<MeasuredLevel> levels = new ArrayList<>();
        experiment.announce(
                () -> problems.stream().limit(required).map(Supplier::get).toList());
        for (Supplier<PosedProblem> next : problems) {
            SolvedProblem solved = experiment.solve(next.get());
            MeasuredLevel level = MeasuredLevel.of(solved, order);
            levels.add(level);
            solved.instability().ifPresent(evidence::remark);
            boolean isLast = levels.size() == problems.size()
                    || (levels.size() >= required
                            && (isTooLargeToRefine(solved) || !wantsAnother(solved, levels, expectation)));
            solved.output().ifPresent(output -> {
                if (!output.log().isEmpty()) {
                    evidence.show(new Exhibit.Text("Log on " + level.mesh(), output.log()));
                }
                if (isLast) {
                    CommandOutputs.judge(solved, level, evidence);
                }
            });
            if (isLast) {
                expectation.judge(levels, evidence);
                return solved;
            }
        }
        throw new IllegalStateException("there is no problem to solve");
    }

    private boolean wantsAnother(SolvedProblem finest, List<MeasuredLevel> levels, Expectation expectation) {
        Evidence soFar = new Evidence();
        expectation.judge(levels, soFar);
        return policy.wantsAnother(soFar.status(), soFar.series(), nextUnknowns(finest));
    }

    private static long nextUnknowns(SolvedProblem finest) {
        return (long) finest.solution().unknowns() << finest.mesh().dimension();
    }

    private static boolean isTooLargeToRefine(SolvedProblem finest) {
        int d = finest.mesh().dimension();
        return nextUnknowns(finest) > (d == 2 ? MOST_UNKNOWNS_2D : MOST_UNKNOWNS_3D)
                || (finest.output().isPresent() && ((long) finest.mesh().cellCount() << d) > MOST_CELLS);
    }
}
