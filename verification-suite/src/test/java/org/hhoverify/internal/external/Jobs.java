package org.hhoverify.internal.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.hhoverify.internal.experiment.JobSite;
import org.hhoverify.internal.experiment.Solver;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.internal.study.ProblemReader;
import org.hhoverify.internal.toml.TomlFile;
import org.hhoverify.mesh.Mesh;

/** Problems and solvers from their text. */
final class Jobs {
    private Jobs() {}

    static SymbolicProblem problem(Path folder, Mesh mesh, String text) throws IOException {
        Path file = Files.writeString(folder.resolve("problem.toml"), "material = { lambda = 1, mu = 2 }\n" + text);
        return new SymbolicProblem(posed(file, mesh));
    }

    static PosedProblem posed(Path file, Mesh mesh) {
        return ProblemReader.read(TomlFile.read(file)).on("the mesh", mesh);
    }

    static Exchange exchange(SolverDescription solver) {
        return new Exchange(solver, k -> 0);
    }

    static Solver listed(SolverDescription solver) {
        return at(JobSite.Use.LIST, Path.of("."), solver);
    }

    static Solver at(JobSite.Use use, Path folder, SolverDescription solver) {
        return new ExternalSolver(
                solver, new JobSite(use, Optional.of(folder), OptionalInt.empty(), line -> {}), k -> 0);
    }

    static SolverDescription solver(Path folder, String text) throws IOException {
        return SolverDescription.read(Files.writeString(folder.resolve("SOLVER.toml"), text), Optional.empty());
    }
}
