package org.hhoverify.internal.catalogue.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.check.ExtraLevelPolicy;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.internal.check.ProblemSequence;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.problem.ProblemOnMesh;

/** A family, a degree and a law. */
public record Case(Family family, int degree, CatalogueLaw law) {
    /** Every combination. */
    public static Stream<Case> all(List<Family> families, List<Integer> degrees, List<CatalogueLaw> laws) {
        return families.stream()
                .flatMap(family -> degrees.stream().flatMap(k -> laws.stream().map(law -> new Case(family, k, law))));
    }

    /**
     * Every pair of family and degree, of family and law, and of degree and law, at a fraction of the cost of all
     * triples. Each family takes the laws in turn with its degrees, and then those that are left. A degree that has
     * yet to meet such a law does so on the smallest meshes, and the other families take it at the first degree.
     */
    public static Stream<Case> pairwise(List<Family> families, List<Integer> degrees, List<CatalogueLaw> laws) {
        List<Case> cases = new ArrayList<>();
        for (Family family : families) {
            int turn = 2 * families.indexOf(family) - 1;
            degrees.forEach(k -> cases.add(new Case(family, k, laws.get(Math.floorMod(turn + k, laws.size())))));
        }
        List<Family> smallestFirst = families.stream()
                .sorted(Comparator.comparingInt(family -> family.coarsest().faceCount()))
                .toList();
        for (CatalogueLaw law : laws) {
            List<Integer> unmet = new ArrayList<>(degrees);
            List<Family> left = new ArrayList<>(smallestFirst);
            unmet.sort(Comparator.reverseOrder());
            for (Case c : cases) {
                if (c.law == law) {
                    unmet.remove(Integer.valueOf(c.degree));
                    left.remove(c.family);
                }
            }
            for (int i = 0; i < Math.max(unmet.size(), left.size()); i++) {
                cases.add(new Case(
                        i < left.size() ? left.get(i) : smallestFirst.get(0),
                        i < unmet.size() ? unmet.get(i) : degrees.get(0),
                        law));
            }
        }
        return cases.stream();
    }

    /** With the linear law. */
    public static Stream<Case> linear(List<Family> families, List<Integer> degrees) {
        return all(families, degrees, Coverage.LINEAR);
    }

    public int dimension() {
        return family.dimension();
    }

    public MethodAtDegree method() {
        return Coverage.underTest().at(degree);
    }

    public Case with(CatalogueLaw other) {
        return new Case(family, degree, other);
    }

    public Material material() {
        return law.material(dimension());
    }

    public ProblemOnMesh onCoarsest(ProblemDescription problem) {
        return family.pose(problem, family.firstLevel());
    }

    /** The problem on the family, level after level. */
    public ProblemSequence refining(ProblemDescription problem) {
        return refining(true, level -> {
            // Level 3 of these cells, with their fifteen faces each, would take 6 GB at k = 3.
            boolean reduced = family == Family.VORONOI3D && degree >= 3 && level == 3;
            return reduced ? problem.at("voronoi3d, 6 cells a side", family.withSide(6)) : family.pose(problem, level);
        });
    }

    /**
     * The fewest levels from which the judge will give a verdict, and some to spare.
     *
     * @param fromLevelZero whether the problem can be posed there
     */
    public ProblemSequence refining(boolean fromLevelZero, IntFunction<ProblemOnMesh> atLevel) {
        int first = family.firstLevel();
        int required = 3;
        MethodUnderTest underTest = Coverage.underTest();
        if (Coverage.isCostly()) {
            // It may be run elsewhere, where no level can be added, so it starts with those that decide.
            boolean linear = underTest.at(degree).order() == 1;
            required = dimension() == 2 || linear ? 4 : 3;
            // Higher orders would reach the last printed digit on fine meshes, so their extra level is a coarser one.
            first -= fromLevelZero && dimension() == 2 && !linear ? 1 : 0;
        }
        int last = family.firstLevel() + (dimension() == 2 ? 5 : 4);
        return new ProblemSequence(
                IntStream.rangeClosed(first, last)
                        .<Supplier<ProblemOnMesh>>mapToObj(level -> () -> atLevel.apply(level))
                        .toList(),
                required,
                Coverage.isCostly() ? ExtraLevelPolicy.WHILE_INCONCLUSIVE : ExtraLevelPolicy.of(underTest.profile()));
    }

    @Override
    public String toString() {
        return family + "/k" + degree + "/" + law;
    }
}
