package org.hhoverify.internal.catalogue.invariance;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.problem.Case;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.catalogue.problem.Coverage;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.method.Capability;

/** The families, degrees and laws on which a property must hold for a right method. */
record Settings(MethodUnderTest underTest, int dimension) {
    /** For properties that keep the mesh. */
    List<Case> linearOnAnyCells() {
        return taken(Family.ofUnitBox(dimension), List.of(CatalogueLaw.LINEAR));
    }

    /**
     * For properties that move or renumber the mesh. A nodal method may split a cell into simplices in a way that
     * depends on the numbering, or on round-off where there is a tie. So it gets simplices, or boxes if it takes none.
     */
    List<Case> linearOnWholeCells() {
        Set<Capability> declared = underTest.abilities().declared();
        if (declared.contains(Capability.LOCAL_OPERATORS) || declared.contains(Capability.TRACTIONS)) {
            return linearOnAnyCells();
        }
        return linearOnPlainCells();
    }

    /** The rule that integrates a nonlinear stress need not be symmetric, so these are for properties that keep its points. */
    List<Case> anyLawOnWholeCells() {
        return Stream.concat(
                        linearOnWholeCells().stream(),
                        supported(List.of(simplices()), Coverage.NONLINEAR_LAWS).stream())
                .toList();
    }

    /** With a tensor that varies in space too, for properties that keep the frame. */
    List<Case> gradedOnWholeCells() {
        List<Case> uniform = linearOnWholeCells();
        return Stream.concat(
                        uniform.stream(),
                        supported(
                                uniform.stream().map(Case::family).distinct().toList(),
                                List.of(CatalogueLaw.ANISOTROPIC))
                                .stream())
                .toList();
    }

    private List<Case> linearOnPlainCells() {
        List<Case> onSimplices = supported(List.of(simplices()), List.of(CatalogueLaw.LINEAR));
        return onSimplices.isEmpty()
                ? taken(List.of(dimension == 2 ? Family.CARTESIAN : Family.HEXAHEDRAL), List.of(CatalogueLaw.LINEAR))
                : onSimplices;
    }

    private Family simplices() {
        return dimension == 2 ? Family.TRIANGULAR : Family.TETRAHEDRAL;
    }

    /** No try is spent on what the method declines, unless it declines all: then one tells why. */
    private List<Case> taken(List<Family> families, List<CatalogueLaw> laws) {
        List<Case> supported = supported(families, laws);
        return supported.isEmpty() ? List.of(new Case(families.get(0), degrees().get(0), laws.get(0))) : supported;
    }

    private List<Case> supported(List<Family> families, List<CatalogueLaw> laws) {
        return Case.all(families, degrees(), laws)
                .filter(Coverage::affords)
                .filter(c -> underTest.abilities().takes(RandomProblem.meshOf(c.family()))
                        && underTest.abilities().takes(c.material()))
                .toList();
    }

    private List<Integer> degrees() {
        return underTest.degreesUpTo(dimension == 2 ? 3 : underTest.profile().choose(1, 2));
    }
}
