package org.hhoverify.internal.external;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.hhoverify.internal.experiment.Abilities;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.Solver;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.toml.TomlFile;
import org.hhoverify.mesh.io.Meshes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverDescriptionTest {
    @TempDir
    Path folder;

    @Test
    void aVariantTellsWhatTheMethodSupports() {
        Solver solver =
                Jobs.listed(Adapters.named("calculix:C3D20R", () -> folder).orElseThrow());
        Abilities can = solver.abilities();
        assertEquals("calculix:C3D20R", solver.name());
        assertEquals(List.of(2), can.degrees());
        assertEquals(3, can.order(2).displacement());
        assertEquals(OptionalInt.of(7), can.digits());
        assertTrue(can.takes(Meshes.load("distorted-bricks:0")));
        assertFalse(can.takes(Meshes.load("tetrahedral:0")));
        assertFalse(can.takes(Meshes.load("cartesian:0")));
        assertTrue(can.takes(Material.named("linear", 3, 4)));
        assertFalse(can.takes(Material.named("damage", 3, 4)));
        assertEquals(2, solver.patchDegree(Meshes.load("hexahedral:1"), 2));
        assertEquals(1, solver.patchDegree(Meshes.load("distorted-bricks:0"), 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"getfem", "fenicsx", "freefem", "calculix:CPE3"})
    void anAdapterIsUnpackedWhole(String name) throws IOException {
        assertEquals(name, Adapters.named(name, () -> folder).orElseThrow().name());
        String adapter = name.split(":", -1)[0];
        try (Stream<Path> shipped = Files.list(Path.of("../examples/adapters", adapter))) {
            for (Path file : shipped.filter(Files::isRegularFile).toList()) {
                assertEquals(-1, Files.mismatch(file, folder.resolve(adapter).resolve(file.getFileName())));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"calculix, 'choose one of the variants CPE3, '", "calculix:S4, no variant 'S4'", "getfem:P2, has none"})
    void namesTheVariantsOnOffer(String name, String words) {
        String message = assertThrows(BadInputException.class, () -> Adapters.named(name, () -> folder))
                .getMessage();
        assertTrue(message.contains(words), message);
        assertEquals(Optional.empty(), Adapters.named("hho", () -> folder));
    }

    /** A study's table claims every law of small strain by default, and none of finite strain. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            exchange = 1                           | false
            exchange = 2                           | false
            exchange = 2; laws = ['finite-energy'] | false
            exchange = 2; laws = ['neo-hookean']   | true
            """)
    void aCommandGetsALawOfFiniteStrainOnlyIfItListsIt(String keys, boolean gets) throws IOException {
        Path table = Files.writeString(folder.resolve("table.toml"), "command = 'solve'\n" + keys.replace("; ", "\n"));
        Solver method = Jobs.listed(SolverDescription.of(TomlFile.read(table)));
        PosedProblem posed = ProblemDescription.manufactured(Material.named("neo-hookean", 1, 1), "0.1*x*y; 0")
                .on("square", Meshes.load("cartesian:0"));

        assertEquals(gets, new MethodAtDegree(method, 1).obstacle(posed).isEmpty());
    }

    @Test
    void ordersAreFormulasAndEachLawIsRecognised() throws IOException {
        Abilities can = Jobs.solver(folder, """
                        command = "solve"
                        degrees = [0, 1]
                        strain_order = "k + 1"
                        laws = ["energy", "tensor", "second-order"]
                        """).abilities();
        assertEquals(new Abilities.Order(2, 3), can.order(1));
        assertTrue(can.takes(Material.named("second-order", 1, 2, 3, 4, 5)));
        assertFalse(can.takes(Material.named("linear", 1, 2)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            exchange = 3                          | :2: exchange: it must be at most 2
            laws = ['neo-hookean']                | :2: laws: finite strain needs exchange = 2
            digits = 2                            | :2: digits: it must be at least 4
            tolerance = -1e-10                    | :2: tolerance: it must be from 0 to 1e-4
            tolerance = 1e10                      | :2: tolerance: it must be from 0 to 1e-4
            tolerance = nan                       | :2: tolerance: it must be finite
            tolerance = true                      | :2: tolerance: expected a number
            weak_supports = 'Nitsche'             | :2: weak_supports: expected true or false
            nodal_loads = true                    | :2: nodal_loads: it needs exchange = 2
            exchange = 2; nodal_results = true    | :3: nodal_results: only standard elements
            cells = ['triangel']                  | :2: cells: unknown value 'triangel'
            cells = ['triangle', 'polytope']      | it stands alone
            cells = 'triangle'; dimensions = [3]  | :3: dimensions: none of the 'cells' is 3D
            strain_order = 'k/2'                  | whole number from 0 to 12, but this is 0.5
            batch = true                          | :1: command: the jobs of a batch differ in degree
            variants.a = { digit = 6 }            | :2: variants.a: unknown key 'digit'
            expected_failures = ['locking']       | :2: expected_failures: expected a table
            expected_failures.locking = ' '       | :2: expected_failures.locking: give one tag and its reason
            expected_failures.'a,b' = 'both'      | give one tag and its reason
            """)
    void namesThePlaceOfBadInput(String keys, String words) {
        String text = "command = ['solve', '{degree}']\n" + keys.replace("; ", "\n");
        String message = assertThrows(BadInputException.class, () -> Jobs.solver(folder, text))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @ParameterizedTest
    @CsvSource({"'', 0, false", "tolerance = 1e-10, 1e-10, false", "weak_supports = true, 0, true"})
    void aSolverIsExactUnlessItSaysOtherwise(String key, double tolerance, boolean weak) throws IOException {
        Abilities can = Jobs.solver(folder, "command = 'solve'\n" + key).abilities();
        assertEquals(tolerance, can.tolerance());
        assertEquals(weak, can.weakSupports());
    }

    @Test
    void aFolderNamedLikeAPlaceholderStaysAsItIs() throws IOException {
        Path odd = Files.createDirectory(folder.resolve("{degree} $1"));
        assertEquals(
                List.of("sh", odd + "/p2"),
                Jobs.solver(odd, "command = ['sh', '{here}/p{degree}']")
                        .command()
                        .line(2));
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @ValueSource(
            strings = {
                "command = 'hho-no-such-solver'",
                "command = '{here}/SOLVER.toml'",
                "command = 'sh'\nversion_command = ['sh', '-c', 'exit 1']"
            })
    void aSolverThatIsNotInstalledIsBadInput(String keys) throws IOException {
        SolverDescription solver = Jobs.solver(folder, "packages = 'some-solver'\n" + keys);
        String message = assertThrows(BadInputException.class, () -> Installation.require(solver))
                .getMessage();
        assertTrue(message.contains("not installed") && message.contains("apt-get install some-solver"), message);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theVersionIsTheLastLine() throws IOException {
        assertEquals(
                Optional.of("Some 1.2"),
                Installation.require(Jobs.solver(
                        folder, "command = 'sh'\nversion_command = ['sh', '-c', 'echo a; echo Some 1.2']")));
    }
}
