package org.hhoverify.internal.external;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.reports.internal.io.AtomicFiles;

/** The adapters of examples/adapters, which the jar carries. */
final class Adapters {
    static final List<String> NAMES = List.of("calculix", "fenicsx", "freefem", "getfem");

    private static final String DESCRIPTION = "SOLVER.toml";

    private Adapters() {}

    /** The adapter of a name such as {@code getfem} or {@code calculix:C3D8I}, unpacked under a folder; empty if there is none. */
    static Optional<SolverDescription> named(String name, Supplier<Path> parent) {
        String[] parts = name.split(":", 2);
        if (!NAMES.contains(parts[0])) {
            return Optional.empty();
        }
        Path folder = parent.get().resolve(parts[0]);
        unpack(parts[0], folder);
        return Optional.of(SolverDescription.read(
                folder.resolve(DESCRIPTION), Arrays.stream(parts).skip(1).findFirst()));
    }

    /** Each file appears at once, since another run may be using it. */
    private static void unpack(String adapter, Path folder) {
        List<String> files = adapter.equals("freefem")
                ? List.of(DESCRIPTION, "solve.py", "solve.edp")
                : List.of(DESCRIPTION, "solve.py");
        for (String file : files) {
            String resource = "/org/hhoverify/adapters/" + adapter + "/" + file;
            try (InputStream bundled = Objects.requireNonNull(Adapters.class.getResourceAsStream(resource), resource)) {
                AtomicFiles.write(Files.createDirectories(folder).resolve(file), bundled::transferTo);
            } catch (IOException failure) {
                throw new BadInputException(
                        "cannot unpack the adapter into " + folder + ": " + AtomicFiles.cause(failure), failure);
            }
        }
    }
}
