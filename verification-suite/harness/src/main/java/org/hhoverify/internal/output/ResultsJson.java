package org.hhoverify.internal.output;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.hhoverify.internal.result.Cause;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Diagnosis;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.internal.result.RunInfo;
import org.hhoverify.internal.result.RunResult;
import org.hhoverify.internal.result.Status;
import org.hhoverify.internal.result.Untested;
import org.hhoverify.reports.internal.io.AtomicFiles;

/** {@code results.json}: the whole of a run. Its keys are the components of the result records. */
final class ResultsJson {
    static final String NAME = "results.json";

    private static final String FORMAT = "hho-results";
    private static final int VERSION = 3;
    private static final ObjectMapper MAPPER = VersionedJson.mapper()
            .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .addMixIn(Exhibit.class, ExhibitKinds.class)
            .addMixIn(CheckResult.class, KeysThatSeldomApply.class)
            .addModule(new SimpleModule()
                    .addSerializer(Cause.class, ToStringSerializer.instance)
                    .addDeserializer(Cause.class, new CauseReader())
                    .addSerializer(Instant.class, ToStringSerializer.instance)
                    .addDeserializer(Instant.class, new InstantReader()))
            .build();

    /** The verdict is for other programs; reading works it out again from the checks. */
    record Document(
            String format,
            int version,
            Status verdict,
            List<Diagnosis> diagnosis,
            List<Untested> untested,
            RunInfo run,
            List<String> planned,
            List<CheckResult> checks) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Exhibit.Grid.class, name = "grid"),
        @JsonSubTypes.Type(value = Exhibit.Picture.class, name = "picture"),
        @JsonSubTypes.Type(value = Exhibit.Text.class, name = "text")
    })
    private interface ExhibitKinds {}

    interface KeysThatSeldomApply {
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        String topic();

        @JsonInclude(JsonInclude.Include.NON_DEFAULT)
        boolean unfinished();

        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        String expectedFailure();
    }

    private static final class InstantReader extends JsonDeserializer<Instant> {
        @Override
        public Instant deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return Instant.parse(parser.getText());
        }
    }

    private static final class CauseReader extends JsonDeserializer<Cause> {
        @Override
        public Cause deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            String word = parser.getText();
            return Stream.of(Cause.values())
                    .filter(cause -> cause.toString().equals(word))
                    .findFirst()
                    .orElseThrow(() -> context.weirdStringException(word, Cause.class, "no such cause"));
        }
    }

    private ResultsJson() {}

    static void write(RunResult run, Path file) throws IOException {
        Document document = new Document(
                FORMAT,
                VERSION,
                run.status(),
                run.diagnosis(),
                run.untested(),
                run.info(),
                run.planned(),
                run.checks());
        AtomicFiles.write(file, out -> {
            MAPPER.writerWithDefaultPrettyPrinter().writeValue(out, document);
            out.write('\n');
        });
    }

    static RunResult read(Path file) {
        Document document = VersionedJson.read(file, MAPPER, FORMAT, VERSION, Document.class, ResultsJson::complete);
        return new RunResult(
                document.run(), document.planned(), document.checks(), document.diagnosis(), document.untested());
    }

    private static void complete(ObjectNode root, int version) {
        if (version < 2) {
            root.putArray("diagnosis");
            root.putArray("untested");
        }
        if (version < 3 && root.get("run") instanceof ObjectNode run) {
            run.putArray("except");
            run.putObject("expected_failures");
        }
        for (JsonNode entry : root.path("checks")) {
            if (entry instanceof ObjectNode check) {
                check.putIfAbsent("topic", check.textNode(""));
                check.putIfAbsent("unfinished", check.booleanNode(false));
                check.putIfAbsent("expected_failure", check.textNode(""));
                check.path("series")
                        .findParents("mesh")
                        .forEach(level -> ((ObjectNode) level).putIfAbsent("uncertainty", check.numberNode(0)));
            }
        }
    }
}
