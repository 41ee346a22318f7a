package org.hhoverify.internal.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hhoverify.internal.cli.Invocation;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** How often {@code hho rates} passes and fails seeded series that are printed to a table. */
@EnabledIfSystemProperty(named = "hho.slow", matches = "true", disabledReason = "it judges 120,000 series")
class TableRatesTest {
    private static final int SERIES = 2_000;
    private static final String NO_FLOOR = "--expect p --floor 0";

    @TempDir
    Path folder;

    record Kind(String name, String options, UnaryOperator<SyntheticSeries> shape) {
        Kind(String name, UnaryOperator<SyntheticSeries> shape) {
            this(name, NO_FLOOR, shape);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** The judge's rules were chosen with these in view. */
    static List<Kind> designed() {
        return List.of(
                new Kind("Right order, no noise", s -> s),
                new Kind("Right order, 1% noise", s -> s.noise(0.01)),
                new Kind("Right order, 5% noise", s -> s.noise(0.05)),
                new Kind("Right order, higher-order term", SyntheticSeries::higherTerm),
                new Kind(
                        "Right order, higher-order term, 2% noise",
                        s -> s.higherTerm().noise(0.02)),
                new Kind("Right order, floor of 1e-16 to 1e-12", "--expect p", s -> s.downTo(-16, -12, s.order)),
                new Kind(
                        "One order short, higher-order term, 5% noise",
                        s -> s.shortBy(1).higherTerm().noise(0.05)),
                new Kind("Half an order short, no noise", s -> s.shortBy(0.5)),
                new Kind("Half an order short, 5% noise", s -> s.shortBy(0.5).noise(0.05)),
                new Kind(
                        "Half an order short, higher-order term, 2% noise",
                        s -> s.shortBy(0.5).higherTerm().noise(0.02)),
                new Kind(
                        "Half an order short, floor of 1e-16 to 1e-12",
                        "--expect p",
                        s -> s.downTo(-16, -12, s.order - 0.5)),
                new Kind("Stall at 1e-10 to 1e-4", "--expect p", s -> s.downTo(-10, -4, s.order)),
                new Kind(
                        "Defect, 50% to 99%, higher-order term, 2% noise",
                        s -> s.higherTerm().defect(0.5, 0.99).noise(0.02)),
                new Kind("Defect, 20% to 50%", s -> s.defect(0.2, 0.5)),
                new Kind(
                        "Defect, 20% to 50%, higher-order term, 2% noise",
                        s -> s.higherTerm().defect(0.2, 0.5).noise(0.02)),
                new Kind("Defect, 5% to 20%", s -> s.defect(0.05, 0.2)));
    }

    /** These were made after the rules. */
    static List<Kind> others() {
        return List.of(
                new Kind("Right order, slow start", SyntheticSeries::slowStart),
                new Kind("Right order, zigzag", SyntheticSeries::zigzag),
                new Kind(
                        "Right order, higher-order term, 2 digits",
                        s -> s.higherTerm().printedTo(2)),
                new Kind("Right order, 3 digits", s -> s.printedTo(3)),
                new Kind("One order short, slow start", s -> s.shortBy(1).slowStart()),
                new Kind("Half an order short, zigzag", s -> s.shortBy(0.5).zigzag()),
                new Kind("Half an order short, 2 digits", s -> s.shortBy(0.5).printedTo(2)),
                new Kind("Defect, 30% to 60%, added in squares", s -> s.defect(0.3, 0.6, Math::hypot)),
                new Kind("Defect, 20% to 50%, 2 digits", s -> s.defect(0.2, 0.5).printedTo(2)),
                new Kind("One level is broken", s -> s.higherTerm().brokenLevel()),
                new Kind(
                        "Values converge, 4 digits",
                        "--richardson",
                        s -> s.asValues((h, e) -> e).printedTo(4)),
                new Kind(
                        "Values converge, 0.01% noise",
                        "--richardson", s -> s.asValues((h, e) -> e).noise(1e-4)),
                new Kind(
                        "Values grow like log(1/h), 4 digits",
                        "--richardson",
                        s -> s.asValues((h, e) -> Math.log(h)).printedTo(4)),
                new Kind(
                        "Values grow like log(1/h), beside a term h",
                        "--richardson",
                        s -> s.asValues((h, e) -> Math.log(h) + h / 2)));
    }

    @ParameterizedTest
    @MethodSource({"designed", "others"})
    void verdictsAreAsPublished(Kind kind) throws IOException {
        PublishedRates.assertRow("A table", kind.name, List.of(verdicts(kind, 3, 3), verdicts(kind, 4, 6)));
    }

    private List<String> verdicts(Kind kind, int fewestLevels, int mostLevels) throws IOException {
        Random random = new Random(2017);
        List<String> verdicts = new ArrayList<>();
        // A table has a limit on its cells.
        while (verdicts.size() < SERIES) {
            StringBuilder table = new StringBuilder("id,p,h,error\n");
            for (int id = 0; id < SERIES / 4; id++) {
                int levels = random.nextInt(fewestLevels, mostLevels + 1);
                table.append(
                        kind.shape.apply(new SyntheticSeries(random, levels)).rows(id));
            }
            Path file = Files.writeString(folder.resolve("table.csv"), table);
            Stream<String> options = Stream.of((kind.options + " --by id,p --json").split(" "));
            Invocation run = Invocation.hho(
                    Stream.concat(Stream.of("rates", file.toString()), options).toArray(String[]::new));
            assertEquals(SERIES / 4, run.json().path("series").size(), run.err());
            run.json()
                    .get("series")
                    .forEach(series -> verdicts.add(series.get("verdict").asText()));
        }
        return verdicts;
    }
}
