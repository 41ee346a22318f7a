package org.hhoverify.internal.catalogue.problem;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.io.Meshes;

/** The mesh families of the catalogue, each with the level at which its sequences start. */
public enum Family {
    TRIANGULAR(2, 1),
    NONMATCHING(2, 1),
    HEXAGONAL(2, 1),
    VORONOI(2, 1),
    CARTESIAN(2, 1),
    KERSHAW(2, 1),
    NONCONVEX(2, 1),
    LSHAPE(2, 1),
    TETRAHEDRAL(3, 1),
    HEXAHEDRAL(3, 1),
    PRISMATIC(3, 1),
    VORONOI3D(3, 1),
    NONMATCHING3D(3, 1),
    NONCONVEX3D(3, 1);

    /** The four families of the paper's tables. */
    public static final List<Family> OF_THE_PAPER = List.of(TRIANGULAR, NONMATCHING, HEXAGONAL, VORONOI);

    private static final Map<String, Mesh> BUILT = new ConcurrentHashMap<>();

    private final int dimension;
    private final int firstLevel;

    Family(int dimension, int firstLevel) {
        this.dimension = dimension;
        this.firstLevel = firstLevel;
    }

    /** The families that fill the unit square or cube. */
    public static List<Family> ofUnitBox(int dimension) {
        return Stream.of(values())
                .filter(family -> family.dimension == dimension && family != LSHAPE)
                .toList();
    }

    public int dimension() {
        return dimension;
    }

    public int firstLevel() {
        return firstLevel;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The mesh's name on the command line. */
    public String spec(int level) {
        return label() + ":" + level;
    }

    public Mesh at(int level) {
        return BUILT.computeIfAbsent(spec(level), Meshes::load);
    }

    public Mesh coarsest() {
        return at(firstLevel);
    }

    @Override
    public String toString() {
        return dimension + "d/" + label();
    }
}
