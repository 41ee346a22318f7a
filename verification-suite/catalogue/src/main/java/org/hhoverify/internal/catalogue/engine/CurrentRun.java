package org.hhoverify.internal.catalogue.engine;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hhoverify.internal.check.CheckDefinition;
import org.hhoverify.internal.check.Evidence;
import org.hhoverify.internal.check.Heading;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.internal.check.Profile;
import org.hhoverify.internal.experiment.Job;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.methods.Hho;
import org.jspecify.annotations.Nullable;

/**
 * Test engines build their own test objects, so the checks find here what they are wanted for.
 *
 * @param stated collects the checks as data; without it they are judged at once
 * @param outcome takes the outcome of a property; without it the engine is told
 */
public record CurrentRun(
        MethodUnderTest underTest,
        @Nullable List<CheckDefinition> stated,
        Function<Job, SolvedProblem> solutions,
        @Nullable Consumer<Consumer<Evidence>> outcome) {
    private static final ThreadLocal<@Nullable CurrentRun> CURRENT = new ThreadLocal<>();

    CurrentRun(MethodUnderTest underTest) {
        this(underTest, null, Job::solve, null);
    }

    /** That of this thread. Under a build tool there is none, and that means the checks of HHO. */
    public static CurrentRun get() {
        CurrentRun run = CURRENT.get();
        if (run != null) {
            return run;
        }
        Profile profile =
                Profile.valueOf(System.getProperty("hho.profile", "quick").toUpperCase(Locale.ROOT));
        long seed = Long.getLong("hho.seed", MethodUnderTest.DEFAULT_SEED);
        return new CurrentRun(
                new MethodUnderTest(Hho.WITH_DEFAULTS, profile, seed, !Boolean.getBoolean("hho.noShrinking")));
    }

    /** Under a build tool, {@code -Dhho.only=TAG,TAG} does what {@code --only} does. */
    static boolean isChosenByTheBuild(Heading check) {
        String tags = System.getProperty("hho.only", "");
        return CURRENT.get() != null || tags.isEmpty() || check.hasAny(List.of(tags.split(",")));
    }

    <T> T during(Supplier<T> work) {
        CurrentRun outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }
}
