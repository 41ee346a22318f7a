package org.hhoverify.internal.methods.hho2015;

import java.util.List;
import java.util.Set;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.methods.Hho;
import org.hhoverify.internal.methods.HybridVariant;
import org.hhoverify.method.Capability;
import org.hhoverify.method.Method;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.internal.hho.HybridDiscretization;
import org.hhoverify.solver.internal.hho.HybridField;
import org.hhoverify.solver.internal.hho.Scheme;
import org.hhoverify.solver.internal.newton.Equations;
import org.hhoverify.solver.internal.newton.Equilibrium;
import org.hhoverify.solver.internal.newton.Newton;
import org.hhoverify.solver.internal.parallel.Workers;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.problem.Problem;

/**
 * Di Pietro and Ern's method: the strain comes from r_T, and the divergence is reconstructed apart. At k = 1 every
 * symmetric tensor of degree k is a strain, so ∇ₛr_T = G_T and the method is the paper's.
 */
public record Hho2015(MethodOptions options) implements Method {
    private static final Set<Capability> CAPABILITIES = Set.of(
            Capability.STRESS,
            Capability.ENERGY,
            Capability.TRACTIONS,
            Capability.NEWTON_HISTORY,
            Capability.THREAD_SAFE);

    @Override
    public Solution solve(Problem problem, int degree) {
        HybridDiscretization discretization =
                new HybridDiscretization(problem, new Scheme(HybridVariant.settings(options, degree)));
        Equations equations = new Equations(new SplitDiscretization(discretization), new Workers(options.threads()));
        Equilibrium equilibrium = new Newton().solve(equations);
        return new SplitSolution(new HybridField(discretization, equilibrium.state()), equations, equilibrium);
    }

    @Override
    public Set<Capability> declaredCapabilities() {
        return CAPABILITIES;
    }

    @Override
    public String name() {
        return "hho-2015";
    }

    @Override
    public List<Integer> degrees() {
        return Hho.WITH_DEFAULTS.degrees();
    }

    @Override
    public int strainOrder(int degree) {
        return degree + 1;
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
