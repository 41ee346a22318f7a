package org.hhoverify.internal.reliability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables of docs/results/reliability.md are the regression baseline of the judge's error rates. */
final class PublishedRates {
    /** In percentage points. The series are seeded, so a figure moves only if a rule does, or round-off tips a case. */
    private static final double NEAR = 0.25;

    private PublishedRates() {}

    /** Compares the shares that pass and fail in each list of verdicts with a row in the section of this heading. */
    static void assertRow(String heading, String name, List<List<String>> verdicts) throws IOException {
        double[] found = verdicts.stream()
                .flatMapToDouble(all -> Stream.of("pass", "fail")
                        .mapToDouble(verdict -> 100.0
                                * all.stream().filter(verdict::equalsIgnoreCase).count()
                                / all.size()))
                .toArray();
        String start = "| " + name + " | ";
        String row = Arrays.stream(found)
                .mapToObj(share -> String.format(Locale.ROOT, "%.1f", share))
                .collect(Collectors.joining(" | ", start, " |"));
        double[] published = Files.readAllLines(Path.of("../docs/results/reliability.md")).stream()
                .dropWhile(line -> !line.equals("## " + heading))
                .filter(line -> line.startsWith(start))
                .limit(1)
                .flatMap(line -> Stream.of(line.substring(start.length()).split("\\|")))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertArrayEquals(published, found, NEAR, "measured: " + row);
    }
}
