package org.hhoverify.internal.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.problem.PublicMeshes;
import org.hhoverify.internal.experiment.Errors;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.experiment.NotApplicable;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.Condition;
import org.hhoverify.internal.problem.MaterialRegion;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.registry.Methods;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.io.Meshes;
import org.hhoverify.method.Method;
import org.hhoverify.solver.law.Laws;
import org.hhoverify.solver.problem.ConvergenceException;
import org.hhoverify.solver.problem.Problem;
import org.hhoverify.solver.problem.ProblemBuilder;
import org.hhoverify.solver.problem.ProblemException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** HHO at finite strain, against an independent implementation, published benchmarks and closed forms. */
class FiniteStrainTest {
    private static final String COMPRESSED = "-0.25*x + 0.02*sin(3*y); -0.2*y + 0.02*cos(2*x + y)";

    /** The first level of the generated meshes at k = 1; with hho.slow and the public meshes, all 36 rows. */
    static Stream<List<String>> referenceRows() throws IOException {
        boolean all = Boolean.getBoolean("hho.slow");
        boolean hasPublicMeshes = !System.getProperty("hho.shared", "").isEmpty();
        try (InputStream table =
                Objects.requireNonNull(FiniteStrainTest.class.getResourceAsStream("/finite-strain.csv"))) {
            return new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> List.of(line.split(",", -1)))
                    .filter(row -> (all && (hasPublicMeshes || row.get(0).startsWith("mesh")))
                            || (row.get(0).matches("mesh._1") && row.get(2).equals("1")));
        }
    }

    @ParameterizedTest
    @MethodSource("referenceRows")
    void theErrorsAreThoseOfAnIndependentImplementation(List<String> row) {
        String name = row.get(0);
        Mesh mesh = name.startsWith("hexa")
                ? PublicMeshes.load("fvca5/" + name + ".typ2")
                : Meshes.load((name.startsWith("mesh1") ? "triangular:" : "nonmatching:") + name.substring(6));
        int k = Integer.parseInt(row.get(2));
        Material material = Material.named(row.get(3), Double.parseDouble(row.get(4)), Double.parseDouble(row.get(5)));
        Method hho = new Hho(
                new MethodOptions(OptionalDouble.of(Double.parseDouble(row.get(6))), OptionalInt.of(2 * k + 8), 1));

        Errors errors = Errors.of(new MethodAtDegree(hho, k)
                .solve(ProblemDescription.manufactured(material, row.get(7)).on(name, mesh)));

        assertEquals(Integer.parseInt(row.get(1)), mesh.cellCount());
        assertEquals(1, errors.strain() / Double.parseDouble(row.get(8)), 1e-3);
        assertEquals(1, errors.displacement() / Double.parseDouble(row.get(9)), 1e-3);
    }

    /** SPP 1748 and deal.II's code gallery. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            185.185/2*(I1 - 3) + 432.099/4*(J^2 - 1) - (432.099/2 + 185.185)*ln(J) | 20   | 60 | 10.595
            0.4225/2*(J^(-2/3)*I1 - 3) + 0.4225*13/6/4*(J^2 - 1 - 2*ln(J))         | 1/16 | 52 | 14.74
            """)
    void cooksMembraneRisesAsPublished(String energy, String traction, double height, double rise) {
        SolvedProblem solved = solve(
                Hho.WITH_DEFAULTS, 2, "cook:3", pulled(Material.fromFiniteEnergy(energy, Map.of()), "0;" + traction));

        assertEquals(1, solved.displacementAt(new double[] {48, height})[1] / rise, 2e-3);
        assertEquals(Optional.empty(), solved.instability());
    }

    @Test
    void aSmallGammaIsReportedAndTheDefaultRisesUntilTheTangentIsDefinite() {
        ProblemDescription squeezed =
                ProblemDescription.manufactured(Material.named("mooney-rivlin", 3, 1), COMPRESSED);

        SolvedProblem weak = solve(withGamma(150), 2, "triangular:1", squeezed);
        SolvedProblem strong = solve(withGamma(5000), 2, "triangular:1", squeezed);
        SolvedProblem usual = solve(Hho.WITH_DEFAULTS, 2, "triangular:1", squeezed);

        assertTrue(weak.instability().isPresent());
        assertEquals(Optional.empty(), usual.instability());
        assertTrue(Errors.of(usual).strain() < 3 * Errors.of(strong).strain());
    }

    /** A square that is clamped at one end buckles before it is shortened by half, whatever the weight. */
    @Test
    void aBuckledBodyIsReportedEvenIfTheFirstStepIsExact() {
        Mesh strip = Meshes.load("cartesian:1");
        ProblemDescription column = ProblemDescription.manufactured(
                Material.named("neo-hookean", 0, 1),
                "-0.5*x; 0",
                Condition.displacement("left", "", Condition.EXACT),
                Condition.displacement("right", "x", Condition.EXACT));

        SolvedProblem solved = new MethodAtDegree(Hho.WITH_DEFAULTS, 1).solve(column.on("square", strip));

        assertEquals(0, Errors.of(solved).strain(), 1e-10);
        assertTrue(solved.instability().isPresent());
    }

    /** A mirror image has no Green strain, so it is an equilibrium of this law. Half way there, J = 0. */
    @ParameterizedTest
    @ValueSource(strings = {"hho", "lagrange"})
    void anInvertedStateIsNeverReturned(String method) {
        ProblemDescription mirrored = ProblemDescription.of(
                List.of(MaterialRegion.of(Material.named("saint-venant-kirchhoff", 1, 1), Optional.empty())),
                Optional.empty(),
                Condition.displacement("boundary", "", "-2*x; 0"));

        String message = assertThrows(
                        ConvergenceException.class,
                        () -> solve(
                                Methods.REGISTRY
                                        .named(method, MethodOptions.DEFAULTS)
                                        .insides()
                                        .orElseThrow(),
                                1,
                                "cartesian:0",
                                mirrored))
                .getMessage();

        assertTrue(message.matches(".*J ≤ 0.* 49\\.\\d% of the load in balance.*"), message);
    }

    @Test
    void anExactDisplacementThatInvertsIsBadInput() {
        ProblemDescription mirrored =
                ProblemDescription.manufactured(Material.named("saint-venant-kirchhoff", 1, 1), "-2*x; 0");

        String message = assertThrows(BadInputException.class, () -> mirrored.on("square", Meshes.load("cartesian:0")))
                .getMessage();

        assertTrue(message.contains("inside out"), message);
    }

    /** Steel in pascals: F keeps seven digits of these strains, and an energy's terms cancel down to them. */
    @ParameterizedTest
    @ValueSource(strings = {"0", "1e2", "1e5"})
    void aTinyLoadGivesTheLinearAnswer(String load) {
        Map<String, Double> steel = Map.of("lambda", 1.2e11, "mu", 8e10);
        double[] corner = {1, 1};
        double linear = solve(
                        withGamma(4e12), 1, "cartesian:1", pulled(Material.named("linear", 1.2e11, 8e10), load + "; 0"))
                .displacementAt(corner)[0];

        for (Material material : List.of(
                Material.named("mooney-rivlin", 1.2e11, 8e10),
                Material.fromFiniteEnergy("mu/2*(J^(-2/3)*I1 - 3) + (lambda + 2*mu/3)/2*(J - 1)^2", steel))) {
            double found = solve(withGamma(4e12), 1, "cartesian:1", pulled(material, load + "; 0"))
                    .displacementAt(corner)[0];
            // The two stabilisations differ, by a part of the error on this mesh.
            assertEquals(linear, found, 5e-3 * linear, material.name());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"vem", "hho-2015"})
    void aMethodThatDoesNotDeclareFiniteStrainIsNotGivenIt(String name) {
        Method method =
                Methods.REGISTRY.named(name, MethodOptions.DEFAULTS).insides().orElseThrow();

        String message = assertThrows(
                        NotApplicable.class,
                        () -> solve(method, 1, "triangular:1", pulled(Material.named("neo-hookean", 1, 1), "0; 0.1")))
                .getMessage();

        assertTrue(message.contains("FINITE_STRAIN"), message);
    }

    @Test
    void oneBodyHasOneKinematics() {
        Mesh mesh = Meshes.load("cartesian:0").withCellRegion("first", cell -> cell == 0);
        ProblemBuilder mixed = Problem.on(mesh, Laws.linear(1, 1))
                .material("first", Laws.neoHookean(1, 1))
                .clamp("left");

        assertTrue(
                assertThrows(ProblemException.class, mixed::build).getMessage().contains("finite strain"));
    }

    private static ProblemDescription pulled(Material material, String traction) {
        return ProblemDescription.of(
                List.of(MaterialRegion.of(material, Optional.empty())),
                Optional.empty(),
                Condition.clamp("left", "", 2),
                Condition.traction("right", traction));
    }

    private static Method withGamma(double gamma) {
        return new Hho(new MethodOptions(OptionalDouble.of(gamma), OptionalInt.empty(), 1));
    }

    private static SolvedProblem solve(Method method, int degree, String mesh, ProblemDescription problem) {
        return new MethodAtDegree(method, degree).solve(problem.on(mesh, Meshes.load(mesh)));
    }
}
