package org.hhoverify.mesh.internal.family;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.hhoverify.mesh.MeshBuilder;
import org.hhoverify.mesh.MeshException;
import org.hhoverify.mesh.MeshException.Kind;
import org.hhoverify.mesh.internal.format.Limits;

/** The mesh families. */
public enum Family {
    TRIANGULAR(2, 14, 3),
    NONMATCHING(2, 10, 4),
    HEXAGONAL(2, 16, 6),
    VORONOI(2, 16, 6),
    CARTESIAN(2, 4, 4),
    KERSHAW(2, 16, 4),
    LSHAPE(2, 12, 4),
    NONCONVEX(2, 4, 6),
    COOK(2, 4, 4),
    QUADRANGULAR(2, 16, 4),
    RING(2, 8, 4),
    ELLIPTIC_RING(2, 8, 4),
    PLATE_HOLE(2, 8, 4),
    BEAM(2, 16, 4),
    COOK_TRIANGLES(2, 16, 3),
    RING_TRIANGLES(2, 32, 3),
    ELLIPTIC_RING_TRIANGLES(2, 32, 3),
    PLATE_HOLE_TRIANGLES(2, 32, 3),
    BEAM_TRIANGLES(2, 64, 3),
    TETRAHEDRAL(3, 6, 12),
    HEXAHEDRAL(3, 1, 24),
    PRISMATIC(3, 1, 36),
    VORONOI3D(3, 1, 76),
    NONMATCHING3D(3, 2, 24),
    NONCONVEX3D(3, 1, 36),
    DISTORTED_BRICKS(3, 8, 72),
    WEDGES(3, 2, 18);

    private final int dimension;
    /** About the number of cells, divided by 2^(d · level). */
    private final int cells;
    /** The sides of a polygon, or the sides of all faces of a polyhedron; memory is proportional to it. */
    private final int sides;

    Family(int dimension, int cells, int sides) {
        this.dimension = dimension;
        this.cells = cells;
        this.sides = sides;
    }

    public static Optional<Family> named(String name) {
        return Arrays.stream(values())
                .filter(family -> family.label().equalsIgnoreCase(name))
                .findFirst();
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public int dimension() {
        return dimension;
    }

    public MeshBuilder builder(int level) {
        String source = label() + ":" + level;
        if (level < 0) {
            throw new MeshException(Kind.NOT_FOUND, source, "the level must be 0 or more");
        }
        double count = cells * Math.pow(2, (double) dimension * level);
        Limits.requireRoom(source, dimension, count, count * sides);
        return generate(1 << level).labels(source, c -> "cell " + c, Integer::toString);
    }

    /** The member with this n in place of 2^level. The families with hanging nodes need an even one. */
    public MeshBuilder generate(int n) {
        return switch (this) {
            case TRIANGULAR -> Patterns.triangles(n).builder();
            case NONMATCHING -> RefinedBoxes.squares(2 * n);
            case HEXAGONAL -> Patterns.hexagons(4 * n).builder();
            case VORONOI -> Voronoi.polygons(4 * n).builder();
            case CARTESIAN -> Quadrangles.cartesian(2 * n).builder();
            case KERSHAW -> Quadrangles.kershaw(4 * n).builder();
            case LSHAPE -> Quadrangles.lShape(2 * n);
            case NONCONVEX -> Patterns.chevrons(2 * n).builder();
            case COOK, COOK_TRIANGLES -> Specimens.cook(2 * n, this == COOK_TRIANGLES);
            case RING, RING_TRIANGLES -> Specimens.ring(2 * n, this == RING_TRIANGLES);
            case ELLIPTIC_RING, ELLIPTIC_RING_TRIANGLES ->
                Specimens.ellipticRing(2 * n, this == ELLIPTIC_RING_TRIANGLES);
            case PLATE_HOLE, PLATE_HOLE_TRIANGLES -> Specimens.plateWithHole(2 * n, this == PLATE_HOLE_TRIANGLES);
            case BEAM, BEAM_TRIANGLES -> Specimens.beam(2 * n, this == BEAM_TRIANGLES);
            case QUADRANGULAR -> Quadrangles.distorted(4 * n).builder();
            case TETRAHEDRAL -> Tetrahedra.of(n);
            case HEXAHEDRAL -> Quadrangles.cartesian(n).extruded(n);
            case PRISMATIC -> Patterns.hexagons(n).extruded(n);
            case VORONOI3D -> Voronoi.polyhedra(n);
            case NONMATCHING3D -> RefinedBoxes.cubes(n);
            case NONCONVEX3D -> Patterns.chevrons(n).extruded(n);
            case DISTORTED_BRICKS -> DistortedBricks.of(2 * n);
            case WEDGES -> Quadrangles.cartesian(n).halved().extruded(n);
        };
    }
}
