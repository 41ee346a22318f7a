package org.hhoverify.internal.check;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hhoverify.internal.experiment.Job;
import org.hhoverify.internal.experiment.SolvedProblem;

/**
 * A check as data.
 *
 * @param jobs the problems that it needs in any case; none for a check of a method's insides
 * @param expectation reads their solutions, asks for further ones if it wants them, and records what it finds
 */
public record CheckDefinition(List<Job> jobs, BiConsumer<Function<Job, SolvedProblem>, Evidence> expectation) {
    public static CheckDefinition withoutJobs(Consumer<Evidence> measure) {
        return new CheckDefinition(List.of(), (solutions, evidence) -> measure.accept(evidence));
    }
}
