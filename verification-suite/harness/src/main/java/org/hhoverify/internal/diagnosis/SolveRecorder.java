package org.hhoverify.internal.diagnosis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hhoverify.internal.check.Evidence;
import org.hhoverify.internal.check.RunObserver;
import org.hhoverify.internal.experiment.MeasuredLevel;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.experiment.Solver;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.internal.result.Cause;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Diagnosis;
import org.hhoverify.internal.result.Measurement;
import org.hhoverify.internal.result.Status;
import org.hhoverify.internal.result.Untested;
import org.jspecify.annotations.Nullable;

/** Watches the solves and the checks of one run, and then tells why it failed and what it left out. */
public final class SolveRecorder implements RunObserver {
    /** Checks that are alike in all this would get the same probes. */
    private record Kind(
            Status status,
            int dimension,
            int degree,
            String law,
            boolean mayLock,
            boolean keepsItsClaims,
            boolean onlyOutputs) {}

    private record Asked(PosedProblem posed, int degree, double ratio) {}

    private final Solver solver;
    private final Coverage coverage;
    private final Map<Kind, Suspect> suspects = new LinkedHashMap<>();
    private final FailedChecks failedChecks = new FailedChecks();
    private Map<Measurement, Cause> wrongOutputs = Map.of();
    private boolean anyFailed;
    private boolean anySolved;

    /** Of the current check's problems, the last with the largest λ/μ: its finest mesh, or the end of its sweep. */
    private @Nullable Asked hardest;

    private @Nullable SolvedProblem hardestSolved;

    public SolveRecorder(Solver solver) {
        this.solver = solver;
        coverage = new Coverage(solver.abilities());
    }

    @Override
    public synchronized void asked(PosedProblem posed, int degree) {
        quietly(() -> {
            double ratio = Lame.atRest(posed, 0).ratio();
            // A law that varies in space has another ratio on each mesh.
            if (hardest == null || Math.max(ratio, 1) >= hardest.ratio() / 2) {
                hardest = new Asked(posed, degree, ratio);
                hardestSolved = null;
            }
        });
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // equality would compare every cell
    public synchronized void solved(SolvedProblem solved) {
        anySolved = true;
        if (hardest != null && hardest.posed() == solved.posed()) {
            hardestSolved = solved;
        }
        quietly(() -> coverage.add(solved));
    }

    @Override
    public synchronized void measured(Evidence evidence) {
        wrongOutputs = evidence.wrongOutputs();
    }

    /** A failure that was expected needs no explanation. */
    @Override
    public synchronized void checked(CheckResult check) {
        coverage.endCheck(check.status());
        anyFailed |= check.verdict() == Status.FAIL;
        failedChecks.add(check, wrongOutputs);
        Asked asked = hardest;
        // Probes in such units would blame whatever an absolute threshold happens to spoil.
        if (asked != null && check.verdict().isProblem() && !FailedChecks.isOfScale(check)) {
            quietly(() -> suspect(check, asked));
        }
        hardest = null;
        hardestSolved = null;
        wrongOutputs = Map.of();
    }

    public synchronized List<Untested> untested() {
        return coverage.untested();
    }

    /** Gives the solver further problems, unless every check passed. */
    public synchronized List<Diagnosis> diagnose() {
        // Each job of a costly solver that hangs costs its whole time limit.
        boolean isDead = !anySolved && solver.abilities().costly();
        List<Diagnosis> byTheChecks = failedChecks.causes();
        if (!isDead && !(suspects.isEmpty() && byTheChecks.isEmpty())) {
            return Diagnostician.of(suspects.values(), byTheChecks);
        }
        String why = isDead
                ? "No job gave a displacement, so the solver was not probed; the checks say how the jobs ended."
                : "The checks that failed solve no problem that a probe could take after; their own reasons say what is wrong.";
        return anyFailed ? List.of(new Diagnosis(Cause.UNKNOWN, why)) : List.of();
    }

    private void suspect(CheckResult check, Asked asked) {
        PosedProblem posed = asked.posed();
        MethodAtDegree method = new MethodAtDegree(solver, asked.degree());
        Optional<SolvedProblem> solved = Optional.ofNullable(hardestSolved);
        Sample sample = new Sample(posed, solved.map(SolvedProblem::solution));
        Suspect suspect = new Suspect(check, wrongOutputs, method, posed, sample, Optional.empty());
        Kind kind = new Kind(
                check.status(),
                posed.mesh().dimension(),
                asked.degree(),
                posed.material(0).name(),
                asked.ratio() >= SmoothProbes.LEAST_LOCKING_RATIO,
                suspect.keepsItsClaims(),
                suspect.failsOnlyInOutputs());
        if (suspects.putIfAbsent(kind, suspect) == null && posed.hasExact()) {
            Optional<MeasuredLevel> level = solved.map(own -> MeasuredLevel.of(own, method.order()));
            suspects.put(kind, new Suspect(check, wrongOutputs, method, posed, sample, level));
        }
    }

    /** Watching must not change a verdict. What cannot be evaluated closes no gap, and makes no suspect. */
    private static void quietly(Runnable watching) {
        try {
            watching.run();
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError unreadable) {
            // The check meets the same fault when it measures, and reports it.
        }
    }
}
