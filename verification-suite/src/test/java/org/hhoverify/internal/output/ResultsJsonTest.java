package org.hhoverify.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.internal.result.Measurement;
import org.hhoverify.internal.result.RunResult;
import org.hhoverify.internal.result.SampleRuns;
import org.hhoverify.internal.result.Series;
import org.hhoverify.internal.result.Status;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsJsonTest {
    private static final Series SERIES = new Series(
            "strain",
            List.of(new Series.Level("grid:1", 0.5, 40, Double.NaN, false, -1)),
            2,
            1.75,
            Double.NaN,
            Double.POSITIVE_INFINITY,
            1e-12,
            Status.NOT_APPLICABLE,
            "None.");
    private static final CheckResult CHECK = new CheckResult(
            "orders/k1",
            "Theorem 16",
            "λ <holds>",
            Status.FAIL,
            "An error is NaN.",
            List.of(new Measurement("gap", Double.NEGATIVE_INFINITY, Measurement.Relation.AT_LEAST, 0.1, "Korn")),
            List.of(SERIES),
            List.of(
                    new Exhibit.Grid("Grid", List.of("a"), List.of(List.of("1", "2"), List.of())),
                    new Exhibit.Picture("Picture", "<svg/>"),
                    new Exhibit.Text("Text", "a\nb")),
            0.5);
    private static final RunResult RUN = SampleRuns.run(
            SampleRuns.info(-9007199254740993L, List.of("orders"), 1, 1, "verify", "--only", "orders"),
            List.of("orders/k1"),
            List.of(CHECK));

    @TempDir
    Path folder;

    private Path sample;

    @BeforeEach
    void copySample() throws IOException {
        sample = folder.resolve("sample.json");
        try (InputStream in = getClass().getResourceAsStream("results-version-1.json")) {
            Files.copy(in, sample);
        }
    }

    @Test
    void versionOneIsReadAndWrittenWithTheKeysThatItLacks() throws IOException {
        assertEquals(RUN, RunOutput.read(sample));
        RunOutput.write(RUN, folder);
        ObjectMapper json = new ObjectMapper();
        ObjectNode expected = (ObjectNode) json.readTree(sample.toFile());
        expected.put("version", 3).putArray("diagnosis");
        expected.putArray("untested");
        expected.get("checks").findParents("mesh").forEach(level -> ((ObjectNode) level).put("uncertainty", 0.0));
        expected.withObjectProperty("run").putArray("except");
        expected.withObjectProperty("run").putObject("expected_failures");
        assertEquals(expected, json.readTree(folder.resolve("results.json").toFile()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version": 1,     | "version": 4,       | version 4 is newer than version 3
            hho-results       | other               | not an hho-results file
            "status": "fail"  | "status": "fine"    | line 13: checks[0].status is missing, or its value is not valid
            "status": "fail"  | "status": 1         | checks[0].status is missing, or its value is not valid
            "status": "fail", | ''                  | checks[0].status is missing
            "bound": 0.1      | "bound": null       | checks[0].measurements[0].bound is null
            "bound": 0.1      | "bound": ""         | checks[0].measurements[0].bound is
            ["orders/k1"]     | [null]              | planned[0] is null
            "shard_index": 1  | "shard_index": 2    | run: there is no shard 2/1
            1970-01-01        | yesterday           | run.start is missing, or its value is not valid
            "seconds": 0.5    | "seconds": 0.5, "a" | not valid JSON
            """)
    void damageIsNamed(String sound, String damaged, String message) throws IOException {
        Files.writeString(sample, Files.readString(sample).replace(sound, damaged));
        String told = assertThrows(BadInputException.class, () -> RunOutput.read(sample))
                .getMessage();
        assertTrue(told.startsWith(sample.toString()) && told.contains(message), told);
    }
}
