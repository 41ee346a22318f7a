package org.hhoverify.internal.experiment;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * What becomes of the jobs of a solver that exchanges files.
 *
 * @param folder holds the jobs; without one they go to a temporary folder
 * @param threads how many run at once, if the user chose
 * @param log is told of the progress
 */
public record JobSite(Use use, Optional<Path> folder, OptionalInt threads, Consumer<String> log) {
    /** Only to run its jobs must the solver be installed. */
    public enum Use {
        RUN,
        LIST,
        EXPORT,
        JUDGE
    }
}
