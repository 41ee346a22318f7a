package org.hhoverify.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hhoverify.mesh.MeshException.Kind;
import org.junit.jupiter.api.function.Executable;

public final class MeshAssertions {
    private MeshAssertions() {}

    /** The divergence theorem for constant and linear fields on every cell, which is what the solver relies on. */
    public static void assertConsistent(Mesh mesh) {
        int d = mesh.dimension();
        for (int c = 0; c < mesh.cellCount(); c++) {
            double[] centre = mesh.cellCentroid(c);
            double size = mesh.cellDiameter(c);
            double[][] moments = new double[d][d + 1];
            double surface = 0;
            for (int f : mesh.cellFaces(c)) {
                assertEquals(c, mesh.orientation(c, f) > 0 ? mesh.faceOwner(f) : mesh.faceNeighbour(f));
                surface += mesh.faceMeasure(f);
                for (int i = 0; i < d; i++) {
                    double flux = mesh.orientation(c, f) * mesh.faceMeasure(f) * mesh.faceNormal(f)[i];
                    moments[i][d] += flux * size;
                    for (int j = 0; j < d; j++) {
                        moments[i][j] += flux * (mesh.faceCentroid(f)[j] - centre[j]);
                    }
                }
            }
            // The warp that a face may keep, and the rounding of the centroids, over the whole length of the cell.
            double reach = Arrays.stream(centre).map(Math::abs).sum() + size;
            double tolerance = (surface + Math.pow(size, d - 1)) * (1e-12 * size + 32 * Math.ulp(reach));
            for (int i = 0; i < d; i++) {
                double[] expected = new double[d + 1];
                expected[i] = mesh.cellMeasure(c);
                assertArrayEquals(expected, moments[i], tolerance, "cell " + c);
            }
        }
    }

    public static double boundaryMeasure(Mesh mesh) {
        return IntStream.range(0, mesh.faceCount())
                .filter(mesh::isBoundary)
                .mapToDouble(mesh::faceMeasure)
                .sum();
    }

    public static double regionMeasure(Mesh mesh, String name) {
        return Arrays.stream(mesh.faceRegion(name))
                .mapToDouble(mesh::faceMeasure)
                .sum();
    }

    public static void assertNoted(Mesh mesh, String words) {
        assertTrue(
                mesh.notes().stream().anyMatch(note -> note.contains(words)),
                mesh.notes().toString());
    }

    public static void assertRefused(Kind kind, String words, Executable action) {
        MeshException refusal = assertThrows(MeshException.class, action);
        assertEquals(kind, refusal.kind(), refusal.getMessage());
        assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
    }
}
