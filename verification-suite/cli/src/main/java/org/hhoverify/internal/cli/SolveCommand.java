package org.hhoverify.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.experiment.Solver;
import org.hhoverify.internal.fields.FieldExport;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.internal.registry.Methods;
import org.hhoverify.internal.study.ProblemFile;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.io.Meshes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hho solve}. */
@Command(
        name = "solve",
        description = "Solves one problem, and prints its energy, errors and reactions.",
        sortOptions = false)
final class SolveCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "PROBLEM.toml",
            description = "A problem file, instead of a law and loads.")
    private @Nullable Path file;

    @Option(names = "--mesh", paramLabel = "MESH", description = MeshOptions.MESH_HELP)
    private @Nullable String mesh;

    @Mixin
    private MeshOptions meshes = new MeshOptions();

    @Option(
            names = "--degree",
            paramLabel = "K",
            description = "The polynomial degree (default: 1, or the method's first).")
    private @Nullable Integer degree;

    @Mixin
    private LawOptions law = new LawOptions();

    @Mixin
    private LoadOptions loads = new LoadOptions();

    @Option(names = "--method", paramLabel = "M", description = SuiteOptions.METHOD_HELP)
    private @Nullable String method;

    @Option(
            names = "--gamma",
            paramLabel = "G",
            description = "The stabilisation weight (default: 2μ; at finite strain, more, by each cell's shape).")
    private @Nullable Double gamma;

    @Option(
            names = "--quadrature-degree",
            paramLabel = "Q",
            description = "Default: 2k + 2 for a linear law, 2k + 4 for others.")
    private @Nullable Integer quadratureDegree;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Default: one for each processor. It changes no result.")
    private int threads = MethodOptions.DEFAULTS.threads();

    @Option(
            names = "--probe",
            paramLabel = "X,Y[,Z]",
            split = ",",
            hideParamSyntax = true,
            description = "Report the displacement at this point.")
    private double[] probe = {};

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Option(names = "--vtu", paramLabel = "FILE", description = "Write the fields for ParaView.")
    private @Nullable Path vtu;

    @Override
    public Integer call() {
        Optional<ProblemFile> stated = Optional.ofNullable(file).map(ProblemFile::read);
        Solver solver = method != null
                ? Methods.REGISTRY.named(method, options())
                : stated.flatMap(own -> own.method(Methods.REGISTRY, options()))
                        .orElseGet(() -> Methods.REGISTRY.named("hho", options()));
        List<Integer> degrees = solver.abilities().degrees();
        int k = degree != null
                ? degree
                : stated.flatMap(ProblemFile::degree).orElse(degrees.contains(1) ? 1 : degrees.get(0));
        double[] point =
                probe.length > 0 ? probe : stated.map(ProblemFile::probe).orElse(probe);
        if (vtu != null) {
            requireWritable(vtu);
        }
        PosedProblem posed = stated.map(this::fromFile).orElseGet(this::fromOptions);
        posed.warnings().forEach(warning -> log().println("hho: warning: " + warning));
        if (posed.curvedBoundary().isPresent()) {
            log().println(
                            "hho: note: flat faces stand for a curved boundary, so the errors include those of the geometry");
        }
        if (point.length > 0) {
            posed.cellsAt(point);
        }
        SolvedProblem solved = new MethodAtDegree(solver, k).solve(posed);
        solved.instability().ifPresent(warning -> log().println("hho: warning: " + warning));
        SolveSummary summary = new SolveSummary(solved, point);
        if (vtu != null) {
            FieldExport.write(vtu, solved).forEach(note -> log().println("hho: note: " + note));
        }
        out().println(json ? summary.json() : summary.text());
        return ExitCode.PASSED;
    }

    private PosedProblem fromFile(ProblemFile stated) {
        if (law.isGiven() || loads.isGiven()) {
            throw new BadInputException(file + " states the material and the loads, so no option may state them too");
        }
        boolean keepCracks = stated.keepsCracks() || meshes.keepsCracks();
        Mesh body = mesh == null ? stated.mesh(keepCracks).load() : Meshes.load(mesh, keepCracks);
        body.notes().forEach(note -> log().println("hho: note: " + note));
        return stated.description()
                .on(mesh == null ? stated.mesh(keepCracks).label() : mesh, body)
                .requireMotion();
    }

    private PosedProblem fromOptions() {
        if (mesh == null) {
            throw new BadInputException("give --mesh MESH, or a problem file; see 'hho solve --help'");
        }
        Mesh body = meshes.load(mesh, log());
        return loads.describe(body, law).on(mesh, body);
    }

    private static void requireWritable(Path output) {
        Path folder = output.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(output)) {
            throw new BadInputException("--vtu takes a file, but " + output + " is a folder");
        }
        Outputs.requireWritable(folder);
    }

    private MethodOptions options() {
        if (threads < 1 || threads > 1024) {
            throw new BadInputException("--threads must be from 1 to 1024, not " + threads);
        }
        return new MethodOptions(
                gamma == null ? OptionalDouble.empty() : OptionalDouble.of(gamma),
                quadratureDegree == null ? OptionalInt.empty() : OptionalInt.of(quadratureDegree),
                threads);
    }
}
