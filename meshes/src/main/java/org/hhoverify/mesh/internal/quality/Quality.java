package org.hhoverify.mesh.internal.quality;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.internal.geometry.Vectors;

/**
 * The extremes over a mesh's cells of the figures that its regularity depends on.
 *
 * @param largestAspectRatio h_T |∂T| / (2 d |T|): for a simplex or a cube, its diameter over that of its inscribed ball
 * @param smallestFaceToCellRatio h_F / h_T
 */
public record Quality(
        double smallestCellDiameter,
        double largestAspectRatio,
        double smallestFaceToCellRatio,
        int mostFaces,
        int nonconvexCells) {
    /** Relative to the cell's diameter: a hanging vertex that was saved with ten digits does not make a dent. */
    private static final double DENT = 1e-7;

    public static Quality of(Mesh mesh) {
        return IntStream.range(0, mesh.cellCount())
                .mapToObj(c -> ofCell(mesh, c))
                .reduce(Quality::worst)
                .orElseThrow();
    }

    private static Quality ofCell(Mesh mesh, int cell) {
        int[] faces = mesh.cellFaces(cell);
        double diameter = mesh.cellDiameter(cell);
        double surface = 0;
        double smallestFace = diameter;
        for (int f : faces) {
            surface += mesh.faceMeasure(f);
            smallestFace = Math.min(smallestFace, mesh.faceDiameter(f));
        }
        double aspect = diameter * surface / (2 * mesh.dimension() * mesh.cellMeasure(cell));
        return new Quality(diameter, aspect, smallestFace / diameter, faces.length, isConvex(mesh, cell) ? 0 : 1);
    }

    private static boolean isConvex(Mesh mesh, int cell) {
        double[][] corners =
                Arrays.stream(mesh.cellVertices(cell)).mapToObj(mesh::vertex).toArray(double[][]::new);
        double tolerance = DENT * mesh.cellDiameter(cell) + Vectors.rounding(corners);
        for (int f : mesh.cellFaces(cell)) {
            double[] centroid = mesh.faceCentroid(f);
            double[] normal = mesh.faceNormal(f);
            for (double[] corner : corners) {
                if (mesh.orientation(cell, f) * Vectors.height(corner, centroid, normal) > tolerance) {
                    return false;
                }
            }
        }
        return true;
    }

    private Quality worst(Quality other) {
        return new Quality(
                Math.min(smallestCellDiameter, other.smallestCellDiameter),
                Math.max(largestAspectRatio, other.largestAspectRatio),
                Math.min(smallestFaceToCellRatio, other.smallestFaceToCellRatio),
                Math.max(mostFaces, other.mostFaces),
                nonconvexCells + other.nonconvexCells);
    }
}
