package org.hhoverify.internal.experiment;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Capability;
import org.hhoverify.solver.Spaces;

/**
 * The L² errors of a solution. At finite strain the whole gradient ∇ takes the place of ∇ₛ.
 *
 * @param strain ‖∇ₛu − εₕ‖
 * @param displacement ‖u − uₕ‖, or ‖πₕu − uₕ‖ in the cell unknowns of a hybrid method
 * @param discreteStrain ‖πₕ∇ₛu − εₕ‖, for a hybrid method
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

    /**
     * The leading error of order p has a square of degree 2p; this much more leaves quadrature far below it. In 3D,
     * where the points grow as the cube of the degree, half of it is taken.
     */
    private static final int SPARE_DEGREES = 6;

    /** The errors of which the method's theory speaks: for a hybrid method, those of its unknowns. */
    public static Errors of(SolvedProblem solved) {
        return of(solved, solved.method().order());
    }

    /** The same, by a rule that suits this order in the strain. */
    public static Errors of(SolvedProblem solved, int order) {
        return measure(solved, order, solved.declares(Capability.LOCAL_OPERATORS));
    }

    /** The errors of the values at points, which mean the same for every method. */
    public static Errors ofValues(SolvedProblem solved) {
        return measure(solved, solved.method().order(), false);
    }

    /** The root mean square of the strain error in one cell. */
    public static double strainIn(SolvedProblem solved, int cell) {
        double square = ofCell(solved, cell, solved.method().order(), false).strain;
        return Math.sqrt(Math.abs(square) / solved.mesh().cellMeasure(cell));
    }

    static int ruleDegree(Mesh mesh, int order) {
        return 2 * order + (mesh.dimension() == 2 ? SPARE_DEGREES : SPARE_DEGREES / 2);
    }

    private static Errors measure(SolvedProblem solved, int order, boolean hybrid) {
        List<CellErrors> cells = solved.indices(solved.mesh().cellCount())
                .mapToObj(cell -> ofCell(solved, cell, order, hybrid))
                .toList();
        return new Errors(
                norm(cells, cell -> cell.strain),
                solved.answer()
                        .samples()
                        .map(samples -> samples.distanceTo(
                                (cell, x) -> solved.posed().exact(cell).displacement(x)))
                        .orElse(norm(cells, cell -> cell.displacement)),
                hybrid ? OptionalDouble.of(norm(cells, cell -> cell.discreteStrain)) : OptionalDouble.empty(),
                hybrid ? OptionalDouble.of(norm(cells, cell -> cell.stabilisation)) : OptionalDouble.empty(),
                norm(cells, cell -> cell.strainNorm),
                norm(cells, cell -> cell.displacementNorm));
    }

    private static CellErrors ofCell(SolvedProblem solved, int cell, int order, boolean hybrid) {
        return new CellErrors(
                solved, cell, Spaces.cellRule(solved.mesh(), cell, ruleDegree(solved.mesh(), order)), hybrid);
    }

    /** Of absolute values, since a rule with negative weights can take a square that is near zero below zero. */
    private static double norm(List<CellErrors> cells, ToDoubleFunction<CellErrors> part) {
        return Math.sqrt(cells.stream().mapToDouble(part).map(Math::abs).sum());
    }
}
