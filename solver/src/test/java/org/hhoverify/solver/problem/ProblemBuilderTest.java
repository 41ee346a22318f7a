package org.hhoverify.solver.problem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.MeshBuilder;
import org.hhoverify.mesh.io.Meshes;
import org.hhoverify.solver.law.Laws;
import org.junit.jupiter.api.Test;

class ProblemBuilderTest {
    private static ProblemBuilder on(String mesh) {
        return Problem.on(Meshes.load(mesh), Laws.linear(1, 1));
    }

    private static void assertRefused(String expected, ProblemBuilder problem) {
        String message = assertThrows(ProblemException.class, problem::build).getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void countsTheRigidMotionsThatRemain() {
        assertRefused("3 of its 3", on("cartesian:1"));
        assertRefused("1 of its 3", on("cartesian:1").clamp("bottom", 1));
        assertRefused("2 of its 3", on("cartesian:1").clamp("bottom", 0));
        assertRefused("1 of its 6", on("hexahedral:1").clamp("bottom", 1).clamp("left", 0));
    }

    @Test
    void findsARotationAboutTheCornerOfTwoSlidingSides() {
        assertRefused("1 of its 3", on("cartesian:1").clamp("bottom", 0).clamp("left", 1));
    }

    @Test
    void aPartThatHangsByOneVertexIsNotHeld() {
        double[][] vertices = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {2, 1}, {2, 2}, {1, 2}};
        Mesh mesh = MeshBuilder.polygons(vertices, new int[][] {{0, 1, 2, 3}, {2, 4, 5, 6}})
                .build();

        assertRefused(
                "separate part around [1.5, 1.5]",
                Problem.on(mesh, Laws.linear(1, 1)).clamp("left"));
    }

    @Test
    void tractionsAddAndLaterDisplacementsPrevail() {
        Problem problem = on("cartesian:1")
                .clamp("left")
                .displacement("left", VectorField.constant(3, 4), 1)
                .traction("boundary", (x, n) -> n)
                .traction("top", (x, n) -> new double[] {2, 2})
                .build();

        assertArrayEquals(
                new double[] {0, 4}, problem.displacement(problem.mesh().faceRegion("left")[0], new double[2]));
        assertArrayEquals(new double[] {2, 3}, problem.traction(problem.mesh().faceRegion("top")[0], new double[2]));
    }

    @Test
    void dataThatAreNotFiniteVectorsAreRefusedWithTheirPlace() {
        for (VectorField bad : List.of(VectorField.constant(1, Double.NaN), VectorField.constant(1, 2, 3))) {
            Problem problem = on("cartesian:1").clamp("left").bodyForce(bad).build();

            String message = assertThrows(ProblemException.class, () -> problem.bodyForce(0, new double[] {0.5, 0.25}))
                    .getMessage();

            assertTrue(message.startsWith("the body force at [0.5, 0.25]"), message);
        }
    }
}
