package org.hhoverify.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import org.hhoverify.internal.baseline.Baseline;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.internal.check.Progress;
import org.hhoverify.internal.check.Run;
import org.hhoverify.internal.check.Selection;
import org.hhoverify.internal.check.Suite;
import org.hhoverify.internal.defect.Defect;
import org.hhoverify.internal.diagnosis.SolveRecorder;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.external.ExternalMethod;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.registry.Methods;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Diagnosis;
import org.hhoverify.internal.result.Environment;
import org.hhoverify.internal.result.RunInfo;
import org.hhoverify.internal.result.RunResult;
import org.hhoverify.internal.study.Study;
import org.hhoverify.method.Method;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code hho verify}. */
@Command(
        name = "verify",
        description = "Runs the catalogue of checks or a study, prints the verdicts and writes the report.",
        sortOptions = false)
final class VerifyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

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

    @Option(
            names = "--baseline",
            paramLabel = "FILE",
            description = "Compare errors, orders and Newton counts with this regression baseline.")
    private @Nullable Path baseline;

    @Option(names = "--update-baseline", description = "Write this run to the baseline instead of comparing.")
    private boolean updateBaseline;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Run the I-th of N shares; merge them with 'hho report'.")
    private String shard = "1/1";

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: ${DEFAULT-VALUE}).")
    private Path out = Path.of("hho-out");

    @Override
    public Integer call() {
        PrintWriter log = spec.commandLine().getErr();
        if (updateBaseline && (baseline == null || defect != null)) {
            throw new BadInputException("--update-baseline needs --baseline FILE, and takes no --defect");
        }
        Selection selection = Selection.of(options.only, shard);
        if (jobs != null && (jobs < 1 || jobs > 1024)) {
            throw new BadInputException("--jobs must be from 1 to 1024, not " + jobs);
        }
        Baseline stored = baseline == null || updateBaseline ? null : Baseline.read(baseline);
        Optional<Study> study = options.study();
        MethodUnderTest underTest = new MethodUnderTest(method(study), options.profile, options.seed, true);
        Suite suite = SuiteOptions.suite(study);
        List<String> planned = selection.planned(suite.plan(underTest));
        if (list) {
            selection.share(planned).forEach(spec.commandLine().getOut()::println);
            return ExitCode.PASSED;
        }
        Outputs.requireWritable(out);
        study.ifPresent(
                own -> own.prepare(underTest.method(), Set.copyOf(planned)).forEach(log::println));
        RunResult run = perform(suite, study.map(Study::name).orElse(""), underTest, selection, planned);
        if (stored != null) {
            run = stored.applyTo(run).with(run.diagnosis(), run.untested());
        }
        int code = Outputs.present(run, out, spec.commandLine());
        if (baseline != null && updateBaseline) {
            log.println(Baseline.update(baseline, run));
        }
        return code;
    }

    private Method method(Optional<Study> study) {
        if (defect == null) {
            return options.method(study, Methods.workingIn(out.resolve("solver"), results == null && !list));
        }
        if (options.method != null && !options.method.equals("hho")) {
            throw new BadInputException(
                    "the defects are seeded in hho, so --defect does not go with --method " + options.method);
        }
        return Defect.named(defect).method(MethodOptions.DEFAULTS);
    }

    private RunResult perform(
            Suite suite, String study, MethodUnderTest underTest, Selection selection, List<String> planned) {
        Instant start = Instant.now();
        long clock = System.nanoTime();
        Set<String> share = Set.copyOf(selection.share(planned));
        if (underTest.method() instanceof ExternalMethod solver) {
            if (results != null) {
                solver.readFrom(results);
            } else {
                solver.runAhead(
                        () -> suite.results(underTest, share::contains),
                        jobs == null ? OptionalInt.empty() : OptionalInt.of(jobs),
                        spec.commandLine().getErr()::println);
            }
        } else if (results != null || jobs != null) {
            throw new BadInputException("--results and --jobs are for an external solver; name it with --method");
        }
        List<CheckResult> checks = new ArrayList<>();
        SolveRecorder recorder = new SolveRecorder(underTest.method());
        suite.offerTo(new Run(
                underTest.observedBy(recorder),
                share::contains,
                new Progress(spec.commandLine().getErr(), share.size())
                        .andThen(checks::add)
                        .andThen(recorder::checked)));
        List<Diagnosis> diagnosis =
                results == null ? recorder.diagnose(probes -> runAhead(underTest, probes)) : List.of();
        RunInfo info = new RunInfo(
                Environment.version(),
                Environment.javaVersion(),
                Environment.machine(),
                underTest.method().name(),
                defect == null ? "" : defect,
                options.profile.toString(),
                study,
                options.seed,
                options.only,
                selection.shardIndex(),
                selection.shardCount(),
                spec.root().commandLine().getParseResult().originalArgs(),
                start,
                (System.nanoTime() - clock) * 1e-9,
                "");
        return new RunResult(info, planned, checks, diagnosis, recorder.untested());
    }

    private void runAhead(MethodUnderTest underTest, Runnable probes) {
        if (underTest.method() instanceof ExternalMethod solver) {
            solver.runAhead(
                    probes,
                    jobs == null ? OptionalInt.empty() : OptionalInt.of(jobs),
                    line -> spec.commandLine().getErr().println(line + ", for the diagnosis"));
        }
    }
}
