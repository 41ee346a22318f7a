package org.hhoverify.internal.catalogue.problem;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.problem.ProblemOnMesh;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.io.Meshes;

/** The mesh families of the catalogue. Sequences start at level 1. */
public enum Family {
    TRIANGULAR(2),
    NONMATCHING(2),
    HEXAGONAL(2),
    VORONOI(2),
    CARTESIAN(2),
    KERSHAW(2),
    NONCONVEX(2),
    LSHAPE(2),
    TETRAHEDRAL(3),
    HEXAHEDRAL(3),
    PRISMATIC(3),
    VORONOI3D(3),
    NONMATCHING3D(3),
    NONCONVEX3D(3),
    QUADRANGULAR(2),
    DISTORTED_BRICKS(3),
    WEDGES(3);

    /** The four families of the paper's tables. */
    public static final List<Family> OF_THE_PAPER = List.of(TRIANGULAR, NONMATCHING, HEXAGONAL, VORONOI);

    /** They give solvers of standard elements distorted cells. The polytopal families do that for all others. */
    private static final List<Family> FOR_STANDARD_ELEMENTS = List.of(QUADRANGULAR, DISTORTED_BRICKS);

    private static final Map<String, Mesh> BUILT = new ConcurrentHashMap<>();

    private final int dimension;

    Family(int dimension) {
        this.dimension = dimension;
    }

    /** The polytopal families that fill the unit square or cube. */
    public static List<Family> ofUnitBox(int dimension) {
        return Stream.of(values())
                .filter(family -> family.dimension == dimension && family != LSHAPE && family != WEDGES)
                .filter(family -> !FOR_STANDARD_ELEMENTS.contains(family))
                .toList();
    }

    /** Those, and the ones for standard elements. */
    public static List<Family> withDistorted(int dimension) {
        return Stream.concat(
                        ofUnitBox(dimension).stream(),
                        FOR_STANDARD_ELEMENTS.stream().filter(family -> family.dimension == dimension))
                .toList();
    }

    /** The level that is as fine as level 1 of the other families. */
    public int firstLevel() {
        return this == DISTORTED_BRICKS ? 0 : 1;
    }

    public int dimension() {
        return dimension;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The mesh's name on the command line. */
    public String spec(int level) {
        return label() + ":" + level;
    }

    public Mesh at(int level) {
        return BUILT.computeIfAbsent(spec(level), Meshes::load);
    }

    /** A member between two levels, with n in place of 2^level. */
    public Mesh withSide(int n) {
        return org.hhoverify.mesh.internal.family.Family.named(label())
                .orElseThrow()
                .generate(n)
                .build();
    }

    public ProblemOnMesh pose(ProblemDescription problem, int level) {
        return problem.at(spec(level), at(level));
    }

    public Mesh coarsest() {
        return at(firstLevel());
    }

    @Override
    public String toString() {
        return dimension + "d/" + label();
    }
}
