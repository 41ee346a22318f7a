package org.hhoverify.internal.output;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.filter.FilteringParserDelegate;
import com.fasterxml.jackson.core.filter.JsonPointerBasedFilter;
import com.fasterxml.jackson.core.filter.TokenFilter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.reports.internal.io.AtomicFiles;

/** Strict JSON files that open with a {@code format} and a {@code version}. NaN and the infinities are strings. */
public final class VersionedJson {
    private VersionedJson() {}

    /** Keys are in snake case, and none may be missing, null, repeated or unknown. */
    public static JsonMapper.Builder mapper() {
        return JsonMapper.builder()
                .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
                .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    }

    /** For a format whose versions all have the same keys. */
    public static <T> T read(Path file, ObjectMapper mapper, String format, int version, Class<T> type) {
        return read(file, mapper, format, version, type, (root, own) -> {});
    }

    /**
     * A file that is unreadable, damaged, of another format or of a newer version is bad input.
     *
     * @param complete adds the keys that the file's version leaves out
     */
    public static <T> T read(
            Path file,
            ObjectMapper mapper,
            String format,
            int version,
            Class<T> type,
            ObjIntConsumer<ObjectNode> complete) {
        try {
            JsonNode root = mapper.readTree(Files.readAllBytes(file));
            int own = root.path("version").asInt();
            if (!root.path("format").asText().equals(format) || own < 1) {
                throw new BadInputException(
                        file + ": not an " + format + " file: it must state that format and a version");
            }
            if (own > version) {
                throw new BadInputException(file + ": version " + root.path("version") + " is newer than version "
                        + version + ", the last that this HHO Verify reads; upgrade HHO Verify");
            }
            complete.accept((ObjectNode) root, own);
            return mapper.treeToValue(root, type);
        } catch (JsonProcessingException damaged) {
            String fault = damaged instanceof JsonMappingException value
                            && !value.getPath().isEmpty()
                    ? line(file, mapper, value) + ": " + explain(value)
                    : ofSyntax(damaged);
            throw new BadInputException(file + fault, damaged);
        } catch (IOException unreadable) {
            throw new BadInputException("cannot read " + file + ": " + AtomicFiles.cause(unreadable), unreadable);
        }
    }

    private static String ofSyntax(JsonProcessingException damaged) {
        JsonLocation place = damaged.getLocation();
        return (place == null ? "" : ", line " + place.getLineNr()) + ": not valid JSON: "
                + damaged.getOriginalMessage().split(" \\(start marker| \\(for |\\R", 2)[0];
    }

    /** A tree knows no lines, so the damaged value is looked for in the file. */
    private static String line(Path file, ObjectMapper mapper, JsonMappingException damaged) {
        String pointer = damaged.getPath().stream()
                .map(step -> Objects.toString(step.getFieldName(), Integer.toString(step.getIndex())))
                .map(step -> "/" + step.replace("/", "~1"))
                .collect(Collectors.joining());
        TokenFilter filter = new JsonPointerBasedFilter(pointer);
        try (JsonParser parser = new FilteringParserDelegate(
                mapper.createParser(file.toFile()), filter, TokenFilter.Inclusion.ONLY_INCLUDE_ALL, false)) {
            return parser.nextToken() == null
                    ? ""
                    : ", line " + parser.currentTokenLocation().getLineNr();
        } catch (IOException unreadable) {
            return "";
        }
    }

    private static String explain(JsonMappingException damaged) {
        String key = damaged.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(Collectors.joining())
                .substring(1);
        if (damaged instanceof ValueInstantiationException && damaged.getCause() != null) {
            return key + ": " + damaged.getCause().getMessage();
        }
        if (damaged instanceof UnrecognizedPropertyException) {
            return key + " is not a known key";
        }
        return key + (damaged instanceof InvalidNullException ? " is null" : " is missing, or its value is not valid");
    }
}
