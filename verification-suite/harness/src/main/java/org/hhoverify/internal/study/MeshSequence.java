package org.hhoverify.internal.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hhoverify.internal.toml.TomlValue;

/**
 * Meshes of one body, from coarse to fine.
 *
 * @param name a segment of an id, unique in its file
 */
public record MeshSequence(String name, List<MeshSource> levels) {
    private static final int HIGHEST_LEVEL = 30;

    /** A mesh next to one of these: the coarser, if there is one. That of a family need not be listed. */
    public Optional<MeshSource> neighbour(MeshSource level) {
        int index = levels.indexOf(level);
        return level.nextInFamily()
                .or(() -> levels.stream().skip(Math.abs(index - 1)).findFirst());
    }

    /** Reads {@code [meshes]} or {@code [[meshes]]}: each has {@code family} and {@code levels}, or {@code files}. */
    public static List<MeshSequence> read(TomlValue root, boolean keepCracks) {
        List<MeshSequence> sequences = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (TomlValue table : root.get("meshes").list()) {
            table.allow("name", "family", "levels", "files", "keep_cracks");
            table.exclude("files", "family", "levels");
            table.exclude("family", "keep_cracks");
            for (MeshSequence sequence : table.has("files") ? List.of(ofFiles(table, keepCracks)) : ofFamilies(table)) {
                if (!names.add(sequence.name)) {
                    throw table.error("two sequences are called '" + sequence.name + "'; give each its own 'name'");
                }
                sequences.add(sequence);
            }
        }
        return List.copyOf(sequences);
    }

    private static MeshSequence ofFiles(TomlValue table, boolean keepCracks) {
        boolean keep = keepCracks || table.isSet("keep_cracks");
        return new MeshSequence(
                table.find("name").map(MeshSequence::segment).orElse("files"),
                table.all("files").stream()
                        .map(file -> MeshSource.of(file, keep))
                        .toList());
    }

    private static List<MeshSequence> ofFamilies(TomlValue table) {
        if (!table.has("family")) {
            throw table.error("give 'family' and 'levels', or 'files'");
        }
        List<TomlValue> levels = table.get("levels").list();
        return table.all("family").stream()
                .map(family -> new MeshSequence(
                        segment(table.find("name").orElse(family)),
                        levels.stream()
                                .map(level -> MeshSource.ofFamily(family, level.integer(0, HIGHEST_LEVEL)))
                                .toList()))
                .toList();
    }

    /** A name that can stand in an id, and so after {@code --only}. */
    static String segment(TomlValue name) {
        if (!name.text().matches("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]{0,63}")) {
            throw name.error("a name has up to 64 letters, digits, '.', '_' and '-', unlike \"" + name.text() + "\"");
        }
        return name.text();
    }
}
