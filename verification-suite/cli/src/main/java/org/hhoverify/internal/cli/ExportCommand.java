package org.hhoverify.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.hhoverify.internal.baseline.Baseline;
import org.hhoverify.internal.check.RunPlan;
import org.hhoverify.internal.check.Selection;
import org.hhoverify.internal.experiment.JobSite;
import org.hhoverify.internal.experiment.Solver;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.registry.Methods;
import org.hhoverify.internal.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hho export}. */
@Command(
        name = "export",
        description =
                "Writes every job of an external solver, to be run elsewhere. 'hho verify --results' judges them.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ExportCommand extends Subcommand {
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
        Selection selection = new Selection(options.only, options.except, 1, 1);
        RunPlan plan = options.plan(
                study, solver, selection, Optional.ofNullable(options.baseline).map(Baseline::read));
        Outputs.requireWritable(out);
        study.ifPresent(own -> own.prepare(solver, Set.copyOf(plan.planned())).forEach(log()::println));
        plan.start();
        if (said.isEmpty()) {
            throw new BadInputException("none of the selected checks has a job for " + solver.name());
        }
        said.forEach(out()::println);
        return ExitCode.PASSED;
    }
}
