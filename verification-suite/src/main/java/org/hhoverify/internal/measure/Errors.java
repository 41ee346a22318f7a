package org.hhoverify.internal.measure;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.internal.methods.BuiltInSolution;
import org.hhoverify.internal.methods.HybridSolution;
import org.hhoverify.internal.methods.MethodOptions;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.internal.hho.CellOperators;
import org.hhoverify.solver.internal.hho.CellSpace;
import org.hhoverify.solver.internal.hho.HybridField;
import org.hhoverify.solver.internal.kernel.Block;
import org.hhoverify.solver.internal.parallel.Workers;
import org.hhoverify.solver.internal.quadrature.Quadrature;
import org.hhoverify.solver.internal.quadrature.Simplices;
import org.hhoverify.solver.law.Mandel;
import org.hipparchus.util.MathArrays;

/**
 * The L² errors of a solution.
 *
 * @param strain ‖∇ₛu − εₕ‖
 * @param displacement ‖πₕu − uₕ‖ in the cell unknowns for a hybrid method, and ‖u − uₕ‖ for any other
 * @param discreteStrain ‖πₕ∇ₛu − Gₕuₕ‖, for a hybrid method
 * @param stabilisation sₕ(uₕ, uₕ)^½, for a hybrid method
 * @param strainNorm ‖∇ₛu‖, the scale of the strain errors
 * @param displacementNorm ‖u‖, the scale of the displacement error
 */
public record Errors(
        double strain,
        double displacement,
        OptionalDouble discreteStrain,
        OptionalDouble stabilisation,
        double strainNorm,
        double displacementNorm) {

    /** The leading error of order p has a square of degree 2p; this much more leaves quadrature far below it. */
    private static final int SPARE_DEGREES = 6;

    public Errors withDisplacement(double error) {
        return new Errors(strain, error, discreteStrain, stabilisation, strainNorm, displacementNorm);
    }

    /** The squares of one cell's contributions. */
    public record Squares(
            double strain,
            double displacement,
            double discreteStrain,
            double stabilisation,
            double strainNorm,
            double displacementNorm) {}

    /** Measures a solution against the exact one. The order is the method's, in the strain. */
    public static Errors of(Solution solution, Mesh mesh, Manufactured exact, int order) {
        return of(solution, mesh, cell -> exact, order);
    }

    /** The same with an exact solution for each cell, as in a body of several materials. */
    public static Errors of(Solution solution, Mesh mesh, IntFunction<Manufactured> exact, int order) {
        int degree = 2 * order + (mesh.dimension() == 2 ? SPARE_DEGREES : SPARE_DEGREES / 2);
        Squares[] cells = new Squares[mesh.cellCount()];
        Workers workers = solution instanceof BuiltInSolution ? MethodOptions.DEFAULTS.workers() : new Workers(1);
        workers.forEach(
                cells.length,
                cell -> cells[cell] = solution instanceof HybridSolution hybrid
                        ? ofUnknowns(hybrid.field(), cell, exact.apply(cell), degree)
                        : ofValues(solution, mesh, cell, exact.apply(cell), degree));
        boolean hybrid = solution instanceof HybridSolution;
        return new Errors(
                norm(cells, Squares::strain),
                norm(cells, Squares::displacement),
                hybrid ? OptionalDouble.of(norm(cells, Squares::discreteStrain)) : OptionalDouble.empty(),
                hybrid ? OptionalDouble.of(norm(cells, Squares::stabilisation)) : OptionalDouble.empty(),
                norm(cells, Squares::strainNorm),
                norm(cells, Squares::displacementNorm));
    }

    /** One cell's errors from the solution's values at points, which means the same for every method. */
    public static Squares ofValues(Solution solution, Mesh mesh, int cell, Manufactured exact, int quadratureDegree) {
        Quadrature rule = Simplices.ofCell(mesh, cell).quadrature(quadratureDegree);
        Block strain = rule.sample(exact::strain);
        Block displacement = rule.sample(exact::displacement);
        return new Squares(
                square(rule, minus(strain, rule.sample(x -> Mandel.of(solution.strain(cell, x))))),
                square(rule, minus(displacement, rule.sample(x -> solution.displacement(cell, x)))),
                0,
                0,
                square(rule, strain),
                square(rule, displacement));
    }

    private static Squares ofUnknowns(HybridField field, int cell, Manufactured exact, int quadratureDegree) {
        CellOperators operators = field.operators(cell);
        CellSpace space = operators.space();
        double[] u = field.unknowns(cell);
        Quadrature rule = space.quadrature(quadratureDegree);
        Block phi = space.basis().at(rule, space.degree());
        Block cellPhi =
                space.cellDegree() == space.degree() ? phi : space.basis().at(rule, space.cellDegree());
        Block strain = rule.sample(exact::strain);
        Block displacement = rule.sample(exact::displacement);
        Block strainError = minus(strain, operators.gradient().strain(u).times(phi));
        Block displacementError = minus(displacement, space.cellPart(u).transposeTimes(cellPhi));
        return new Squares(
                square(rule, strainError),
                projectedSquare(rule, displacementError, cellPhi),
                projectedSquare(rule, strainError, phi),
                operators.stabilisation().energy(u),
                square(rule, strain),
                square(rule, displacement));
    }

    private static Block minus(Block exact, Block found) {
        if (found.rows() != exact.rows()) {
            throw new IllegalArgumentException(
                    "the solution gave " + found.rows() + " components where " + exact.rows() + " are due");
        }
        return Block.wrap(exact.rows(), exact.columns(), MathArrays.ebeSubtract(exact.data(), found.data()));
    }

    /** Its absolute value, since a rule with negative weights can take a square that is near zero below zero. */
    private static double square(Quadrature rule, Block values) {
        return Math.abs(rule.integrate(q -> {
            double sum = 0;
            for (int i = 0; i < values.rows(); i++) {
                sum += values.get(i, q) * values.get(i, q);
            }
            return sum;
        }));
    }

    private static double projectedSquare(Quadrature rule, Block values, Block phi) {
        double[] coefficients = rule.meanProducts(values, phi).data();
        return rule.measure() * Mandel.contract(coefficients, coefficients);
    }

    private static double norm(Squares[] cells, ToDoubleFunction<Squares> part) {
        return Math.sqrt(Arrays.stream(cells).mapToDouble(part).sum());
    }
}
