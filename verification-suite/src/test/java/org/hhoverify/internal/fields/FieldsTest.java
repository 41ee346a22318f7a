package org.hhoverify.internal.fields;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hhoverify.internal.catalogue.problem.Solutions;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.methods.MethodOptions;
import org.hhoverify.internal.run.Methods;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.MeshBuilder;
import org.hhoverify.mesh.internal.format.Shape;
import org.hhoverify.mesh.internal.geometry.Vectors;
import org.hhoverify.mesh.io.Meshes;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.problem.Problem;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldsTest {
    @ParameterizedTest
    @CsvSource({"nonconvex:1, 3", "nonmatching:0, 2", "voronoi3d:1, 2", "nonconvex3d:1, 3", "tetrahedral:0, 4"})
    void smallSimplicesFillEachCell(String spec, int divisions) {
        Mesh mesh = Meshes.load(spec);
        Sampling sampling = new Sampling(mesh, divisions).addCells();
        double[] measures = new double[mesh.cellCount()];
        for (int[] simplex : sampling.simplices()) {
            double[][] x = Arrays.stream(simplex)
                    .mapToObj(i -> sampling.points().get(i).x())
                    .toArray(double[][]::new);
            double measure = x.length == 3 ? Vectors.turn(x[0], x[1], x[2]) / 2 : Pieces.volume(x);
            assertTrue(measure > 0);
            measures[sampling.points().get(simplex[0]).cell()] += measure;
        }
        assertArrayEquals(
                IntStream.range(0, measures.length)
                        .mapToDouble(mesh::cellMeasure)
                        .toArray(),
                measures,
                1e-13);
    }

    /** No point of a prism over a U sees all of it. */
    @Test
    void aCellThatIsNoStarIsFilledAndNoMore() {
        double[][] u = {{0, 0}, {3, 0}, {3, 3}, {2, 3}, {2, 1}, {1, 1}, {1, 3}, {0, 3}};
        double[][] vertices = new double[16][];
        Arrays.setAll(vertices, i -> new double[] {u[i % 8][0], u[i % 8][1], i < 8 ? 0 : 1});
        int[][] faces = Shape.prism(
                IntStream.range(0, 8).toArray(), IntStream.range(8, 16).toArray());
        List<double[][]> pieces = Pieces.ofCell(
                MeshBuilder.polyhedra(vertices, new int[][][] {faces}).build(), 0);
        assertEquals(7, pieces.stream().mapToDouble(Pieces::volume).sum(), 1e-12);
        for (double[][] piece : pieces) {
            double[] sum = Arrays.stream(piece).reduce(MathArrays::ebeAdd).orElseThrow();
            assertTrue(Pieces.volume(piece) > 0);
            assertFalse(Math.abs(sum[0] / 4 - 1.5) < 0.5 && sum[1] / 4 > 1, "a piece is in the gap");
        }
    }

    /** For e = diag(0.2, 0.1), λ = 3, μ = 2: σzz = λ tr e, plus B tr e² + C (tr e)² in the second-order law. */
    @ParameterizedTest
    @CsvSource({"hho, linear, 0.9", "hho-2015, linear, 0.9", "vem, linear, 0.9", "hho, second-order, 0.943"})
    void planeStrainHasTheStressOfItsLawInSpace(String method, String law, double zz) {
        Stresses stresses = stretched(
                method, law.equals("linear") ? Material.named(law, 3, 2) : Material.named(law, 3, 2, 1, 0.5, 0.2));
        assertEquals(zz, stresses.at(0, new double[] {0.1, 0.1})[2][2], 1e-12);
        assertFalse(stresses.wasEstimated());
    }

    @Test
    void aLawOfThePlaneAloneGetsAnEstimateThatIsOwnedUpTo() {
        Material tensor =
                Material.tensor(List.of(List.of("7", "3", "0"), List.of("3", "7", "0"), List.of("0", "0", "4")));
        for (Material material : List.of(Material.named("hencky-exp", 3, 2), tensor)) {
            Stresses stresses = stretched("hho", material);
            double[][] stress = stresses.at(0, new double[] {0.1, 0.1});
            assertEquals(0.3 * (stress[0][0] + stress[1][1]), stress[2][2], 1e-12);
            assertTrue(stresses.wasEstimated());
        }
    }

    @Test
    void vonMisesIsThatOfTensionAndOfShear() {
        assertEquals(5, Stresses.vonMises(new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 6}}), 1e-14);
        assertEquals(Math.sqrt(3), Stresses.vonMises(new double[][] {{0, 1, 0}, {1, 0, 0}, {0, 0, 0}}), 1e-14);
    }

    @Test
    void aFileIsWrittenWithItsNoteOrRefusedByName(@TempDir Path folder) throws IOException {
        Problem problem = stretch(Material.named("hencky-exp", 3, 2));
        Solution solution = Methods.named("hho", MethodOptions.DEFAULTS).solve(problem, 1);
        Path file = folder.resolve("u.vtu");
        assertTrue(FieldExport.write(file, problem, solution, 2).get(0).contains("σzz"));
        assertTrue(Files.readString(file).contains("Name=\"traction\""));
        BadInputException refusal =
                assertThrows(BadInputException.class, () -> FieldExport.write(folder, problem, solution, 2));
        assertTrue(refusal.getMessage().contains(folder.toString()));
    }

    private static Stresses stretched(String method, Material material) {
        Problem problem = stretch(material);
        return new Stresses(
                problem, Methods.named(method, MethodOptions.DEFAULTS).solve(problem, 1));
    }

    private static Problem stretch(Material material) {
        return Solutions.dirichlet(Meshes.load("cartesian:0"), Manufactured.of(material, "0.2*x; 0.1*y"));
    }
}
