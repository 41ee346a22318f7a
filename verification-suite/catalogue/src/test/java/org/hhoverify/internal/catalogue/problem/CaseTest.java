package org.hhoverify.internal.catalogue.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseTest {
    @ParameterizedTest
    @CsvSource({"2, 1, 1, 6", "2, 1, 3, 6", "2, 1, 4, 4", "2, 0, 6, 3", "3, 1, 1, 5", "3, 1, 3, 6", "3, 2, 3, 1"})
    void pairwiseCoversEveryPairAndRepeatsNoCase(int dimension, int lowest, int highest, int lawCount) {
        List<Family> families = Family.ofUnitBox(dimension);
        List<Integer> degrees = IntStream.rangeClosed(lowest, highest).boxed().toList();
        List<CatalogueLaw> laws = Coverage.ALL_LAWS.subList(0, lawCount);

        List<Case> cases = Case.pairwise(families, degrees, laws).toList();

        assertEquals(families.size() * degrees.size(), count(cases, c -> List.of(c.family(), c.degree())));
        assertEquals(families.size() * laws.size(), count(cases, c -> List.of(c.family(), c.law())));
        assertEquals(degrees.size() * laws.size(), count(cases, c -> List.of(c.degree(), c.law())));
        assertEquals(cases.size(), count(cases, c -> c));
    }

    private static int count(List<Case> cases, Function<Case, Object> key) {
        return cases.stream().map(key).collect(Collectors.toSet()).size();
    }
}
