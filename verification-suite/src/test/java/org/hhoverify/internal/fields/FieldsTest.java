package org.hhoverify.internal.fields;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hhoverify.internal.catalogue.problem.Problems;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.registry.Methods;
import org.hhoverify.mesh.io.Meshes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldsTest {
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

    /** With λ = 3 and μ = 2, σzz = λ tr e + 2μ ezz vanishes for ezz = −0.9/7. */
    @Test
    void aPlateThinsAndHasNoStressAcrossIt() {
        Stresses stresses = stretched("hho", Material.named("linear", 3, 2).inPlaneStress());
        double[] x = {0.1, 0.1};

        assertEquals(-0.9 / 7, stresses.strainAt(0, x)[2][2], 1e-12);
        assertEquals(3 * (0.3 - 0.9 / 7) + 4 * 0.2, stresses.at(0, x)[0][0], 1e-12);
        assertEquals(0, stresses.at(0, x)[2][2]);
        assertFalse(stresses.wasEstimated());
    }

    /** Neo-Hookean: σ = (μ(FFᵀ − I) + λ ln J I)/J. Here F = [1.2 0.5; 0 1.1], so J = 1.32. */
    @Test
    void atFiniteStrainTheStressIsCauchys() {
        double[][] stress = new Stresses(new MethodAtDegree(Methods.REGISTRY.named("hho", MethodOptions.DEFAULTS), 1)
                        .solve(ProblemDescription.manufactured(
                                        Material.named("neo-hookean", 3, 2), "0.2*x + 0.5*y; 0.1*y")
                                .on("square", Meshes.load("cartesian:0"))))
                .at(0, new double[] {0.1, 0.1});

        double pressure = 3 * Math.log(1.32);
        assertEquals((2 * 0.69 + pressure) / 1.32, stress[0][0], 1e-12);
        assertEquals(2 * 0.55 / 1.32, stress[0][1], 1e-12);
        assertEquals((2 * 0.21 + pressure) / 1.32, stress[1][1], 1e-12);
        assertEquals(pressure / 1.32, stress[2][2], 1e-12);
    }

    @Test
    void vonMisesIsThatOfTensionAndOfShear() {
        assertEquals(5, Stresses.vonMises(new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 6}}), 1e-14);
        assertEquals(Math.sqrt(3), Stresses.vonMises(new double[][] {{0, 1, 0}, {1, 0, 0}, {0, 0, 0}}), 1e-14);
    }

    @Test
    void aFileIsWrittenWithItsNoteOrRefusedByName(@TempDir Path folder) throws IOException {
        SolvedProblem solved = stretch("hho", Material.named("hencky-exp", 3, 2));
        Path file = folder.resolve("u.vtu");
        assertTrue(FieldExport.write(file, solved).get(0).contains("σzz"));
        assertTrue(Files.readString(file).contains("Name=\"traction\""));
        BadInputException refusal = assertThrows(BadInputException.class, () -> FieldExport.write(folder, solved));
        assertTrue(refusal.getMessage().contains(folder.toString()));
    }

    private static Stresses stretched(String method, Material material) {
        return new Stresses(stretch(method, material));
    }

    private static SolvedProblem stretch(String method, Material material) {
        return new MethodAtDegree(Methods.REGISTRY.named(method, MethodOptions.DEFAULTS), 1)
                .solve(Problems.dirichlet(material, "0.2*x; 0.1*y").on("", Meshes.load("cartesian:0")));
    }
}
