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
public final class ProblemFile {
    private static final List<String> KEYS = List.of("mesh", "keep_cracks", "degree", "probe");

    private final TomlValue root;
    private final ProblemDescription description;

    private ProblemFile(TomlValue root) {
        this.root = root.allow(ProblemReader.keysAnd(
                Stream.concat(KEYS.stream(), Study.KEYS.stream()).toArray(String[]::new)));
        description = ProblemReader.read(root);
    }

    public static ProblemFile read(Path file) {
        return new ProblemFile(TomlFile.read(file));
    }

    public ProblemDescription description() {
        return description;
    }

    public boolean keepsCracks() {
        return root.find("keep_cracks").map(TomlValue::flag).orElse(false);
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
        return root.all("probe").stream()
                .mapToDouble(item -> item.number(description.constants()))
                .toArray();
    }
}
