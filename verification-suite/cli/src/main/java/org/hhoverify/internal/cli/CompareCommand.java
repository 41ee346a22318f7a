package org.hhoverify.internal.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.internal.compare.CaseResult;
import org.hhoverify.internal.compare.Plan;
import org.hhoverify.internal.compare.Runner;
import org.hhoverify.internal.compare.report.Report;
import org.hhoverify.internal.experiment.MethodRegistry;
import org.hhoverify.internal.registry.Methods;
import org.hhoverify.internal.result.Environment;
import org.hhoverify.reports.internal.text.Escape;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hho compare}. */
@Command(
        name = "compare",
        description = "Solves the same problems with several methods, and reports their errors and costs.",
        sortOptions = false)
final class CompareCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "STUDY.toml",
            description = "A case, or a list of cases (default: those of examples/compare).")
    private @Nullable Path study;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "Shuffles the order of the timings (default: ${DEFAULT-VALUE}).")
    private long seed = MethodUnderTest.DEFAULT_SEED;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: ${DEFAULT-VALUE}).")
    private Path folder = Path.of("hho-out", "compare");

    @Override
    public Integer call() {
        Instant start = Instant.now();
        long clock = System.nanoTime();
        MethodRegistry registry = Methods.runningIn(folder.resolve("solver"), log()::println);
        Plan plan = study == null ? Plan.bundled(registry) : Plan.read(study, registry);
        plan.cases().stream()
                .flatMap(c -> c.tracks().stream().flatMap(List::stream))
                .flatMap(setup -> Stream.concat(
                        setup.posed().warnings().stream(),
                        setup.body().notes().stream().map(note -> setup.mesh() + ": " + note)))
                .distinct()
                .forEach(note -> log().println("note: " + Escape.oneLine(note)));
        Outputs.requireWritable(folder);
        List<CaseResult> results = Runner.run(
                plan,
                seed,
                step -> log().printf(Locale.ROOT, "%4.0f s  %s%n", (System.nanoTime() - clock) * 1e-9, step));
        Report report = new Report(
                plan.title(),
                new Report.Provenance(
                        Environment.version(),
                        Environment.javaVersion(),
                        Environment.machine(),
                        seed,
                        command(),
                        start.truncatedTo(ChronoUnit.SECONDS).toString(),
                        (System.nanoTime() - clock) * 1e-9),
                results);
        report.write(folder);
        log().println("Report: " + folder.resolve("report").resolve("index.html"));
        report.lines().forEach(out()::println);
        return Outputs.exitCode(report.status());
    }

    private String command() {
        return Escape.shell(System.getProperty("hho.command", "hho")) + " compare --seed " + seed
                + (study == null
                        ? ""
                        : (study.toString().startsWith("-") ? " -- " : " ") + Escape.shell(study.toString()));
    }
}
