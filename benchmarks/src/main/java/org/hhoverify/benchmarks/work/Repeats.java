package org.hhoverify.benchmarks.work;

import org.hhoverify.internal.input.BadInputException;
import picocli.CommandLine.Option;

/** The option {@code --repeats}. */
public final class Repeats {
    @Option(
            names = "--repeats",
            paramLabel = "N",
            description = "Take the median of N runs, after N more to warm up (default: ${DEFAULT-VALUE}).")
    private int count = 5;

    public int count() {
        if (count < 1 || count > 1000) {
            throw new BadInputException("--repeats must be from 1 to 1000, not " + count);
        }
        return count;
    }
}
