package org.hhoverify.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hhoverify.internal.baseline.Baseline;
import org.hhoverify.internal.catalogue.selfcheck.DefectChecks;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.internal.check.Profile;
import org.hhoverify.internal.check.RunPlan;
import org.hhoverify.internal.check.Selection;
import org.hhoverify.internal.check.Suite;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.experiment.MethodRegistry;
import org.hhoverify.internal.experiment.Solver;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options that choose the checks and the method, for {@code hho verify} and {@code hho export}. */
final class SuiteOptions {
    static final String METHOD_HELP =
            "A built-in method (default: hho); getfem, fenicsx, freefem or calculix:ELEMENT; SOLVER.toml or SOLVER.toml:VARIANT; or a class on CLASSPATH.";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec = CommandSpec.create();

    @Parameters(arity = "0..1", paramLabel = "STUDY.toml", description = "A study to run instead of the catalogue.")
    private @Nullable Path studyFile;

    @Option(
            names = "--profile",
            paramLabel = "quick|full",
            description = "How much to check (default: ${DEFAULT-VALUE}).")
    Profile profile = Profile.QUICK;

    @Option(
            names = "--only",
            paramLabel = "TAG",
            split = ",",
            description =
                    "Only checks whose id has these segments, such as orders or 2d/voronoi/k2. Repeat it to add more.")
    List<String> only = new ArrayList<>();

    @Option(
            names = "--except",
            paramLabel = "TAG",
            split = ",",
            description = "Leave out the checks with these tags, such as locking.")
    List<String> except = new ArrayList<>();

    @Option(names = "--method", paramLabel = "M", description = METHOD_HELP)
    @Nullable
    String method;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The seed of all random inputs (default: ${DEFAULT-VALUE}).")
    long seed = MethodUnderTest.DEFAULT_SEED;

    @Option(names = "--keep-cracks", description = "In a study's mesh files, leave faces that only touch as cracks.")
    private boolean keepCracks;

    @Option(
            names = "--baseline",
            paramLabel = "FILE",
            description = "The regression baseline with which errors, orders and Newton counts are compared.")
    @Nullable
    Path baseline;

    Optional<Study> study() {
        String misplaced = studyFile == null ? "--keep-cracks" : "--profile";
        if (spec.commandLine().getParseResult().hasMatchedOption(misplaced)) {
            throw new BadInputException(
                    misplaced + " does not apply to " + (studyFile == null ? "the catalogue" : "a study"));
        }
        return Optional.ofNullable(studyFile).map(file -> Study.read(file, keepCracks));
    }

    /** The command line's choice, or else the study's. */
    Solver solver(Optional<Study> study, MethodRegistry registry) {
        return study.filter(any -> method == null)
                .flatMap(own -> own.method(registry))
                .orElseGet(() -> registry.named(method == null ? "hho" : method, MethodOptions.DEFAULTS));
    }

    /** A costly solver keeps the problems that its baseline was recorded on. */
    RunPlan plan(Optional<Study> study, Solver solver, Selection selection, Optional<Baseline> stored) {
        boolean fewDigits = solver.abilities().digits().isPresent()
                || (solver.abilities().costly()
                        && stored.filter(Baseline::predatesFewDigits).isPresent());
        Suite suite = study.isPresent() ? study.get() : DefectChecks.AFTER_THE_CATALOGUE;
        return new RunPlan(suite, new MethodUnderTest(solver, profile, seed, true, fewDigits), selection);
    }
}
