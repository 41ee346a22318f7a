package org.hhoverify.internal.external;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hhoverify.internal.input.BadInputException;

/** Runs a solver's command on job folders. It keeps no state, so threads may run different folders at once. */
final class Launcher {
    private Launcher() {}

    /**
     * Runs the jobs one after another, or in one start if the solver takes batches. Each folder gets the log and any
     * failure, which {@link Exchange#read} reports; so one job's failure costs no other its result.
     *
     * @throws BadInputException if the program is missing
     */
    static void run(SolverDescription solver, List<Path> folders) throws IOException {
        // A broken batch does not tell which of its jobs broke it, or which results are whole.
        if (solver.command().batch() && folders.size() > 1 && start(solver, folders)) {
            return;
        }
        for (Path folder : folders) {
            start(solver, List.of(folder));
        }
    }

    /** Returns whether the command ended well. */
    private static boolean start(SolverDescription solver, List<Path> folders) throws IOException {
        Path first = folders.get(0);
        List<String> line = new ArrayList<>(solver.command().line(degree(first)));
        Installation.requireProgram(solver, line.get(0), first);
        for (Path folder : folders) {
            // What an earlier run left must not pass for this one's.
            for (String file : JobFiles.results()) {
                Files.deleteIfExists(folder.resolve(file));
            }
            if (solver.command().batch()) {
                line.add(folder.toAbsolutePath().toString());
            }
        }
        LogTail log = new LogTail();
        Optional<String> failure = Thread.currentThread().isInterrupted()
                ? Optional.of("was interrupted")
                : TimedProcess.run(line, first, solver.command().seconds() * folders.size(), log);
        for (Path folder : folders) {
            Files.writeString(folder.resolve(JobFiles.LOG), log.text());
            if (failure.isPresent()) {
                Files.writeString(folder.resolve(JobFiles.FAILURE), failure.get());
            }
        }
        return failure.isEmpty();
    }

    /** It is among the first keys, so the mesh is not read. */
    private static int degree(Path folder) throws IOException {
        Path file = folder.resolve(JobFiles.PROBLEM);
        try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
            while (json.nextToken() != null) {
                if ("degree".equals(json.currentName())) {
                    return json.nextIntValue(0);
                }
            }
        }
        throw new BadInputException(file + " states no degree, so it is not a job");
    }
}
