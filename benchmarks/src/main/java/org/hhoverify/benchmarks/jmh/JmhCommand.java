package org.hhoverify.benchmarks.jmh;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.hhoverify.benchmarks.work.Machine;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.reports.internal.io.AtomicFiles;
import org.hhoverify.reports.internal.table.Table;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code hho-bench jmh}. */
@Command(name = "jmh", description = "Times each stage of a solve with JMH, and writes a report.", sortOptions = false)
public final class JmhCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(names = "--short", description = "One shape in each dimension, and shorter iterations.")
    private boolean brief;

    @Option(
            names = "--only",
            paramLabel = "PATTERN",
            description = "Only benchmarks whose id, such as tangent/2d/voronoi/k2, holds this regular expression.")
    private Pattern only = Pattern.compile("");

    @Option(names = "--against", paramLabel = "STORED.json", description = "Compare with an earlier run's results.")
    private @Nullable Path against;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: ${DEFAULT-VALUE}).")
    private Path folder = Path.of("hho-out", "benchmarks");

    @Override
    public Integer call() throws InterruptedException {
        Plan plan = brief ? Plan.SHORT : Plan.FULL;
        List<Trial> trials = selected(plan);
        Results stored = against == null ? null : stored(against, plan);
        Instant start = Instant.now();
        try {
            Files.delete(Files.createTempFile(Files.createDirectories(folder), ".probe", ""));
            Results results = run(plan, trials);
            Comparison comparison = stored == null ? null : Comparison.of(results, stored);
            print(results, trials, comparison);
            write(results);
            Page.of(results, trials, comparison, start).write(folder);
            spec.commandLine()
                    .getErr()
                    .println("Report: " + folder.resolve("report").resolve("index.html"));
            return comparison == null ? 0 : comparison.exitCode();
        } catch (IOException unwritable) {
            throw new BadInputException("cannot write to " + folder + ": " + AtomicFiles.cause(unwritable), unwritable);
        } catch (RunnerException failed) {
            spec.commandLine().getErr().println("hho: JMH failed: " + reason(failed));
            return 1;
        }
    }

    private List<Trial> selected(Plan plan) {
        List<Trial> trials = plan.trials().stream()
                .filter(trial -> only.matcher(trial.id()).find())
                .toList();
        if (trials.isEmpty()) {
            throw new BadInputException("--only " + only + " selects no benchmark of the " + plan.label()
                    + " mode; ids look like " + plan.trials().get(0).id());
        }
        return trials;
    }

    private static Results stored(Path file, Plan plan) {
        Results stored = Results.read(file);
        if (!stored.mode().equals(plan.label())) {
            throw new BadInputException(file + ": a " + stored.mode() + " run cannot be compared with a " + plan.label()
                    + " one, since their warm-ups differ");
        }
        return stored;
    }

    private Results run(Plan plan, List<Trial> trials) throws RunnerException, InterruptedException {
        PrintWriter progress = spec.commandLine().getErr();
        String machine = Machine.describe();
        progress.println("calibration");
        Measurement calibration = plan.calibrate();
        List<Measurement> measurements = new ArrayList<>();
        for (Trial trial : trials) {
            progress.println((measurements.size() + 1) + "/" + trials.size() + " " + trial.id());
            measurements.add(plan.measure(trial));
        }
        return Results.of(plan, machine, calibration, measurements);
    }

    /** Never over the stored run: a regression would be its own reference the next time. */
    private void write(Results results) throws IOException {
        Path file = folder.resolve("benchmarks.json");
        if (against != null && Files.exists(file) && Files.isSameFile(file, against)) {
            file = folder.resolve("benchmarks-new.json");
        }
        results.write(file);
        spec.commandLine().getErr().println("Results: " + file);
    }

    private void print(Results results, List<Trial> trials, @Nullable Comparison comparison) {
        PrintWriter out = spec.commandLine().getOut();
        out.println(results.machine() + ". " + Tables.calibration(results));
        List<Table> tables = new ArrayList<>(Tables.overview(results, trials));
        if (comparison != null) {
            tables.add(Tables.of(comparison));
        }
        tables.forEach(table -> out.print("\n" + table.title() + ":\n\n" + table.markdown()));
        out.flush();
    }

    /** JMH hands a benchmark's own exception back as a suppressed one of the cause. */
    private static Throwable reason(Throwable failure) {
        Throwable inner = failure.getSuppressed().length > 0 ? failure.getSuppressed()[0] : failure.getCause();
        return inner == null ? failure : reason(inner);
    }
}
