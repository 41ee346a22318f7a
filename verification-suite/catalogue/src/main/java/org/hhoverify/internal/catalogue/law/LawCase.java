package org.hhoverify.internal.catalogue.law;

import java.util.List;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.material.Material;

/** A law in a dimension. */
public record LawCase(int dimension, CatalogueLaw law) {
    static Stream<LawCase> all(CatalogueLaw... laws) {
        return all(List.of(laws));
    }

    public static Stream<LawCase> all(List<CatalogueLaw> laws) {
        return Stream.of(2, 3).flatMap(d -> laws.stream().map(law -> new LawCase(d, law)));
    }

    Material material() {
        return law.material(dimension);
    }

    @Override
    public String toString() {
        return dimension + "d/" + law;
    }
}
