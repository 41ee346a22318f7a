package org.hhoverify.internal.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Capability;
import org.hhoverify.method.Method;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.law.Kinematics;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.local.LocalOperators;
import org.hhoverify.solver.problem.Problem;
import org.hhoverify.solver.problem.VectorField;

/** A method at one degree: the one way in which a problem reaches a solver. */
public record MethodAtDegree(Method method, int degree, SolveObserver observer) {
    public MethodAtDegree(Method method, int degree) {
        this(method, degree, SolveObserver.NONE);
    }

    /** The method's order in the strain. */
    public int order() {
        return method.strainOrder(degree);
    }

    /** The method, if it runs outside Java. */
    public Optional<SolverCommand> command() {
        return method instanceof SolverCommand command ? Optional.of(command) : Optional.empty();
    }

    /** The degree of the polynomials that the method must reproduce on this mesh. */
    public int patchDegree(Mesh mesh) {
        return command().map(command -> command.patchDegree(mesh, degree)).orElse(order());
    }

    /** Tells a command of the problems that a check is about to solve, so that it can collect its jobs. */
    public void announce(Supplier<List<PosedProblem>> problems) {
        command().ifPresent(command -> command.announce(problems, degree));
    }

    /** Why the method cannot solve this problem; empty if it can. */
    public Optional<String> obstacle(PosedProblem posed) {
        return method instanceof SolverCommand command ? command.obstacle(posed, degree) : obstacle(posed.problem());
    }

    /** The same for a method in Java. */
    public Optional<String> obstacle(Problem problem) {
        if (!method.degrees().contains(degree)) {
            return Optional.of(method.name() + " has no degree " + degree + ", only " + method.degrees());
        }
        if (!method.supports(problem.mesh())) {
            return Optional.of(method.name() + " does not support this mesh");
        }
        if (problem.law(0).kinematics() == Kinematics.FINITE
                && !method.declaredCapabilities().contains(Capability.FINITE_STRAIN)) {
            return Optional.of(String.valueOf(
                    NotApplicable.lacking(method, Capability.FINITE_STRAIN).getMessage()));
        }
        boolean takesLaws = IntStream.range(0, problem.mesh().cellCount())
                .mapToObj(problem::law)
                .distinct()
                .allMatch(method::supports);
        return takesLaws ? Optional.empty() : Optional.of(method.name() + " does not support this law");
    }

    /** Solves. The check is not applicable if there is an {@link #obstacle}. */
    public SolvedProblem solve(PosedProblem posed) {
        return timed(
                posed,
                () -> method instanceof SolverCommand command
                        ? command.solve(posed, degree)
                        : method.solve(posed.problem(), degree));
    }

    /** Solves problems that do not depend on one another. A command gets them all at once, to run or to export. */
    public List<SolvedProblem> solveAll(List<PosedProblem> problems) {
        announce(() -> problems);
        return problems.stream().map(this::solve).toList();
    }

    /** A solve that another check made, which the observer now sees as this check's too. */
    public SolvedProblem recall(SolvedProblem earlier) {
        observer.asked(earlier.posed(), degree);
        observer.solved(earlier);
        return earlier;
    }

    /** Solves from an initial guess. */
    public SolvedProblem solve(PosedProblem posed, VectorField guess) {
        NotApplicable.unless(method, Capability.INITIAL_GUESS);
        return timed(posed, () -> method.solveFromGuess(posed.problem(), degree, guess));
    }

    /** The check is not applicable if the method shows no operators, or declines the law, or the mesh at its cell 0. */
    public LocalOperators operators(Mesh mesh, int cell, Law law) {
        NotApplicable.unless(method, Capability.LOCAL_OPERATORS);
        if (law.kinematics() == Kinematics.FINITE) {
            NotApplicable.unless(method, Capability.FINITE_STRAIN);
        }
        if (!method.supports(law) || (cell == 0 && !method.supports(mesh))) {
            throw new NotApplicable(
                    method.name() + " does not support this " + (method.supports(law) ? "mesh" : "law"));
        }
        return method.localOperators(mesh, cell, law, degree);
    }

    private SolvedProblem timed(PosedProblem posed, Supplier<Solution> solve) {
        obstacle(posed).ifPresent(obstacle -> {
            throw new NotApplicable(obstacle);
        });
        observer.asked(posed, degree);
        long start = System.nanoTime();
        Solution solution = solve.get();
        SolvedProblem solved = new SolvedProblem(this, posed, solution, (System.nanoTime() - start) * 1e-9);
        observer.solved(solved);
        return solved;
    }
}
