package org.hhoverify.internal.methods;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hhoverify.method.Method;
import org.hhoverify.solver.internal.hho.HybridDiscretization;
import org.hhoverify.solver.internal.hho.HybridField;
import org.hhoverify.solver.internal.hho.Scheme;
import org.hhoverify.solver.internal.hho.Settings;
import org.hhoverify.solver.internal.newton.Equations;
import org.hhoverify.solver.internal.newton.Equilibrium;
import org.hhoverify.solver.internal.newton.Newton;
import org.hhoverify.solver.internal.newton.State;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.problem.Problem;

/** The paper's method, with its parts in view. Variants and seeded defects wrap one part each. */
public class HybridMethod implements Method {
    private final String name;
    private final MethodOptions options;

    public HybridMethod(String name, MethodOptions options) {
        this.name = name;
        this.options = options;
    }

    /** Whether the method claims to be the paper's, so that the paper's numbers apply to it. */
    public boolean isThePapers() {
        return true;
    }

    public Scheme scheme(Settings settings) {
        return new Scheme(settings);
    }

    /** The law as the method implements it. */
    public Law implementation(Law law) {
        return law;
    }

    /** The problem as the method reads it. */
    protected Problem reading(Problem problem) {
        return new ForwardingProblem(problem) {
            @Override
            public Law law(int cell) {
                return implementation(super.law(cell));
            }
        };
    }

    protected Newton newton() {
        return new Newton();
    }

    /** The unknowns that the method hands back. */
    protected State outcome(Equilibrium equilibrium) {
        return equilibrium.state();
    }

    public final Settings settings(int degree) {
        return options.settings(degree);
    }

    public final HybridDiscretization discretize(Problem problem, Settings settings) {
        return new HybridDiscretization(reading(problem), scheme(settings));
    }

    @Override
    public final HybridSolution solve(Problem problem, int degree) {
        return solve(problem, settings(degree), Equations::zero);
    }

    /** Solves with settings, and from a start, of the caller's choice. */
    public final HybridSolution solve(Problem problem, Settings settings, Function<Equations, State> start) {
        HybridDiscretization discretization = discretize(problem, settings);
        Equations equations = new Equations(discretization, options.workers());
        Equilibrium equilibrium = newton().solve(equations, start.apply(equations));
        return new HybridSolution(
                new HybridField(discretization, outcome(equilibrium)),
                equilibrium.residuals(),
                Effort.of(equations, equilibrium));
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public List<Integer> degrees() {
        return IntStream.rangeClosed(1, Settings.HIGHEST_DEGREE).boxed().toList();
    }

    @Override
    public int strainOrder(int degree) {
        return degree + 1;
    }
}
