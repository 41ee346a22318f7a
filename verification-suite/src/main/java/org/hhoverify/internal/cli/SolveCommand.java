package org.hhoverify.internal.cli;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.measure.Locator;
import org.hhoverify.internal.measure.Posed;
import org.hhoverify.internal.methods.MethodOptions;
import org.hhoverify.internal.methods.Support;
import org.hhoverify.internal.run.Methods;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.io.Meshes;
import org.hhoverify.method.Method;
import org.hhoverify.method.Solution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code hho solve}. */
@Command(
        name = "solve",
        description = "Solves one problem, and prints its energy, errors and reactions.",
        sortOptions = false)
final class SolveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--mesh",
            required = true,
            paramLabel = "MESH",
            description = "A file, or family:level such as triangular:3.")
    private String mesh = "";

    @Option(names = "--degree", paramLabel = "K", description = "The polynomial degree (default: ${DEFAULT-VALUE}).")
    private int degree = 1;

    @Mixin
    private LawOptions law = new LawOptions();

    @Mixin
    private LoadOptions loads = new LoadOptions();

    @Option(
            names = "--method",
            paramLabel = "M",
            description = "A built-in method (default: ${DEFAULT-VALUE}), or the name of a class on CLASSPATH.")
    private String method = "hho";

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

    @Override
    public Integer call() {
        Method solver = Methods.named(method, options());
        Mesh body = Meshes.load(mesh);
        body.notes().forEach(note -> spec.commandLine().getErr().println("note: " + note));
        int stride = Math.max(1, body.cellCount() / 16);
        List<double[]> points = IntStream.iterate(0, cell -> cell < body.cellCount(), cell -> cell + stride)
                .mapToObj(body::cellCentroid)
                .toList();
        Posed posed = loads.pose(body, law.material(points));
        if (probe.length > 0) {
            Locator.cellsAt(body, probe);
        }
        Support.obstacle(solver, posed.problem(), degree).ifPresent(obstacle -> {
            throw new BadInputException(obstacle);
        });
        long start = System.nanoTime();
        Solution solution = solver.solve(posed.problem(), degree);
        double seconds = (System.nanoTime() - start) * 1e-9;
        SolveSummary summary = new SolveSummary(solver, degree, posed, solution, probe, seconds);
        spec.commandLine().getOut().println(json ? summary.json() : summary.text());
        return ExitCode.PASSED;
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
