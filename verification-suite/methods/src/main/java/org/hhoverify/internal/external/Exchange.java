package org.hhoverify.internal.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.exchange.ElementMesh;
import org.hhoverify.internal.exchange.Face;
import org.hhoverify.internal.experiment.Answer;
import org.hhoverify.internal.experiment.SolverFailure;
import org.hhoverify.internal.formula.VectorFormula;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.internal.text.Text;
import org.hhoverify.reports.internal.io.AtomicFiles;
import org.hhoverify.solver.internal.quadrature.Quadrature;
import org.hhoverify.solver.internal.quadrature.Simplices;

/**
 * Writes a problem into a job's folder, and reads the solution from it. Between the two, {@link Launcher} or anyone else
 * runs the solver. It keeps no state, so threads can share it, and another process can do the reading.
 */
final class Exchange {
    private final SolverDescription solver;
    private final IntToDoubleFunction strainOrder;

    /** @param strainOrder the order that is expected at each degree, which the fit must show; 0 for the one claimed */
    Exchange(SolverDescription solver, IntToDoubleFunction strainOrder) {
        this.solver = solver;
        this.strainOrder = strainOrder;
    }

    /** Why the files cannot hold a problem that the solver's abilities allow; empty if they can. */
    Optional<String> obstacle(SymbolicProblem problem, int degree) {
        Optional<ElementMesh> elements = solver.format().elements(problem.mesh(), degree);
        return (solver.format().version() == 1
                        ? obstacleOfVersion1(problem, elements)
                        : elements.flatMap(own -> warpedBoundary(problem, own)))
                .map(cause -> solver.name() + " " + cause);
    }

    /**
     * The same problem and degree always give the same bytes, and no file names a path.
     *
     * @param folder is made if it is missing, and must be empty
     *
     */
    void write(SymbolicProblem problem, int degree, Path folder) throws IOException {
        Layout layout = layout(problem, degree);
        try (Stream<Path> present = Files.list(Files.createDirectories(folder))) {
            if (present.findAny().isPresent()) {
                throw new BadInputException(folder + " is not empty, and an old result could pass for the new job's");
            }
        }
        if (solver.format().version() == 1) {
            new Request(problem).write(folder, layout);
        } else {
            new BlindRequest(problem, layout, solver.format()).write(folder);
        }
    }

    /** @throws SolverFailure if the run failed, or its output is unusable; it names the folder and quotes the log */
    Answer read(SymbolicProblem problem, int degree, Path folder, Optional<String> version) {
        Layout layout = layout(problem, degree);
        LogTail log = new LogTail();
        try {
            log = LogTail.of(folder.resolve(JobFiles.LOG));
            if (Files.exists(folder.resolve(JobFiles.FAILURE))) {
                throw new SolverFailure(Text.decode(Files.readAllBytes(folder.resolve(JobFiles.FAILURE))));
            }
            return new Reply(folder, problem, layout, solver).answer(version, log.text());
        } catch (IOException failure) {
            throw new SolverFailure("Cannot read the files in " + folder + ": " + AtomicFiles.cause(failure) + ".");
        } catch (SolverFailure failure) {
            throw new SolverFailure(
                    "The solver " + failure.getMessage() + ". Its files are in " + folder + ". " + log.quote());
        }
    }

    private Layout layout(SymbolicProblem problem, int degree) {
        double stated = strainOrder.applyAsDouble(degree);
        // One degree more than the solver's, so that the fit's own error is of a higher order than the one measured.
        int fitDegree = Math.max(
                        degree,
                        stated > 0
                                ? (int) Math.ceil(stated)
                                : solver.abilities().order(degree).strain())
                + 1;
        return new Layout(problem.mesh(), degree, fitDegree, solver.format().elements(problem.mesh(), degree));
    }

    private static Optional<String> obstacleOfVersion1(SymbolicProblem problem, Optional<ElementMesh> elements) {
        Mesh mesh = problem.mesh();
        if (IntStream.range(0, mesh.cellCount())
                .anyMatch(cell -> problem.exact(cell).isEmpty())) {
            return Optional.of("needs exchange = 2 for a problem that has no exact solution");
        }
        return elements.filter(own -> IntStream.range(0, mesh.cellCount())
                        .anyMatch(cell ->
                                mesh.cellFaces(cell).length > own.type(cell).faceCount()))
                .map(own -> "needs exchange = 2 to get cells with warped faces as standard elements");
    }

    /** The problem's data belong to the plane pieces of such a face. Only values at its nodes are the same on both. */
    private Optional<String> warpedBoundary(SymbolicProblem problem, ElementMesh elements) {
        Mesh mesh = problem.mesh();
        return elements.boundary().stream()
                .filter(Face::isWarped)
                .filter(face -> !solver.format().nodalLoads()
                        || Arrays.stream(face.pieces()).anyMatch(piece -> !isPlain(problem, face, piece)))
                .findFirst()
                .map(face -> "cannot be given the warped boundary face at "
                        + VectorFormula.describe(mesh.faceCentroid(face.pieces()[0]))
                        + ": such a face needs nodal_loads, no traction, and the same support all over");
    }

    private static boolean isPlain(SymbolicProblem problem, Face face, int piece) {
        Quadrature rule = Simplices.ofFace(problem.mesh(), piece).quadrature(2);
        return IntStream.range(0, problem.mesh().dimension())
                .allMatch(c -> problem.isFixed(piece, c) == problem.isFixed(face.pieces()[0], c)
                        && (problem.isFixed(piece, c)
                                || IntStream.range(0, rule.size())
                                        .allMatch(q -> problem.traction(piece, rule.point(q))[c] == 0)));
    }
}
