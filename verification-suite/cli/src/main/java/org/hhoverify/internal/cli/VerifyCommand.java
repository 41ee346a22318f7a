package org.hhoverify.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.hhoverify.internal.baseline.Baseline;
import org.hhoverify.internal.check.Progress;
import org.hhoverify.internal.check.RunPlan;
import org.hhoverify.internal.check.Selection;
import org.hhoverify.internal.defect.Defect;
import org.hhoverify.internal.diagnosis.SolveRecorder;
import org.hhoverify.internal.experiment.JobSite;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.experiment.Solver;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.output.RunOutput;
import org.hhoverify.internal.registry.Methods;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Diagnosis;
import org.hhoverify.internal.result.Environment;
import org.hhoverify.internal.result.RunInfo;
import org.hhoverify.internal.result.RunResult;
import org.hhoverify.internal.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hho verify}. */
@Command(
        name = "verify",
        description = "Runs the catalogue of checks or a study, prints the verdicts and writes the report.",
        sortOptions = false)
final class VerifyCommand extends Subcommand {
    @Mixin
    private SuiteOptions options = new SuiteOptions();

    @Option(names = "--list", description = "Print the ids of the selected checks, and run none.")
    private boolean list;

    @Option(
            names = "--defect",
            paramLabel = "NAME",
            description = "Verify HHO with a seeded defect; see 'hho defects'.")
    private @Nullable String defect;

    @Option(
            names = "--results",
            paramLabel = "DIR",
            description = "Judge the jobs that 'hho export' wrote there, and run none.")
    private @Nullable Path results;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "How many jobs of an external solver run at once (default: one for each processor).")
    private @Nullable Integer jobs;

    @Option(names = "--update-baseline", description = "Write this run to the baseline instead of comparing.")
    private boolean updateBaseline;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Run the I-th of N shares; merge them with 'hho report'.")
    private String shard = "1/1";

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: ${DEFAULT-VALUE}).")
    private Path out = Path.of(RunOutput.DEFAULT_FOLDER);

    @Override
    public Integer call() {
        if (!list) {
            RunOutput.clear(out);
        }
        Path baseline = options.baseline;
        if (updateBaseline && (baseline == null || defect != null)) {
            throw new BadInputException("--update-baseline needs --baseline FILE, and takes no --defect");
        }
        Selection selection = Selection.of(options.only, options.except, shard);
        if (jobs != null && (jobs < 1 || jobs > 1024)) {
            throw new BadInputException("--jobs must be from 1 to 1024, not " + jobs);
        }
        // A whole update starts afresh; any other run must fit what is stored.
        boolean isWhole = selection.equals(new Selection(List.of(), List.of(), 1, 1));
        Optional<Baseline> stored = Optional.ofNullable(baseline)
                .filter(file -> !updateBaseline || (!isWhole && Files.exists(file)))
                .map(Baseline::read);
        Optional<Study> study = options.study();
        Solver solver = solver(study);
        RunPlan plan = options.plan(study, solver, selection, stored);
        if (list) {
            plan.share().forEach(out()::println);
            return ExitCode.PASSED;
        }
        Outputs.requireWritable(out);
        study.ifPresent(own -> own.prepare(solver, Set.copyOf(plan.planned())).forEach(log()::println));
        if (results != null && stored.filter(Baseline::predatesFewDigits).isPresent()) {
            log().println("hho: note: this baseline is of an earlier release, so 'hho export' needs --baseline too");
        }
        Optional<Baseline> compared = updateBaseline ? Optional.empty() : stored;
        String digest = compared.map(Baseline::digest).orElse("");
        RunResult run = perform(plan, solver, study.map(Study::name).orElse(""), selection, digest);
        int code = Outputs.present(compared.map(old -> old.applyTo(run)).orElse(run), out, spec.commandLine());
        if (baseline != null && updateBaseline) {
            log().println(Baseline.update(baseline, run));
        }
        return code;
    }

    private Solver solver(Optional<Study> study) {
        Methods registry = new Methods(new JobSite(
                results != null ? JobSite.Use.JUDGE : list ? JobSite.Use.LIST : JobSite.Use.RUN,
                Optional.of(results != null ? results : out.resolve("solver")),
                jobs == null ? OptionalInt.empty() : OptionalInt.of(jobs),
                log()::println));
        if (defect == null) {
            return options.solver(study, registry);
        }
        if (options.method != null && !options.method.equals("hho")) {
            throw new BadInputException(
                    "the defects are seeded in hho, so --defect does not go with --method " + options.method);
        }
        return registry.inJava(Defect.named(defect).method(MethodOptions.DEFAULTS));
    }

    private RunResult perform(RunPlan plan, Solver solver, String study, Selection selection, String digest) {
        Instant start = Instant.now();
        long clock = System.nanoTime();
        SolveRecorder recorder = new SolveRecorder(solver);
        List<CheckResult> checks =
                plan.start(new Progress(log(), plan.share().size()), recorder).perform(id -> true);
        List<Diagnosis> diagnosis = results == null ? recorder.diagnose() : List.of();
        RunInfo info = new RunInfo(
                Environment.version(),
                Environment.javaVersion(),
                Environment.machine(),
                solver.name(),
                defect == null ? "" : defect,
                options.profile.toString(),
                study,
                options.seed,
                selection.only(),
                selection.except(),
                plan.expectedFailures(),
                selection.shardIndex(),
                selection.shardCount(),
                spec.root().commandLine().getParseResult().originalArgs(),
                start,
                (System.nanoTime() - clock) * 1e-9,
                digest);
        return new RunResult(info, plan.planned(), checks, diagnosis, recorder.untested());
    }
}
