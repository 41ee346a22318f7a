package org.hhoverify.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.output.RunOutput;
import org.hhoverify.internal.result.RunResult;
import org.hhoverify.internal.result.Status;
import org.hhoverify.reports.internal.io.AtomicFiles;
import picocli.CommandLine;

/** How commands hand over their results. */
final class Outputs {
    private Outputs() {}

    /** Fails now, so that a long run is not lost to a mistyped folder. */
    static void requireWritable(Path folder) {
        try {
            Files.delete(Files.createTempFile(Files.createDirectories(folder), ".probe", ""));
        } catch (IOException unwritable) {
            throw new BadInputException("cannot write to " + folder + ": " + AtomicFiles.cause(unwritable), unwritable);
        }
    }

    /** Whether the place is this folder, or a file in it, under whatever name. */
    static boolean holds(Path folder, Path place) {
        try {
            return Files.isSameFile(
                    folder,
                    Files.isDirectory(place) ? place : place.toAbsolutePath().resolveSibling("."));
        } catch (IOException notThere) {
            return false;
        }
    }

    /** Writes the run's files, prints its verdicts, and returns its exit code. */
    static int present(RunResult run, Path folder, CommandLine command) {
        RunOutput.write(run, folder);
        command.getErr().println("Report: " + folder.resolve("report").resolve("index.html"));
        RunOutput.print(run, command.getOut());
        return exitCode(run.status());
    }

    static int exitCode(Status status) {
        return switch (status) {
            case PASS -> ExitCode.PASSED;
            case FAIL -> ExitCode.FAILED;
            case INCONCLUSIVE, NOT_APPLICABLE -> ExitCode.INCONCLUSIVE;
        };
    }
}
