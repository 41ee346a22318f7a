package org.hhoverify.internal.diagnosis;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.experiment.Abilities;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.io.Meshes;

/** Meshes of the unit square or cube. They are undistorted, so that a probe sees a fault and not a cell's shape. */
enum Box {
    TRIANGULAR(2, 3),
    CARTESIAN(2, 4),
    HEXAGONAL(2, 0),
    TETRAHEDRAL(3, 4),
    HEXAHEDRAL(3, 8),
    WEDGES(3, 6),
    PRISMATIC(3, 0);

    private final int dimension;

    /** Of each cell; 0 for polytopes. */
    private final int corners;

    Box(int dimension, int corners) {
        this.dimension = dimension;
        this.corners = corners;
    }

    /** The kind with this mesh's cells, or else any that the solver takes. */
    static Optional<Box> like(Mesh mesh, Abilities solver) {
        int[] counts = IntStream.range(0, mesh.cellCount())
                .map(cell -> mesh.cellVertices(cell).length)
                .distinct()
                .toArray();
        return Stream.of(values())
                .filter(box -> box.dimension == mesh.dimension())
                .sorted(Comparator.comparingInt(
                        box -> counts.length == 1 && box.corners == counts[0] ? 0 : box.corners == 0 ? 1 : 2))
                .filter(box -> solver.takes(box.at(1)))
                .findFirst();
    }

    int dimension() {
        return dimension;
    }

    /** The nearest kind in which no cell crosses the plane x = ½. */
    Box halved() {
        return corners > 0 ? this : dimension == 2 ? CARTESIAN : HEXAHEDRAL;
    }

    Mesh at(int level) {
        return Meshes.family(name().toLowerCase(Locale.ROOT), level);
    }
}
