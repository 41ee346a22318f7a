package org.hhoverify.internal.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.hhoverify.internal.experiment.Job;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.result.CheckResult;

/** Some checks, whose jobs have been submitted. */
public final class Run {
    private final Map<Heading, CheckDefinition> due = new LinkedHashMap<>();
    private final Map<String, String> expectedFailures;
    private final List<RunObserver> observers;
    private final SharedSolves solves;

    /** Bad input that only a solve brings to light. That is no fault of the solver, so it ends the run. */
    public static final class LateBadInput extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public LateBadInput(String message) {
            super(message);
        }
    }

    Run(List<Suite.Entry> checks, Map<String, String> expectedFailures, List<RunObserver> observers) {
        this.expectedFailures = expectedFailures;
        this.observers = observers;
        checks.forEach(check -> due.put(check.heading(), define(check)));
        solves = new SharedSolves(due);
    }

    /** Performs the checks whose ids are accepted, each only once. Those that share a job follow one another. */
    public List<CheckResult> perform(Predicate<String> accepts) {
        List<CheckResult> results = new ArrayList<>();
        Deque<Heading> queue = new ArrayDeque<>(due.keySet());
        while (!queue.isEmpty()) {
            Heading check = queue.pop();
            CheckDefinition definition = accepts.test(check.id()) ? due.remove(check) : null;
            if (definition != null) {
                results.add(perform(check, definition));
                solves.release(check, definition.jobs()).forEach(queue::push);
            }
        }
        return results;
    }

    private CheckResult perform(Heading check, CheckDefinition definition) {
        observers.forEach(observer -> observer.started(check));
        Body body = evidence -> {
            definition.expectation().accept(job -> solve(check, job), evidence);
            observers.forEach(observer -> observer.measured(evidence));
        };
        CheckResult result = alone(check, body).expecting(expectedFailures);
        observers.forEach(observer -> observer.checked(result));
        return result;
    }

    private SolvedProblem solve(Heading check, Job asked) {
        SolvedProblem solved = solves.take(check, asked, observers);
        observers.forEach(observer -> observer.solved(solved));
        return solved;
    }

    /** Performs a check that belongs to no run. Whatever it throws is part of the result, but for lack of memory. */
    public static CheckResult alone(Heading heading, Body body) {
        long start = System.nanoTime();
        Evidence evidence = new Evidence();
        try {
            body.measure(evidence);
        } catch (LateBadInput late) {
            throw new BadInputException(String.valueOf(late.getMessage()), late);
        } catch (Throwable thrown) {
            evidence.interruptedBy(thrown);
        }
        return evidence.result(heading, (System.nanoTime() - start) * 1e-9);
    }

    private static CheckDefinition define(Suite.Entry check) {
        try {
            return check.definition().get();
        } catch (RuntimeException | AssertionError | LinkageError thrown) {
            return CheckDefinition.withoutJobs(evidence -> evidence.interruptedBy(thrown));
        }
    }

    /** The work of a check. */
    @FunctionalInterface
    public interface Body {
        void measure(Evidence evidence) throws Throwable;
    }
}
