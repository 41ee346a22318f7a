package org.hhoverify.internal.external;

import java.nio.file.Path;
import java.util.Optional;
import org.hhoverify.internal.experiment.Abilities;
import org.hhoverify.internal.toml.TomlFile;
import org.hhoverify.internal.toml.TomlValue;

/**
 * What a {@code SOLVER.toml} says, or the {@code [solver]} table of a study. Its keys are in docs/reference/solver-file.md.
 *
 * @param keepFiles whether the folders of jobs that went well are kept too
 * @param parallel whether several jobs may run at once
 */
record SolverDescription(
        String name, Command command, Format format, Abilities abilities, boolean keepFiles, boolean parallel) {
    /** A variant that is named here takes the place of the one that the file selects itself. */
    static SolverDescription read(Path file, Optional<String> variant) {
        return new SolverFile(TomlFile.read(file), variant, true).description();
    }

    static SolverDescription of(TomlValue table) {
        return new SolverFile(table, Optional.empty(), false).description();
    }
}
