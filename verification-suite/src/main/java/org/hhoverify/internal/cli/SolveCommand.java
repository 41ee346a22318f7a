package org.hhoverify.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hhoverify.internal.fields.FieldExport;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.measure.Locator;
import org.hhoverify.internal.measure.Posed;
import org.hhoverify.internal.methods.MethodOptions;
import org.hhoverify.internal.methods.Support;
import org.hhoverify.internal.run.Methods;
import org.hhoverify.internal.study.Instance;
import org.hhoverify.internal.study.ProblemFile;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.io.Meshes;
import org.hhoverify.method.Method;
import org.hhoverify.method.Solution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hho solve}. */
@Command(
        name = "solve",
        description = "Solves one problem, and prints its energy, errors and reactions.",
        sortOptions = false)
final class SolveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(
            arity = "0..1",
            paramLabel = "PROBLEM.toml",
            description = "A problem file, instead of a law and loads.")
    private @Nullable Path file;

    @Option(names = "--mesh", paramLabel = "MESH", description = MeshOptions.MESH_HELP)
    private @Nullable String mesh;

    @Mixin
    private MeshOptions meshes = new MeshOptions();

    @Option(names = "--degree", paramLabel = "K", description = "The polynomial degree (default: 1).")
    private @Nullable Integer degree;

    @Mixin
    private LawOptions law = new LawOptions();

    @Mixin
    private LoadOptions loads = new LoadOptions();

    @Option(
            names = "--method",
            paramLabel = "M",
            description = "A built-in method (default: hho), or the name of a class on CLASSPATH.")
    private @Nullable String method;

    @Option(names = "--gamma", paramLabel = "G", description = "The stabilisation weight (default: 2μ).")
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
        Function<String, Method> byName = name -> Methods.named(name, options());
        Method solver = method != null
                ? byName.apply(method)
                : stated.flatMap(own -> own.method(byName)).orElseGet(() -> byName.apply("hho"));
        int k = degree != null ? degree : stated.flatMap(ProblemFile::degree).orElse(1);
        double[] point =
                probe.length > 0 ? probe : stated.map(ProblemFile::probe).orElse(probe);
        if (vtu != null) {
            requireWritable(vtu);
        }
        Optional<Instance> instance = stated.map(this::fromFile);
        Posed posed = instance.map(Instance::posed).orElseGet(this::fromOptions);
        instance.map(Instance::warnings)
                .orElseGet(() -> loads.warnings(posed.problem()))
                .forEach(warning -> log().println("hho: warning: " + warning));
        if (point.length > 0) {
            Locator.cellsAt(posed.problem().mesh(), point);
        }
        Support.obstacle(solver, posed.problem(), k).ifPresent(obstacle -> {
            throw new BadInputException(obstacle);
        });
        long start = System.nanoTime();
        Solution solution = solver.solve(posed.problem(), k);
        double seconds = (System.nanoTime() - start) * 1e-9;
        SolveSummary summary = new SolveSummary(solver, k, posed, solution, point, seconds);
        if (vtu != null) {
            FieldExport.write(vtu, posed.problem(), solution, solver.strainOrder(k))
                    .forEach(note -> log().println("hho: note: " + note));
        }
        spec.commandLine().getOut().println(json ? summary.json() : summary.text());
        return ExitCode.PASSED;
    }

    private Instance fromFile(ProblemFile stated) {
        if (law.isGiven() || loads.isGiven()) {
            throw new BadInputException(file + " states the material and the loads, so no option may state them too");
        }
        boolean keepCracks =
                stated.keepsCracks() || spec.commandLine().getParseResult().matchedOptionValue("--keep-cracks", false);
        Mesh body = mesh == null ? stated.mesh(keepCracks) : Meshes.load(mesh, keepCracks);
        body.notes().forEach(note -> log().println("hho: note: " + note));
        return stated.statement().on(body);
    }

    private Posed fromOptions() {
        if (mesh == null) {
            throw new BadInputException("give --mesh MESH, or a problem file; see 'hho solve --help'");
        }
        Mesh body = meshes.load(mesh, log());
        int stride = Math.max(1, body.cellCount() / 16);
        List<double[]> points = IntStream.iterate(0, cell -> cell < body.cellCount(), cell -> cell + stride)
                .mapToObj(body::cellCentroid)
                .toList();
        return loads.pose(body, law.material(points));
    }

    private static void requireWritable(Path output) {
        Path folder = output.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(output)) {
            throw new BadInputException("--vtu takes a file, but " + output + " is a folder");
        }
        Outputs.requireWritable(folder);
    }

    private PrintWriter log() {
        return spec.commandLine().getErr();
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
