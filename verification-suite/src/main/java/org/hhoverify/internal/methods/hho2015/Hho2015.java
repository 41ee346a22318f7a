package org.hhoverify.internal.methods.hho2015;

import java.util.List;
import java.util.stream.IntStream;
import org.hhoverify.internal.methods.BuiltInSolution;
import org.hhoverify.internal.methods.Effort;
import org.hhoverify.internal.methods.HybridMethod;
import org.hhoverify.internal.methods.MethodOptions;
import org.hhoverify.method.Method;
import org.hhoverify.solver.internal.hho.HybridDiscretization;
import org.hhoverify.solver.internal.hho.HybridField;
import org.hhoverify.solver.internal.newton.Equations;
import org.hhoverify.solver.internal.newton.Equilibrium;
import org.hhoverify.solver.internal.newton.Newton;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.problem.Problem;

/**
 * Di Pietro and Ern's method: the strain comes from r_T, and the divergence is reconstructed apart. At k = 1 every
 * symmetric tensor of degree k is a strain, so ∇ₛr_T = G_T and the method is the paper's.
 */
public final class Hho2015 implements Method {
    private final HybridMethod hybrid;
    private final MethodOptions options;

    public Hho2015(MethodOptions options) {
        this.options = options;
        hybrid = new HybridMethod("hho-2015", options);
    }

    @Override
    public BuiltInSolution solve(Problem problem, int degree) {
        HybridDiscretization discretization = hybrid.discretize(problem, options.settings(degree));
        Equations equations = new Equations(new SplitDiscretization(discretization), options.workers());
        Equilibrium equilibrium = new Newton().solve(equations);
        return new SplitSolution(
                new HybridField(discretization, equilibrium.state()),
                IntStream.range(0, problem.mesh().cellCount())
                        .mapToObj(cell -> (SplitElement) equations.element(cell))
                        .toList(),
                equilibrium.residuals(),
                Effort.of(equations, equilibrium));
    }

    @Override
    public String name() {
        return hybrid.name();
    }

    @Override
    public List<Integer> degrees() {
        return hybrid.degrees();
    }

    @Override
    public int strainOrder(int degree) {
        return hybrid.strainOrder(degree);
    }

    /** With λ < 0 the form need not be coercive, since ∇ₛr_T does not bound D_T. */
    @Override
    public boolean supports(Law law) {
        return Lame.of(law, 2)
                .or(() -> Lame.of(law, 3))
                .filter(lame -> lame.lambda() >= 0)
                .isPresent();
    }
}
