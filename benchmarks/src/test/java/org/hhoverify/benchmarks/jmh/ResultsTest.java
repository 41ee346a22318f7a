package org.hhoverify.benchmarks.jmh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hhoverify.internal.input.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsTest {
    private static final Results RUN = ComparisonTest.run(
            10, 1, new Measurement("first", 3, 12.5, 0.25, 800), new Measurement("second", 3, 7, 0.5, 0));

    @TempDir
    Path folder;

    @Test
    void readsWhatItWrote() throws IOException {
        RUN.write(folder.resolve("run.json"));
        assertEquals(RUN, Results.read(folder.resolve("run.json")));
    }

    @ParameterizedTest
    @CsvSource({
        "'\"version\" : 1', '\"version\" : 2', is newer",
        "hho-benchmarks, hho-results, not an hho-benchmarks file",
        "12.5, 0, first needs positive",
        "12.5, '\"NaN\"', first needs positive",
        "0.25, '\"Infinity\"', first needs positive",
        "'\"second\"', '\"first\"', listed twice",
    })
    void refusesADamagedFile(String good, String bad, String message) throws IOException {
        Path file = folder.resolve("run.json");
        RUN.write(file);
        Files.writeString(file, Files.readString(file).replace(good, bad));
        String said =
                assertThrows(BadInputException.class, () -> Results.read(file)).getMessage();
        assertTrue(said.contains(message), said);
    }
}
