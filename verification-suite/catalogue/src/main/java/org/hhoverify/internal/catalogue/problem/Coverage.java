package org.hhoverify.internal.catalogue.problem;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.CurrentRun;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.internal.check.Profile;
import org.hhoverify.internal.experiment.Abilities;

/** Which families, degrees and laws a profile covers. A costly solver gets fewer, chosen from those that it declares. */
public final class Coverage {
    /** The laws that the checks of small strain take in turn. */
    public static final List<CatalogueLaw> ALL_LAWS =
            List.copyOf(EnumSet.range(CatalogueLaw.LINEAR, CatalogueLaw.SECOND_ORDER));

    public static final List<CatalogueLaw> NONLINEAR_LAWS =
            ALL_LAWS.stream().filter(law -> !law.isLinear()).toList();
    public static final List<CatalogueLaw> LINEAR = List.of(CatalogueLaw.LINEAR);

    private static final Set<Family> PLAIN_CELLS =
            Set.of(Family.TRIANGULAR, Family.CARTESIAN, Family.TETRAHEDRAL, Family.HEXAHEDRAL);

    private static final List<Family> KINDS_OF_CELL = List.of(
            Family.TRIANGULAR,
            Family.CARTESIAN,
            Family.HEXAGONAL,
            Family.TETRAHEDRAL,
            Family.HEXAHEDRAL,
            Family.WEDGES,
            Family.PRISMATIC);

    private Coverage() {}

    public static MethodUnderTest underTest() {
        return CurrentRun.get().underTest();
    }

    public static boolean isQuick() {
        return underTest().profile() == Profile.QUICK;
    }

    public static boolean isCostly() {
        return underTest().abilities().costly();
    }

    public static boolean takes(Family family) {
        return underTest().abilities().takes(family.coarsest());
    }

    /** The method's degrees up to the limit of the profile. */
    public static List<Integer> degrees(int quick, int full) {
        return underTest().degreesUpTo(underTest().profile().choose(quick, full));
    }

    /** Those of the paper in the quick profile, and all of the unit square in the full one. */
    public static List<Family> planeFamilies() {
        return isQuick() ? Family.OF_THE_PAPER : Family.ofUnitBox(2);
    }

    /** All triples in the full profile, and all pairs in the quick one. */
    public static Stream<Case> cases(int dimension, List<Integer> degrees, List<CatalogueLaw> laws) {
        return isQuick()
                ? Case.pairwise(Family.ofUnitBox(dimension), degrees, laws)
                : Case.all(Family.ofUnitBox(dimension), degrees, laws);
    }

    /** For a check that solves many problems: a costly solver gets it on plain cells and the linear law alone. */
    public static boolean affords(Case c) {
        return !isCostly() || (PLAIN_CELLS.contains(c.family()) && c.law() == CatalogueLaw.LINEAR);
    }

    /** The usual cases; or for a costly solver, those of its cells and laws on the families that pass a filter. */
    public static Stream<Case> byCost(Stream<Case> usual, List<CatalogueLaw> laws, Predicate<Family> wanted) {
        if (!isCostly()) {
            return usual;
        }
        List<Case> own =
                offered().flatMap(group -> ofDeclared(group, laws, wanted)).toList();
        // With no case of its own, the usual ones say why they do not apply.
        return own.isEmpty() ? usual : own.stream();
    }

    private static Stream<Case> ofDeclared(List<Family> group, List<CatalogueLaw> laws, Predicate<Family> wanted) {
        List<Family> families =
                group.stream().filter(wanted.and(Coverage::takes)).toList();
        if (families.isEmpty()) {
            return Stream.of();
        }
        int d = families.get(0).dimension();
        List<CatalogueLaw> taken = laws.stream()
                .filter(law -> underTest().abilities().takes(law.material(d)))
                .toList();
        List<Integer> degrees = degrees(d == 2 ? 3 : 2, d == 2 ? 4 : 3);
        return isQuick() && taken.size() > 1
                ? Case.pairwise(families, degrees, taken)
                : Case.all(families, degrees, taken);
    }

    /** The groups of families that share out the laws. Polyhedra with many faces make large jobs, so the quick profile has none. */
    private static Stream<List<Family>> offered() {
        List<Family> polyhedra = isQuick() ? List.of(Family.TETRAHEDRAL, Family.HEXAHEDRAL) : Family.ofUnitBox(3);
        return underTest().abilities().standardCells()
                ? Stream.of(Family.withDistorted(2), Family.withDistorted(3), List.of(Family.WEDGES))
                : Stream.of(Family.ofUnitBox(2), polyhedra);
    }

    /** In each dimension, the first undistorted family that the method takes. If it takes none, one that says so. */
    public static List<Family> plainFamilies() {
        List<Family> taken = Stream.of(
                        List.of(Family.NONMATCHING, Family.TRIANGULAR, Family.CARTESIAN),
                        List.of(Family.TETRAHEDRAL, Family.HEXAHEDRAL, Family.WEDGES))
                .flatMap(families -> families.stream().filter(Coverage::takes).limit(1))
                .toList();
        return taken.isEmpty() ? List.of(Family.TRIANGULAR) : taken;
    }

    /** Few cases that have every degree, kind of cell and law that the solver declares. Each differs from the plainest in one respect. */
    public static Stream<Case> declared() {
        Abilities solver = underTest().abilities();
        List<Family> cells = KINDS_OF_CELL.stream().filter(Coverage::takes).toList();
        List<CatalogueLaw> laws = Stream.of(CatalogueLaw.values())
                .filter(law -> law != CatalogueLaw.ANISOTROPIC)
                .toList();
        List<Case> taken = Case.all(cells, degrees(0, 0).subList(0, 1), laws)
                .filter(c -> solver.takes(c.material()))
                .toList();
        if (taken.isEmpty()) {
            return Stream.of();
        }
        Case plainest = taken.get(0);
        Stream<Case> atEachDegree = Case.all(List.of(plainest.family()), solver.degrees(), List.of(plainest.law()));
        return Stream.concat(
                        atEachDegree,
                        taken.stream().filter(c -> c.family() == plainest.family() || c.law() == plainest.law()))
                .distinct();
    }

    /** For checks that solve once, on the coarsest mesh. */
    public static Stream<Case> ofCoarseMeshes(List<CatalogueLaw> laws) {
        return byCost(
                Stream.concat(cases(2, degrees(4, 4), laws), cases(3, degrees(1, 3), laws)), laws, family -> true);
    }
}
