package org.hhoverify.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.internal.check.RunPlan;
import org.hhoverify.internal.check.Selection;
import org.hhoverify.internal.experiment.JobSite;
import org.hhoverify.internal.experiment.Solver;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.registry.Methods;
import org.hhoverify.internal.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code hho export}. */
@Command(
        name = "export",
        description =
                "Writes every job of an external solver, to be run elsewhere. 'hho verify --results' judges them.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private SuiteOptions options;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where to write the jobs.")
    private Path out;

    @Override
    public Integer call() {
        Optional<Study> study = options.study();
        List<String> said = new ArrayList<>();
        Solver solver = options.solver(
                study, new Methods(new JobSite(JobSite.Use.EXPORT, Optional.of(out), OptionalInt.empty(), said::add)));
        RunPlan plan = new RunPlan(
                SuiteOptions.suite(study),
                new MethodUnderTest(solver, options.profile, options.seed, true),
                new Selection(options.only, options.except, 1, 1));
        Outputs.requireWritable(out);
        study.ifPresent(own -> own.prepare(solver, Set.copyOf(plan.planned()))
                .forEach(spec.commandLine().getErr()::println));
        plan.start();
        if (said.isEmpty()) {
            throw new BadInputException("none of the selected checks has a job for " + solver.name());
        }
        said.forEach(spec.commandLine().getOut()::println);
        return ExitCode.PASSED;
    }
}
