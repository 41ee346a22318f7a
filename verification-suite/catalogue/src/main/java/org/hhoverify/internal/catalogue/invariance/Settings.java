package org.hhoverify.internal.catalogue.invariance;

import java.util.List;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.problem.Case;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.catalogue.problem.Coverage;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.experiment.Abilities;
import org.hhoverify.method.Capability;

/** The families, degrees and laws on which a property must hold for a right method. */
record Settings(Abilities solver, int dimension) {
    /** For properties that keep the mesh. */
    List<Case> linearOnAnyCells() {
        return linear(Family.ofUnitBox(dimension));
    }

    /**
     * For properties that move or renumber the mesh. A nodal method may split a cell into simplices in a way that
     * depends on the numbering, or on round-off where there is a tie. So it gets simplices, or boxes if it takes none.
     */
    List<Case> linearOnWholeCells() {
        if (solver.declares(Capability.LOCAL_OPERATORS) || solver.declares(Capability.TRACTIONS)) {
            return linearOnAnyCells();
        }
        Family boxes = dimension == 2 ? Family.CARTESIAN : Family.HEXAHEDRAL;
        return linear(supported(simplices(), Coverage.LINEAR).findAny().isPresent() ? simplices() : List.of(boxes));
    }

    /** The rule that integrates a nonlinear stress need not be symmetric, so these are for properties that keep its points. */
    List<Case> anyLawOnWholeCells() {
        return Stream.concat(linearOnWholeCells().stream(), supported(simplices(), Coverage.NONLINEAR_LAWS))
                .toList();
    }

    /** With a tensor that varies in space too, for properties that keep the frame. */
    List<Case> gradedOnWholeCells() {
        List<Case> uniform = linearOnWholeCells();
        List<Family> families = uniform.stream().map(Case::family).distinct().toList();
        return Stream.concat(uniform.stream(), supported(families, List.of(CatalogueLaw.ANISOTROPIC)))
                .toList();
    }

    private List<Family> simplices() {
        return List.of(dimension == 2 ? Family.TRIANGULAR : Family.TETRAHEDRAL);
    }

    /** No try is spent on what the method declines, unless it declines all: then one tells why. */
    private List<Case> linear(List<Family> families) {
        List<Case> supported = supported(families, Coverage.LINEAR).toList();
        return supported.isEmpty() ? Case.linear(families, degrees()).limit(1).toList() : supported;
    }

    private Stream<Case> supported(List<Family> families, List<CatalogueLaw> laws) {
        return Case.all(families, degrees(), laws)
                .filter(Coverage::affords)
                .filter(c -> solver.takes(RandomProblem.meshOf(c.family())) && solver.takes(c.material()));
    }

    private List<Integer> degrees() {
        return dimension == 2 ? Coverage.degrees(3, 3) : Coverage.degrees(1, 2);
    }
}
