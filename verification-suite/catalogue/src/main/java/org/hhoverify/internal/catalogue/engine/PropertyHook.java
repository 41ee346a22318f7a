package org.hhoverify.internal.catalogue.engine;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.AroundTryHook;
import net.jqwik.api.lifecycle.FalsifiedSample;
import net.jqwik.api.lifecycle.LifecycleContext;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.lifecycle.SkipExecutionHook;
import net.jqwik.api.lifecycle.TryExecutionResult;
import net.jqwik.api.lifecycle.TryExecutor;
import net.jqwik.api.lifecycle.TryLifecycleContext;
import org.hhoverify.internal.check.Evidence;
import org.hhoverify.internal.check.Heading;
import org.hhoverify.internal.check.Run;
import org.hhoverify.internal.experiment.NotApplicable;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.internal.result.Status;

/** Runs a jqwik property as one check of the current run: seeded by it, and reported once, with its shrunk sample. */
public final class PropertyHook implements SkipExecutionHook, AroundPropertyHook, AroundTryHook {
    @Override
    public SkipResult shouldBeSkipped(LifecycleContext context) {
        return context instanceof PropertyLifecycleContext property && !CurrentRun.isChosenByTheBuild(heading(property))
                ? SkipResult.skip("not selected")
                : SkipResult.doNotSkip();
    }

    private static Heading heading(PropertyLifecycleContext context) {
        PropertyChecks checks = (PropertyChecks) context.testInstance();
        return Engines.heading(context.targetMethod(), List.of(checks.variant()), checks.underTest);
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        PropertyChecks checks = (PropertyChecks) context.testInstance();
        Heading heading = heading(context);
        context.attributes()
                .setSeed(Long.toString(checks.underTest.random(heading.id()).nextLong()));
        context.attributes().setTries(checks.tries());
        context.attributes().setAfterFailure(AfterFailureMode.RANDOM_SEED);
        CurrentRun run = CurrentRun.get();
        // Shrinking makes up inputs from earlier outcomes, which the jobs of a costly solver must not depend on.
        boolean shrinks = run.stated() == null
                && checks.underTest.shrinking()
                && !checks.underTest.abilities().costly();
        context.attributes().setShrinking(shrinks ? ShrinkingMode.FULL : ShrinkingMode.OFF);
        PropertyExecutionResult outcome = property.execute();
        if (run.outcome() != null) {
            run.outcome().accept(evidence -> record(outcome, checks, evidence));
        } else {
            Outcomes.signal(Run.alone(heading, evidence -> record(outcome, checks, evidence)), checks.underTest.seed());
        }
        return outcome;
    }

    private static void record(PropertyExecutionResult outcome, PropertyChecks checks, Evidence evidence) {
        if (outcome.status() == PropertyExecutionResult.Status.SUCCESSFUL) {
            int tried = outcome.countChecks() - checks.declined.size();
            if (tried == 0) {
                evidence.interruptedBy(checks.declined.get(0));
                return;
            }
            evidence.absorb(checks.passed);
            evidence.show(new Exhibit.Text("Tries", "The values are the worst of " + tried + " random inputs."));
            return;
        }
        Optional<FalsifiedSample> sample =
                outcome.shrunkSample().<FalsifiedSample>map(shrunk -> shrunk).or(outcome::originalSample);
        if (sample.isPresent()) {
            Object input = sample.get().parameters().get(0);
            evidence.absorb(checks.failed.getOrDefault(input, new Evidence()));
            ((PropertyChecks.RandomInput) input).exhibits().forEach(evidence::show);
        }
        Throwable thrown = outcome.throwable().orElseGet(() -> new AssertionError("the property did not hold"));
        if (!(thrown instanceof Refuted) || evidence.status() != Status.FAIL) {
            evidence.interruptedBy(thrown);
        }
    }

    @Override
    public TryExecutionResult aroundTry(TryLifecycleContext context, TryExecutor aTry, List<Object> parameters) {
        PropertyChecks checks = (PropertyChecks) context.testInstance();
        checks.evidence = new Evidence();
        TryExecutionResult result = aTry.execute(parameters);
        if (result.throwable().orElse(null) instanceof NotApplicable declined) {
            checks.declined.add(declined);
            return TryExecutionResult.satisfied();
        }
        if (result.isSatisfied() && (CurrentRun.get().stated() != null || checks.evidence.status() != Status.FAIL)) {
            checks.passed.absorb(checks.evidence);
            return result;
        }
        checks.failed.put(parameters.get(0), checks.evidence);
        return result.isSatisfied() ? TryExecutionResult.falsified(new Refuted()) : result;
    }

    /** A try whose measurements are out of bounds. */
    private static final class Refuted extends AssertionError {
        private static final long serialVersionUID = 1L;
    }
}
