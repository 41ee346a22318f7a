package org.hhoverify.internal.baseline;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hhoverify.internal.output.VersionedJson;
import org.hhoverify.reports.internal.text.NaturalOrder;

/**
 * A baseline as JSON with one level a line, so that a diff shows just the levels that moved.
 *
 * @param release that which last recorded a whole run here, or began the file
 * @param cases the checks that have series
 * @param expectedFailures for each check under a declaration, its measurements that are out of bounds
 */
record BaselineFile(
        String format,
        int version,
        String release,
        String method,
        String profile,
        Map<String, List<Recorded>> cases,
        Map<String, Map<String, Double>> expectedFailures) {
    private static final String FORMAT = "hho-baseline";
    private static final int VERSION = 3;
    private static final Separators SPACED =
            Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    private static final ObjectMapper PLAIN = VersionedJson.mapper().build();

    private static final class LevelOnOneLine extends JsonSerializer<Recorded.Level> {
        @Override
        public void serialize(Recorded.Level level, JsonGenerator out, SerializerProvider provider) throws IOException {
            DefaultPrettyPrinter line = new DefaultPrettyPrinter(
                            SPACED.withObjectEntrySpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(DefaultPrettyPrinter.NopIndenter.instance);
            out.writeRawValue(PLAIN.writer(line).writeValueAsString(level));
        }
    }

    static BaselineFile read(Path file) {
        return VersionedJson.read(file, PLAIN, FORMAT, VERSION, BaselineFile.class, (root, version) -> {
            if (version < 2) {
                // Only that release wrote version 1.
                root.put("release", "0.1.0");
            }
            if (version < 3) {
                root.put("version", VERSION).putObject("expected_failures");
            }
        });
    }

    /** With no case yet. Its maps keep their keys in order, and may be filled. */
    static BaselineFile empty(String release, String method, String profile) {
        Comparator<String> order = NaturalOrder.OF_TEXT;
        return new BaselineFile(FORMAT, VERSION, release, method, profile, new TreeMap<>(order), new TreeMap<>(order));
    }

    String text() {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        PrettyPrinter layout =
                new DefaultPrettyPrinter(SPACED).withObjectIndenter(indenter).withArrayIndenter(indenter);
        SimpleModule levels = new SimpleModule().addSerializer(Recorded.Level.class, new LevelOnOneLine());
        ObjectMapper mapper = VersionedJson.mapper().addModule(levels).build();
        try {
            return mapper.writer(layout).writeValueAsString(this) + "\n";
        } catch (JsonProcessingException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
