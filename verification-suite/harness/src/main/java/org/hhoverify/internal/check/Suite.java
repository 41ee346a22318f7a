package org.hhoverify.internal.check;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.hhoverify.internal.result.CheckResult;

/** A set of checks: the catalogue, or a study. */
public interface Suite {
    /**
     * A check by name.
     *
     * @param concernsSolver false if it needs what the solver does not offer, such as the operators of HHO
     * @param definition is made only for a check that is to run
     */
    record Entry(Heading heading, boolean concernsSolver, Supplier<CheckDefinition> definition) {}

    /** Nothing is solved. */
    List<Entry> checks(MethodUnderTest underTest);

    default boolean isCatalogue() {
        return true;
    }

    /** Those that the suite declares, beside the solver's own. */
    default Map<String, String> expectedFailures() {
        return Map.of();
    }

    /** Runs the checks whose ids are accepted, and expects no failure. */
    default List<CheckResult> results(MethodUnderTest underTest, Predicate<String> selects, RunObserver... observers) {
        List<Entry> selected = checks(underTest).stream()
                .filter(check -> selects.test(check.heading().id()))
                .toList();
        return new Run(selected, Map.of(), List.of(observers)).perform(id -> true);
    }
}
