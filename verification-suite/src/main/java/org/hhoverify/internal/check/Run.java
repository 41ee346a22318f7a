package org.hhoverify.internal.check;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hhoverify.internal.methods.HybridMethod;
import org.hhoverify.internal.methods.MethodOptions;
import org.hhoverify.internal.result.CheckResult;
import org.jspecify.annotations.Nullable;

/**
 * One pass over some checks. Test engines build their own test objects, so the checks find the run through
 * {@link #current()}.
 *
 * @param selects is asked once for each check, by id, whether it is to run
 */
public record Run(Subject subject, Predicate<String> selects, Consumer<CheckResult> results) {
    private static final ThreadLocal<@Nullable Run> CURRENT = new ThreadLocal<>();

    /** The run in progress on this thread. Under a build tool there is none, and that means all checks of HHO. */
    public static Run current() {
        Run run = CURRENT.get();
        if (run != null) {
            return run;
        }
        Profile profile =
                Profile.valueOf(System.getProperty("hho.profile", "quick").toUpperCase(Locale.ROOT));
        long seed = Long.getLong("hho.seed", Subject.DEFAULT_SEED);
        return new Run(
                new Subject(new HybridMethod("hho", MethodOptions.DEFAULTS), profile, seed, true),
                id -> true,
                result -> {});
    }

    /** Makes this the current run for the length of some work. */
    void during(Runnable work) {
        Run outer = CURRENT.get();
        CURRENT.set(this);
        try {
            work.run();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** Runs a check, if it is selected, and records its result. Whatever the check throws is part of the result. */
    public Optional<CheckResult> perform(Heading heading, Body body) {
        if (!selects.test(heading.id())) {
            return Optional.empty();
        }
        long start = System.nanoTime();
        Evidence evidence = new Evidence();
        try {
            body.measure(evidence);
        } catch (Throwable thrown) {
            evidence.interruptedBy(thrown);
        }
        CheckResult result = evidence.result(heading, (System.nanoTime() - start) * 1e-9);
        results.accept(result);
        return Optional.of(result);
    }

    /** The work of a check. */
    @FunctionalInterface
    public interface Body {
        void measure(Evidence evidence) throws Throwable;
    }
}
