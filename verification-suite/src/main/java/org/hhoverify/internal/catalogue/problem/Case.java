package org.hhoverify.internal.catalogue.problem;

import java.util.List;
import java.util.stream.Stream;
import org.hhoverify.internal.material.Material;

/** A family, a degree and a law. */
public record Case(Family family, int degree, Stock law) {
    /** Every combination. */
    public static Stream<Case> all(List<Family> families, List<Integer> degrees, List<Stock> laws) {
        return families.stream()
                .flatMap(family -> degrees.stream().flatMap(k -> laws.stream().map(law -> new Case(family, k, law))));
    }

    /** Every family with every degree, the laws taken in turn: all pairs at a fraction of the cost of all triples. */
    public static Stream<Case> pairwise(List<Family> families, List<Integer> degrees, List<Stock> laws) {
        return families.stream()
                .flatMap(family -> degrees.stream()
                        .map(k -> new Case(family, k, laws.get((2 * families.indexOf(family) + k - 1) % laws.size()))));
    }

    public int dimension() {
        return family.dimension();
    }

    public Material material() {
        return law.material(dimension());
    }

    @Override
    public String toString() {
        return family + "/k" + degree + "/" + law;
    }
}
