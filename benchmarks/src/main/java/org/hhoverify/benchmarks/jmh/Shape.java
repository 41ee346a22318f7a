package org.hhoverify.benchmarks.jmh;

import java.util.Locale;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.io.Meshes;

/** A kind of cell, and the meshes that stand for it. They are small enough for one operation to last well under 1 s. */
public enum Shape {
    TRIANGULAR(2, 2, 4),
    VORONOI(2, 1, 3),
    TETRAHEDRAL(3, 1, 2),
    HEXAHEDRAL(3, 1, 2),
    VORONOI3D(3, 1, 2);

    private final int dimension;
    private final int coarseLevel;
    private final int fineLevel;

    Shape(int dimension, int coarseLevel, int fineLevel) {
        this.dimension = dimension;
        this.coarseLevel = coarseLevel;
        this.fineLevel = fineLevel;
    }

    int dimension() {
        return dimension;
    }

    int highestDegree() {
        return dimension == 2 ? 3 : 2;
    }

    String family() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** For assembly and whole solves. */
    Mesh coarse() {
        return Meshes.family(family(), coarseLevel);
    }

    /** For factorisation, and for the sample of cells. */
    Mesh fine() {
        return Meshes.family(family(), fineLevel);
    }
}
