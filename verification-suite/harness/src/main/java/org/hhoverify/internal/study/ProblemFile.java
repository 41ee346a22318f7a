package org.hhoverify.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.experiment.MethodRegistry;
import org.hhoverify.internal.experiment.Solver;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.toml.TomlFile;
import org.hhoverify.internal.toml.TomlValue;

/** A file for {@code hho solve}. A study will do too, given one mesh. */
public record ProblemFile(TomlValue root, ProblemDescription description) {
    private static final List<String> KEYS = Stream.concat(
                    Study.KEYS.stream(), Stream.of("mesh", "keep_cracks", "degree", "probe"))
            .toList();

    public static ProblemFile read(Path file) {
        TomlValue root = TomlFile.read(file).allow(KEYS);
        return new ProblemFile(root, ProblemReader.read(root));
    }

    public boolean keepsCracks() {
        return root.isSet("keep_cracks");
    }

    public MeshSource mesh(boolean keepCracks) {
        TomlValue mesh = root.find("mesh").orElseThrow(() -> root.error("give one 'mesh' in the file, or --mesh"));
        return MeshSource.of(mesh, keepCracks);
    }

    /** The {@code degree}, or else the first of a study's. */
    public Optional<Integer> degree() {
        return root.find("degree")
                .or(() -> root.all("degrees").stream().findFirst())
                .map(item -> item.integer(0, Integer.MAX_VALUE));
    }

    public Optional<Solver> method(MethodRegistry registry, MethodOptions options) {
        return root.find("solver")
                .map(table -> registry.described(table, k -> 0))
                .or(() ->
                        root.find("method").map(item -> item.within(() -> registry.named(item.nameOrFile(), options))));
    }

    /** Empty if there is none. */
    public double[] probe() {
        return root.numbers("probe", description.constants());
    }
}
