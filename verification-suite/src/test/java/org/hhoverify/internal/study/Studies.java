package org.hhoverify.internal.study;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.internal.check.Profile;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.experiment.Solver;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.registry.Methods;
import org.hhoverify.internal.result.CheckResult;

/** Runs studies as {@code hho verify} does, without the time that a report takes. */
public final class Studies {
    public static final Path EXAMPLES = Path.of("../examples/studies");

    static final Path SAMPLES = Path.of("src/test/resources/org/hhoverify/internal/study");

    private Studies() {}

    /** The text of a sample, with paths that hold from any folder. */
    static String sample(String name) throws IOException {
        String here = SAMPLES.toAbsolutePath().toString().replace('\\', '/');
        return Files.readString(SAMPLES.resolve(name))
                .replaceAll("\"([\\w-]+\\.msh)", "\"" + Matcher.quoteReplacement(here) + "/$1");
    }

    /** Why the study is bad input. */
    static String refusal(Path folder, String text) {
        return String.valueOf(
                assertThrows(BadInputException.class, () -> run(folder, text)).getMessage());
    }

    /** The one check of a study, saved as s.toml. */
    public static CheckResult run(Path folder, String text) throws IOException {
        return run(Files.writeString(folder.resolve("s.toml"), text), folder.resolve("work"), "")
                .get(0);
    }

    /** The checks whose ids have this ending. */
    public static List<CheckResult> run(Path file, Path workspace, String ending) {
        Study study = Study.read(file, false);
        MethodUnderTest underTest = new MethodUnderTest(
                study.method(Methods.runningIn(workspace, line -> {})).orElseGet(() -> named("hho")),
                Profile.QUICK,
                0,
                false);
        List<String> ids = study.checks(underTest).stream()
                .map(check -> check.heading().id())
                .filter(id -> id.endsWith(ending))
                .toList();
        study.prepare(underTest.solver(), Set.copyOf(ids));
        return study.results(underTest, ids::contains);
    }

    private static Solver named(String name) {
        return Methods.REGISTRY.named(name, MethodOptions.DEFAULTS);
    }
}
