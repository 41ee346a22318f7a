package org.hhoverify.internal.compare.run;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hhoverify.internal.compare.plan.Quantity;
import org.hhoverify.internal.compare.plan.Setup;
import org.hhoverify.internal.measure.Errors;
import org.hhoverify.internal.measure.Locator;
import org.hhoverify.internal.methods.BuiltInSolution;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.internal.quadrature.Quadrature;
import org.hhoverify.solver.internal.quadrature.Simplices;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.law.Mandel;
import org.hhoverify.solver.problem.Problem;

/** Measures a solution. */
public final class Quantities {
    /** The leading error of order p has a square of degree 2p; this much more leaves quadrature far below it. */
    private static final int SPARE_DEGREES = 4;

    private Quantities() {}

    /** One cell's squared errors, for a method of this order in the strain. */
    public static Errors.Squares errors(Setup setup, Solution solution, int cell, int order) {
        return Errors.ofValues(
                solution,
                setup.problem().mesh(),
                cell,
                setup.instance().exact(cell).orElseThrow(),
                2 * order + SPARE_DEGREES);
    }

    static Map<Quantity, Double> of(Setup setup, Solution solution, int order, List<Double> probe) {
        Mesh mesh = setup.problem().mesh();
        Map<Quantity, Double> values = new TreeMap<>();
        values.put(Quantity.UNKNOWNS, (double) solution.unknowns());
        int iterations = solution instanceof BuiltInSolution builtIn
                ? builtIn.effort().newtonIterations()
                : solution.newtonResiduals().size();
        if (iterations > 0) {
            values.put(Quantity.NEWTON_ITERATIONS, (double) iterations);
        }
        if (setup.instance().exact(0).isPresent()) {
            List<Errors.Squares> cells = IntStream.range(0, mesh.cellCount())
                    .mapToObj(cell -> errors(setup, solution, cell, order))
                    .toList();
            double strain = norm(cells, Errors.Squares::strain);
            double displacement = norm(cells, Errors.Squares::displacement);
            values.put(Quantity.STRAIN_ERROR, strain);
            values.put(Quantity.DISPLACEMENT_ERROR, displacement);
            values.put(Quantity.RELATIVE_STRAIN_ERROR, relative(strain, norm(cells, Errors.Squares::strainNorm)));
            values.put(
                    Quantity.RELATIVE_DISPLACEMENT_ERROR,
                    relative(displacement, norm(cells, Errors.Squares::displacementNorm)));
        }
        energy(setup.problem(), solution, order).ifPresent(energy -> values.put(Quantity.ENERGY, energy));
        if (!probe.isEmpty()) {
            double[] u = Locator.displacement(
                    solution, mesh, probe.stream().mapToDouble(x -> x).toArray());
            IntStream.range(0, u.length).forEach(c -> values.put(Quantity.PROBED.get(c), u[c]));
        }
        return values;
    }

    private static OptionalDouble energy(Problem problem, Solution solution, int order) {
        if (solution instanceof BuiltInSolution builtIn) {
            return builtIn.energy();
        }
        double energy = 0;
        for (int index = 0; index < problem.mesh().cellCount(); index++) {
            int cell = index;
            Law law = problem.law(cell);
            if (!law.hasEnergy()) {
                return OptionalDouble.empty();
            }
            Quadrature rule = Simplices.ofCell(problem.mesh(), cell).quadrature(2 * order + SPARE_DEGREES);
            energy += rule.integrate(q -> law.energy(rule.point(q), Mandel.of(solution.strain(cell, rule.point(q)))));
        }
        return OptionalDouble.of(energy);
    }

    /** The error itself if the exact field vanishes. */
    private static double relative(double error, double norm) {
        return norm > 0 ? error / norm : error;
    }

    private static double norm(List<Errors.Squares> cells, ToDoubleFunction<Errors.Squares> part) {
        return Math.sqrt(cells.stream().mapToDouble(part).sum());
    }
}
