package org.hhoverify.internal.catalogue.finite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.problem.Case;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.catalogue.problem.Coverage;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.method.Capability;

/** The cases of finite strain that a profile gives to the method under test. */
final class FiniteCases {
    private FiniteCases() {}

    /** Those for a check that solves on the coarsest mesh: the plain ones, and the laws in turn on the other families. */
    static Stream<Case> coarse() {
        return Stream.concat(plain(), inTurn(laws(), 3, 2)).distinct();
    }

    /** The first family of each dimension, for a check that does not depend on the shapes of the cells. The full profile takes every law. */
    static Stream<Case> plain() {
        List<CatalogueLaw> laws = laws();
        Map<Integer, Family> first = new HashMap<>();
        families().forEach(family -> first.putIfAbsent(family.dimension(), family));
        return inTurn(laws, 3, 2)
                .filter(c -> first.containsValue(c.family()))
                .flatMap(c -> Coverage.isQuick() ? Stream.of(c) : laws.stream().map(c::with));
    }

    /** The laws that the method takes. If it takes none, one that says so. */
    static List<CatalogueLaw> laws() {
        List<CatalogueLaw> taken = CatalogueLaw.FINITE.stream()
                .filter(law -> Coverage.underTest().abilities().takes(law.material(2)))
                .toList();
        return taken.isEmpty() ? List.of(CatalogueLaw.NEO_HOOKEAN) : taken;
    }

    /** Each family at each degree up to the highest of its dimension, with the laws in turn. */
    static Stream<Case> inTurn(List<CatalogueLaw> laws, int highestInPlane, int highestInSpace) {
        List<Case> cases = new ArrayList<>();
        List<Family> families = families();
        for (Family family : families) {
            int highest = family.dimension() == 2 ? highestInPlane : highestInSpace;
            List<Integer> degrees = Coverage.underTest().degreesUpTo(isSample() ? 1 : highest);
            for (int i = 0; i < degrees.size(); i++) {
                cases.add(new Case(family, degrees.get(i), laws.get((families.indexOf(family) + i) % laws.size())));
            }
        }
        return cases.stream();
    }

    /** The quick profile takes one family in each dimension, and that of 3D only for a costly solver or if there is no other. */
    private static List<Family> families() {
        List<Family> solids = new ArrayList<>(Family.withDistorted(3));
        solids.add(Family.WEDGES);
        Stream<List<Family>> offered = Coverage.underTest().abilities().standardCells()
                ? Stream.of(Family.withDistorted(2), solids)
                : Stream.of(Family.ofUnitBox(2), Family.ofUnitBox(3));
        List<Family> taken = offered.flatMap(families -> families.stream()
                        .sorted(Comparator.comparing(family -> family != Family.NONMATCHING))
                        .filter(Coverage::takes)
                        .limit(Coverage.isQuick() ? 1 : Long.MAX_VALUE))
                .limit(isSample() ? 1 : Long.MAX_VALUE)
                .toList();
        return taken.isEmpty() ? List.of(Family.TRIANGULAR) : taken;
    }

    /** Whether each check gets one case: a solver that is not costly in the quick profile, or any that lacks finite strain. */
    static boolean isSample() {
        return (Coverage.isQuick() && !Coverage.isCostly())
                || !Coverage.underTest().abilities().declares(Capability.FINITE_STRAIN);
    }

    /** Whether the profile affords a check that solves many times. The quick one does on one family. */
    static boolean isAffordable(Case c) {
        return !Coverage.isQuick() || c.family() == families().get(0);
    }
}
