package org.hhoverify.internal.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.catalogue.problem.Coverage;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.catalogue.problem.Formulas;
import org.hhoverify.internal.experiment.Abilities;
import org.hhoverify.internal.material.Material;

/** A case among few that together have every degree, every kind of cell and every law that a solver declares. */
record Declared(Family family, int degree, String law) {
    private static final List<Family> KINDS_OF_CELL = List.of(
            Family.TRIANGULAR,
            Family.CARTESIAN,
            Family.HEXAGONAL,
            Family.TETRAHEDRAL,
            Family.HEXAHEDRAL,
            Family.WEDGES,
            Family.PRISMATIC);

    /** Each differs from the plainest in one respect. */
    static Stream<Declared> all() {
        Abilities solver = Coverage.underTest().abilities();
        int lowest = Coverage.degrees(0, 0).get(0);
        List<String> laws = new ArrayList<>(Material.smallStrainKinds());
        laws.addAll(Material.finiteStrainKinds());
        List<Declared> taken = KINDS_OF_CELL.stream()
                .filter(Coverage::takes)
                .flatMap(family -> laws.stream().map(law -> new Declared(family, lowest, law)))
                .filter(c -> solver.takes(c.material()))
                .toList();
        return taken.stream()
                .limit(1)
                .flatMap(plainest -> Stream.concat(
                        solver.degrees().stream().map(k -> new Declared(plainest.family, k, plainest.law)),
                        taken.stream().filter(c -> c.family == plainest.family || c.law.equals(plainest.law))))
                .distinct();
    }

    Material material() {
        return switch (law) {
            case "energy" -> Material.fromEnergy("I1^2/2 + 2*I2 + I2^2", Map.of());
            case Material.FINITE_ENERGY -> Material.fromFiniteEnergy("I1 - 3 - 2*ln(J) + (J - 1)^2", Map.of());
            case "tensor" -> Formulas.tensor(family.dimension(), (i, j) -> i == j ? "4 + " + i : "0.5");
            case "second-order" -> CatalogueLaw.SECOND_ORDER.material(family.dimension());
            default -> Material.named(law, CatalogueLaw.LAMBDA, CatalogueLaw.MU);
        };
    }

    @Override
    public String toString() {
        return family + "/k" + degree + "/" + law;
    }
}
