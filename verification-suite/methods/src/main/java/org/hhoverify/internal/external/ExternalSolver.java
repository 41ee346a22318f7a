package org.hhoverify.internal.external;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.hhoverify.internal.exchange.ElementMesh;
import org.hhoverify.internal.experiment.Abilities;
import org.hhoverify.internal.experiment.Answer;
import org.hhoverify.internal.experiment.Job;
import org.hhoverify.internal.experiment.JobSite;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.experiment.Solver;
import org.hhoverify.internal.experiment.SolverFailure;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.internal.toml.TomlFile;
import org.hhoverify.internal.toml.TomlValue;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.reports.internal.io.AtomicFiles;

/** A solver that runs as a command. Its jobs are folders of files, which are run here, or exported and read later. */
public final class ExternalSolver implements Solver {
    private final SolverDescription solver;
    private final JobSite site;
    private final Exchange exchange;
    private Optional<String> version;

    /** @param strainOrder the order that is expected at each degree; 0 for the one that the solver claims */
    ExternalSolver(SolverDescription solver, JobSite site, IntToDoubleFunction strainOrder) {
        this.solver = solver;
        this.site = site;
        exchange = new Exchange(solver, strainOrder);
        version = site.use() == JobSite.Use.RUN ? Installation.require(solver) : Optional.empty();
    }

    /** That of a TOML file or a shipped adapter; empty for any other name. An adapter travels with exported jobs. */
    public static Optional<Solver> named(String name, JobSite site) {
        Matcher file = TomlFile.WITH_VARIANT.matcher(name);
        Supplier<Path> adapters =
                () -> site.use() == JobSite.Use.EXPORT ? folder(site).resolve("adapters") : ScratchFolder.adapters();
        Optional<SolverDescription> found = file.matches()
                ? Optional.of(SolverDescription.read(Path.of(file.group(1)), Optional.ofNullable(file.group(2))))
                : Adapters.named(name, adapters);
        return found.map(solver -> new ExternalSolver(solver, site, k -> 0));
    }

    /** That of a study's {@code [solver]} table. */
    public static Solver described(TomlValue table, JobSite site, IntToDoubleFunction strainOrder) {
        return new ExternalSolver(SolverDescription.of(table), site, strainOrder);
    }

    @Override
    public List<Supplier<Answer>> submit(List<Job> batch) {
        Path workspace = site.use() == JobSite.Use.JUDGE ? ScratchFolder.get() : folder(site);
        int processors = MethodOptions.DEFAULTS.threads();
        List<Callable<Optional<JobFolder>>> writing = new ArrayList<>();
        batch.forEach(job -> writing.add(() -> write(job, workspace)));
        try {
            List<Optional<JobFolder>> written = JobPool.inParallel(processors, writing);
            List<JobFolder> jobs = written.stream().flatMap(Optional::stream).toList();
            if (site.use() == JobSite.Use.RUN) {
                JobPool.run(solver, jobs, site.threads().orElse(solver.parallel() ? processors : 1), site.log());
            } else if (site.use() == JobSite.Use.JUDGE) {
                Optional<String> known = version;
                version = new ExportedJobs(folder(site), solver).version(jobs).or(() -> known);
            } else if (!jobs.isEmpty()) {
                site.log().accept(new ExportedJobs(workspace, solver).add(jobs));
            }
            return IntStream.range(0, batch.size())
                    .mapToObj(i -> answer(batch.get(i), written.get(i)))
                    .toList();
        } catch (IOException failure) {
            throw new BadInputException(cannotExchange(failure), failure);
        }
    }

    /** A job that is judged is written only for its name, which is a digest of its files. */
    private Optional<JobFolder> write(Job job, Path workspace) throws IOException {
        if (job.obstacle().isPresent()) {
            return Optional.empty();
        }
        JobFolder written = JobFolder.write(exchange, job.posed(), job.method().degree(), workspace);
        if (site.use() == JobSite.Use.JUDGE) {
            AtomicFiles.deleteFolder(written.path());
        }
        return Optional.of(written);
    }

    /** A failure keeps the folder, and names it. */
    private Supplier<Answer> answer(Job job, Optional<JobFolder> written) {
        return () -> {
            try {
                boolean ranHere = site.use() == JobSite.Use.RUN;
                Path folder = ranHere
                        ? written.orElseThrow().path()
                        : new ExportedJobs(folder(site), solver).resultOf(written.orElseThrow());
                Answer answer = exchange.read(
                        new SymbolicProblem(job.posed()), job.method().degree(), folder, version);
                if (ranHere && !solver.keepFiles()) {
                    AtomicFiles.deleteFolder(folder);
                }
                return answer;
            } catch (IOException failure) {
                throw new SolverFailure(cannotExchange(failure));
            }
        };
    }

    private static Path folder(JobSite site) {
        return site.folder().orElseGet(ScratchFolder::get);
    }

    private String cannotExchange(IOException failure) {
        return "Cannot exchange files in " + folder(site) + ": " + AtomicFiles.cause(failure) + ".";
    }

    @Override
    public Optional<String> obstacle(PosedProblem posed, int degree) {
        return exchange.obstacle(new SymbolicProblem(posed), degree);
    }

    /** The shape functions of a distorted quadrangle, brick or prism hold the linear polynomials only. */
    @Override
    public int patchDegree(Mesh mesh, int degree) {
        boolean distorted = (solver.format().nodalResults() || solver.format().nodalLoads())
                && ElementMesh.of(mesh, 1).filter(ElementMesh::isAffine).isEmpty();
        int order = abilities().order(degree).strain();
        return distorted ? Math.min(1, order) : order;
    }

    @Override
    public String name() {
        return solver.name();
    }

    @Override
    public Abilities abilities() {
        return solver.abilities();
    }

    @Override
    public Optional<String> version() {
        return version;
    }
}
