package org.hhoverify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hhoverify.internal.experiment.Answer;
import org.hhoverify.internal.experiment.Job;
import org.hhoverify.internal.experiment.SolvedProblem;

/** Submits each job of a run once, and keeps its outcome until the last check that wants it has had it. */
final class SharedSolves {
    private static final class Shared {
        final Job job;
        final Set<Heading> wantedBy = new LinkedHashSet<>();
        Supplier<SolvedProblem> outcome;

        Shared(Job job) {
            this.job = job;
            outcome = job::solve;
        }
    }

    private final Map<Job, Shared> open = new LinkedHashMap<>();

    SharedSolves(Map<Heading, CheckDefinition> checks) {
        checks.forEach((check, definition) -> definition
                .jobs()
                .forEach(job -> open.computeIfAbsent(job, Shared::new).wantedBy.add(check)));
        open.values().stream()
                .collect(Collectors.groupingBy(
                        shared -> shared.job.method().solver(), LinkedHashMap::new, Collectors.toList()))
                .forEach((solver, batch) -> {
                    Iterator<Supplier<Answer>> answers = solver.submit(
                                    batch.stream().map(shared -> shared.job).toList())
                            .iterator();
                    for (Shared shared : batch) {
                        Supplier<Answer> answer = answers.next();
                        shared.outcome = () -> shared.job.read(answer);
                    }
                });
    }

    /** A job that no check stated is a further round, and is solved now. */
    SolvedProblem take(Heading check, Job job, List<RunObserver> observers) {
        Shared shared = open.getOrDefault(job, new Shared(job));
        release(check, List.of(job));
        if (shared.job.obstacle().isEmpty()) {
            observers.forEach(
                    observer -> observer.asked(shared.job.posed(), job.method().degree()));
        }
        try {
            SolvedProblem solved = shared.outcome.get();
            if (!shared.wantedBy.isEmpty()) {
                double[] sample = sample(solved);
                shared.outcome = () -> isUnchanged(solved, sample) ? solved : shared.job.solve();
            }
            return solved;
        } catch (RuntimeException failure) {
            shared.outcome = () -> {
                throw failure;
            };
            throw failure;
        }
    }

    /** The check wants these jobs no more. Returns the checks that still do. */
    List<Heading> release(Heading check, List<Job> jobs) {
        List<Heading> others = new ArrayList<>();
        for (Job job : jobs) {
            open.computeIfPresent(job, (same, shared) -> {
                shared.wantedBy.remove(check);
                others.addAll(shared.wantedBy);
                return shared.wantedBy.isEmpty() ? null : shared;
            });
        }
        return others;
    }

    /** A method may keep its last solution in its own fields, where the next solve overwrites it. */
    private static boolean isUnchanged(SolvedProblem solved, double[] sample) {
        try {
            return Arrays.equals(sample, sample(solved));
        } catch (RuntimeException overwritten) {
            return false;
        }
    }

    private static double[] sample(SolvedProblem solved) {
        int cell = solved.mesh().cellCount() / 2;
        return solved.solution()
                .displacement(cell, solved.mesh().cellCentroid(cell))
                .clone();
    }
}
