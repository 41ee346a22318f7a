package org.hhoverify.internal.toml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.mesh.internal.text.Text;
import org.hhoverify.reports.internal.io.AtomicFiles;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** Opens a TOML file of ours. Each may state its format as {@code version = 1}. */
public final class TomlFile {
    /** FILE.toml, or FILE.toml:VARIANT. */
    public static final Pattern WITH_VARIANT = Pattern.compile("(?is)(.*\\.toml)(?::([^/\\\\]+))?");

    private static final int VERSION = 1;
    private static final int MOST_BYTES = 1 << 20;

    private TomlFile() {}

    /** The top-level table. Its reader must {@linkplain TomlValue#allow allow} the key {@code version}. */
    public static TomlValue read(Path file) {
        TomlParseResult parsed = Toml.parse(Text.decode(bytes(file)));
        if (parsed.hasErrors()) {
            TomlParseError first = parsed.errors().get(0);
            throw new BadInputException(file + ":" + first.position().line() + ": not valid TOML at column "
                    + first.position().column() + ": " + first.getMessage());
        }
        TomlValue root = new TomlValue(file, 1, "", parsed);
        root.find("version").ifPresent(version -> {
            if (version.integer(1, Integer.MAX_VALUE) > VERSION) {
                throw version.error("this file is of a newer format; this release reads version " + VERSION);
            }
        });
        return root;
    }

    private static byte[] bytes(Path file) {
        try (InputStream input = Files.newInputStream(file)) {
            byte[] bytes = input.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new BadInputException(file + ": a TOML file may have 1 MB at most");
            }
            return bytes;
        } catch (IOException unreadable) {
            throw new BadInputException("cannot read " + file + ": " + AtomicFiles.cause(unreadable), unreadable);
        }
    }
}
