package org.hhoverify.internal.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.experiment.NotApplicable;
import org.hhoverify.internal.experiment.SolverCommand;
import org.hhoverify.internal.experiment.SolverFailure;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Capability;
import org.hhoverify.reports.internal.io.AtomicFiles;
import org.hhoverify.solver.law.Law;
import org.jspecify.annotations.Nullable;

/**
 * An external solver as a method. A solve writes its job and reads the result, which comes from one of three places: a
 * run ahead of the checks, a folder of exported jobs, or else a run made now.
 */
public final class ExternalMethod implements SolverCommand {
    private static final String VERSION_ONE =
            "Version 1 of the exchange hands the solver the exact solution, so a pass does not show that supports and"
                    + " tractions are applied on the right faces and components; exchange = 2 does.";

    private final SolverDescription solver;
    private final Exchange exchange;
    private final Path workspace;

    /** The folders that were run ahead and not yet read, by the name of their job. */
    private final Map<String, Queue<Path>> ranAhead = new ConcurrentHashMap<>();

    private @Nullable List<Callable<JobFolder>> collected;
    private @Nullable ExportedJobs results;
    private Optional<String> version = Optional.empty();

    /** TimedProcess folders are made in the workspace. */
    public ExternalMethod(SolverDescription solver, Path workspace) {
        this(solver, workspace, k -> solver.capabilities().orders(k).strain());
    }

    /** The same, where the order that is expected at each degree may differ from the solver's own claim. */
    public ExternalMethod(SolverDescription solver, Path workspace, IntToDoubleFunction strainOrder) {
        this.solver = solver;
        this.workspace = workspace;
        exchange = new Exchange(solver, strainOrder);
    }

    /** Makes sure that the solver is there, and learns its version. One that is missing is bad input. */
    public ExternalMethod requireInstalled() {
        version = Installation.require(solver);
        return this;
    }

    public Optional<String> version() {
        return version;
    }

    /** Runs all the jobs that a pass over some checks announces, so many at a time. */
    public void runAhead(Runnable checks, OptionalInt threads, Consumer<String> progress) {
        try {
            List<JobFolder> jobs = collect(checks);
            JobPool.run(
                    solver, jobs, threads.orElse(solver.parallel() ? MethodOptions.DEFAULTS.threads() : 1), progress);
            jobs.forEach(job -> ranAhead.computeIfAbsent(job.name(), any -> new ConcurrentLinkedQueue<>())
                    .add(job.path()));
        } catch (IOException failure) {
            throw new BadInputException(cannotExchange(failure), failure);
        }
    }

    /** Writes all the jobs that a pass over some checks announces into the workspace, and returns their number. */
    public int export(Runnable checks) {
        try {
            List<JobFolder> jobs = collect(checks);
            return jobs.isEmpty() ? 0 : new ExportedJobs(workspace).add(solver, jobs);
        } catch (IOException failure) {
            throw new BadInputException(cannotExchange(failure), failure);
        }
    }

    /** From now on it runs nothing, and reads the results of an export. */
    public void readFrom(Path folder) {
        if (!Files.isRegularFile(folder.resolve(ExportedJobs.LIST))) {
            throw new BadInputException(folder + " has no " + ExportedJobs.LIST + ", so 'hho export' did not write it");
        }
        results = new ExportedJobs(folder);
    }

    private List<JobFolder> collect(Runnable checks) throws IOException {
        List<Callable<JobFolder>> jobs = new ArrayList<>();
        collected = jobs;
        try {
            checks.run();
        } finally {
            collected = null;
        }
        return JobPool.inParallel(MethodOptions.DEFAULTS.threads(), jobs);
    }

    @Override
    public void announce(Supplier<List<PosedProblem>> problems, int degree) {
        List<Callable<JobFolder>> jobs = collected;
        if (jobs != null) {
            // A check ends at its first obstacle, and would not read the jobs after it.
            problems.get().stream()
                    .takeWhile(posed -> obstacle(posed, degree).isEmpty())
                    .forEach(posed -> jobs.add(() -> JobFolder.write(exchange, posed, degree, workspace)));
            throw new NotApplicable("its jobs are being collected");
        }
    }

    /** A failure keeps the folder, and names it. */
    @Override
    public ExternalSolution solve(PosedProblem posed, int degree) {
        announce(() -> List.of(posed), degree);
        SymbolicProblem problem = new SymbolicProblem(posed);
        try {
            JobFolder job = JobFolder.write(exchange, posed, degree, workspace);
            if (results != null) {
                JobFiles.delete(job.path());
                return exchange.read(problem, degree, results.resultOf(job));
            }
            Path folder = ranAhead.getOrDefault(job.name(), new ArrayDeque<>()).poll();
            if (folder == null) {
                folder = job.path();
                Launcher.run(solver, List.of(folder));
            } else {
                JobFiles.delete(job.path());
            }
            ExternalSolution solution = exchange.read(problem, degree, folder);
            if (!solver.keepFiles()) {
                JobFiles.delete(folder);
            }
            return solution;
        } catch (IOException failure) {
            throw new SolverFailure(cannotExchange(failure));
        }
    }

    private String cannotExchange(IOException failure) {
        return "Cannot exchange files in " + workspace + ": " + AtomicFiles.cause(failure) + ".";
    }

    @Override
    public Optional<String> obstacle(PosedProblem posed, int degree) {
        return exchange.obstacle(new SymbolicProblem(posed), degree);
    }

    @Override
    public List<String> remarks() {
        return Stream.concat(
                        version.map(text -> "The solver is " + text + ".").stream(),
                        Stream.of(VERSION_ONE).filter(any -> solver.format().version() == 1))
                .toList();
    }

    /** Each job has a folder of its own. */
    @Override
    public Set<Capability> declaredCapabilities() {
        Set<Capability> declared = EnumSet.noneOf(Capability.class);
        if (solver.parallel()) {
            declared.add(Capability.THREAD_SAFE);
        }
        if (solver.capabilities().takesFiniteStrain()) {
            declared.add(Capability.FINITE_STRAIN);
        }
        return declared;
    }

    @Override
    public String name() {
        return solver.name();
    }

    @Override
    public List<Integer> degrees() {
        return solver.capabilities().degrees();
    }

    @Override
    public int strainOrder(int degree) {
        return degrees().contains(degree) ? solver.capabilities().orders(degree).strain() : degree;
    }

    @Override
    public int displacementOrder(int degree) {
        return degrees().contains(degree) ? solver.capabilities().orders(degree).displacement() : degree + 1;
    }

    @Override
    public int patchDegree(Mesh mesh, int degree) {
        return solver.patchDegree(mesh, degree);
    }

    @Override
    public OptionalInt digits() {
        return solver.format().digits();
    }

    @Override
    public boolean takesPolytopes() {
        return solver.capabilities().takesPolytopes();
    }

    @Override
    public boolean supports(Mesh mesh) {
        return solver.capabilities().supports(mesh);
    }

    @Override
    public boolean supports(Law law) {
        return solver.capabilities().supports(law);
    }

    @Override
    public boolean supports(Material material) {
        return solver.capabilities().supports(material);
    }
}
