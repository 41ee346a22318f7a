package org.hhoverify.internal.external;

import java.util.List;
import java.util.stream.Stream;

/** The names of the files in a job's folder that several steps share. */
final class JobFiles {
    static final String PROBLEM = "problem.json";
    static final String POINTS = "points.txt";
    static final String DISPLACEMENT = "displacement.txt";

    /** The end of what the command printed. */
    static final String LOG = "hho-log.txt";

    /** Why the command's run does not count, in words that complete "the solver ...". */
    static final String FAILURE = "hho-failure.txt";

    /** The solver that a job was exported for. */
    static final String RECORD = "hho-job.json";
    /** What the solver's version_command printed where the job ran. */
    static final String VERSION = "hho-version.txt";
    /** Is there from the start of an exported job's run to its end. */
    static final String UNFINISHED = "hho-unfinished.txt";

    private JobFiles() {}

    /** The files that a run of the job can leave. */
    static List<String> results() {
        return Stream.concat(
                        Stream.of(DISPLACEMENT, LOG, FAILURE, VERSION, UNFINISHED),
                        Format.OUTPUTS.stream().map(Format::file))
                .toList();
    }
}
