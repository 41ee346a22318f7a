package org.hhoverify.benchmarks.jmh;

import org.hhoverify.benchmarks.work.LinearSystem;
import org.hhoverify.benchmarks.work.TimedProblems;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.experiment.Errors;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.methods.Hho;
import org.hhoverify.solver.HhoSolution;
import org.hhoverify.solver.HhoSolver;
import org.hhoverify.solver.internal.sparse.BlockMatrix;
import org.hhoverify.solver.internal.sparse.Factorization;
import org.hhoverify.solver.problem.Problem;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The work on whole meshes, on one thread. */
@SuppressWarnings("NullAway.Init") // JMH calls the set-ups
public class MeshBenchmarks {
    @State(Scope.Benchmark)
    public static class Coarse {
        private LinearSystem system;

        @Setup
        public void prepare(TimedCase timed) {
            system = new LinearSystem(timed.shape.coarse(), timed.degree);
        }
    }

    @State(Scope.Benchmark)
    public static class Fine {
        private LinearSystem system;

        @Setup
        public void prepare(TimedCase timed) {
            system = new LinearSystem(timed.shape.fine(), timed.degree);
        }
    }

    @State(Scope.Benchmark)
    public static class Nonlinear {
        private Problem problem;
        private HhoSolver solver;

        @Setup
        public void prepare(TimedCase timed) {
            problem = TimedProblems.on(timed.shape.coarse(), CatalogueLaw.HENCKY_EXP);
            solver = HhoSolver.ofDegree(timed.degree).withThreads(1);
        }
    }

    @State(Scope.Benchmark)
    public static class Solved {
        private SolvedProblem solved;

        @Setup
        public void prepare(TimedCase timed) {
            solved = new MethodAtDegree(Hho.WITH_DEFAULTS, timed.degree)
                    .solve(TimedProblems.posed(timed.shape.coarse(), CatalogueLaw.LINEAR));
        }
    }

    @Benchmark
    public Errors errors(Solved state) {
        return Errors.of(state.solved);
    }

    @Benchmark
    public BlockMatrix assembly(Coarse coarse) {
        return coarse.system.assemble();
    }

    @Benchmark
    public Factorization factorisation(Fine fine) {
        return fine.system.factor();
    }

    @Benchmark
    public HhoSolution solve(Nonlinear nonlinear) {
        return nonlinear.solver.solve(nonlinear.problem);
    }
}
