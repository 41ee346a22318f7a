package org.hhoverify.benchmarks.jmh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.hhoverify.benchmarks.BenchMain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** What {@code hho-bench} of a release wrote and accepted. */
@ParameterizedClass
@ValueSource(strings = {"0.1.0", "0.2.0"})
class ReleaseTest {
    private final Path fixtures;

    ReleaseTest(String release) throws URISyntaxException {
        fixtures = Path.of(ReleaseTest.class.getResource("release-" + release).toURI());
    }

    @Test
    void storedBenchmarksOpenWhole(@TempDir Path folder) throws IOException {
        Path old = fixtures.resolve("benchmarks.json");
        Path now = folder.resolve("benchmarks.json");
        Results.read(old).write(now);
        ObjectMapper mapper = new ObjectMapper();
        assertEquals(mapper.readTree(old.toFile()), mapper.readTree(now.toFile()));
    }

    @Test
    void storedBenchmarksStillHaveTrialsToBeComparedWith() {
        Results stored = Results.read(fixtures.resolve("benchmarks.json"));
        List<String> ids = stored.benchmarks().stream().map(Measurement::id).toList();
        assertEquals(Plan.SHORT.label(), stored.mode());
        assertFalse(ids.isEmpty());
        assertTrue(Plan.SHORT.trials().stream().map(Trial::id).toList().containsAll(ids), ids::toString);
    }

    @Test
    void everyCommandKeepsItsFlags() throws IOException {
        for (String name : List.of("jmh", "peers", "scaling")) {
            CommandLine command =
                    new CommandLine(BenchMain.class).getSubcommands().get(name);
            List<String> flags = Pattern.compile("--[\\w-]+")
                    .matcher(Files.readString(fixtures.resolve(name + ".txt")))
                    .results()
                    .map(MatchResult::group)
                    .toList();
            assertFalse(flags.isEmpty());
            flags.forEach(
                    flag -> assertTrue(command.getCommandSpec().optionsMap().containsKey(flag), name + " " + flag));
        }
    }
}
