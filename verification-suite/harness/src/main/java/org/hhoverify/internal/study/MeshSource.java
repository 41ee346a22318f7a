package org.hhoverify.internal.study;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hhoverify.internal.toml.TomlValue;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.io.Meshes;

/**
 * One mesh that a TOML file names. It is read or generated anew on each {@link #load()}.
 *
 * @param label the name in reports, which does not depend on the working folder
 */
public record MeshSource(TomlValue place, String label, Supplier<Mesh> mesh) {
    private static final Pattern FAMILY_AND_LEVEL = Pattern.compile("(\\w[\\w-]+):(\\d+)");

    /** {@code "family:level"}, or a file relative to the TOML file. */
    public static MeshSource of(TomlValue item, boolean keepCracks) {
        String text = item.text();
        if (FAMILY_AND_LEVEL.matcher(text).matches()) {
            return new MeshSource(item, text, () -> Meshes.load(text));
        }
        Path file = item.path();
        return new MeshSource(item, text, () -> Meshes.load(file.toString(), keepCracks));
    }

    static MeshSource ofFamily(TomlValue family, int level) {
        return new MeshSource(family, family.text() + ":" + level, () -> Meshes.family(family.text(), level));
    }

    /** The level below, or above if this is level 0. Empty for a file. */
    Optional<MeshSource> nextInFamily() {
        Matcher named = FAMILY_AND_LEVEL.matcher(label);
        if (!named.matches()) {
            return Optional.empty();
        }
        String next = named.group(1) + ":" + Math.abs(Integer.parseInt(named.group(2)) - 1);
        return Optional.of(new MeshSource(place, next, () -> Meshes.load(next)));
    }

    public Mesh load() {
        return place.within(mesh);
    }
}
