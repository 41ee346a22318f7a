package org.hhoverify.internal.external;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hhoverify.internal.input.BadInputException;

/** Tells whether a solver is installed. One that is not has not been shown wrong, so that is bad input. */
final class Installation {
    private Installation() {}

    /**
     * Returns the last line that the solver's {@code version_command} prints, if it has one.
     *
     * @throws BadInputException if the program is missing or that command fails
     */
    static Optional<String> require(SolverDescription solver) {
        Command command = solver.command();
        // A program for each degree is looked for when a job needs it.
        if (!command.words().get(0).contains(Command.DEGREE)) {
            requireProgram(solver, command.line(0).get(0));
        }
        List<String> line = command.versionLine();
        if (line.isEmpty()) {
            return Optional.empty();
        }
        LogTail log = new LogTail();
        Optional<String> failure = TimedProcess.run(line, Path.of(command.here()), command.seconds(), log);
        if (failure.isPresent()) {
            throw missing(solver, "its version_command " + failure.get(), " " + log.quote());
        }
        return log.lastLine();
    }

    /** @throws BadInputException unless the program is an executable file, by its full path or on the PATH */
    private static void requireProgram(SolverDescription solver, String program) {
        Path path = Path.of(program);
        if (path.isAbsolute() ? !isExecutable(program) : path.getNameCount() == 1 && !isOnPath(program)) {
            throw missing(
                    solver, "there is no executable '" + program + "'" + (path.isAbsolute() ? "" : " on the PATH"), "");
        }
    }

    /** As {@link #requireProgram(SolverDescription, String)}, and a relative path starts from the job's folder. */
    static void requireProgram(SolverDescription solver, String program, Path folder) {
        boolean relative = Path.of(program).getNameCount() > 1;
        requireProgram(
                solver, relative ? folder.toAbsolutePath().resolve(program).toString() : program);
    }

    private static boolean isOnPath(String program) {
        String path = Objects.requireNonNullElse(System.getenv("PATH"), "/usr/bin:/bin");
        return Arrays.stream(path.split(File.pathSeparator, -1))
                .anyMatch(folder -> isExecutable(folder + File.separator + program));
    }

    private static boolean isExecutable(String file) {
        try {
            return Stream.of(file, File.separatorChar == '\\' ? file + ".exe" : file)
                    .map(Path::of)
                    .anyMatch(path -> Files.isRegularFile(path) && Files.isExecutable(path));
        } catch (InvalidPathException strayEntryOfPath) {
            return false;
        }
    }

    private static BadInputException missing(SolverDescription solver, String cause, String log) {
        List<String> packages = solver.command().packages();
        return new BadInputException("the solver " + solver.name() + " is not installed: " + cause + "."
                + (packages.isEmpty() ? "" : " On Debian: apt-get install " + String.join(" ", packages) + ".")
                + log);
    }
}
