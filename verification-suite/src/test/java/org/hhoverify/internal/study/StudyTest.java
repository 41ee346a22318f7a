package org.hhoverify.internal.study;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Status;
import org.hhoverify.internal.toml.TomlFile;
import org.hhoverify.mesh.io.Meshes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyTest {
    private static final String SMOOTH = """
            degrees = [1]
            exact = "sin(x + y); exp(x*y)"
            [material]
            lambda = 1
            mu = 2
            [meshes]
            family = "triangular"
            levels = [0, 1, 2]
            """;

    @TempDir
    Path folder;

    @Test
    void expectsTheOrdersOfTheMethod() throws IOException {
        CheckResult result = Studies.run(folder, SMOOTH);
        assertEquals("study/s/triangular/k1", result.id());
        assertEquals(Status.PASS, result.status(), result.reason());
        assertEquals(
                List.of(2.0, 2.0, 3.0),
                result.series().stream().map(s -> s.expectedOrder()).toList());
    }

    /** Its steps give 1.69 and 1.80 there. */
    @Test
    void aStabilisationThatSetsInLatePassesOnCoarseMeshes() throws IOException {
        String study =
                "degrees = [1]\nexact = 'sin(x + y); exp(x*y)'\nmaterial = { lambda = 3, mu = 2 }\nmeshes = { family = 'cartesian', levels = [0, 1, 2] }";
        assertEquals(Status.PASS, Studies.run(folder, study).status());
    }

    @Test
    void failsAnOrderThatTheMethodLacks() throws IOException {
        assertEquals(
                Status.FAIL,
                Studies.run(folder, SMOOTH + "[expect]\nstrain = 'k + 2'").status());
    }

    @Test
    void aReproducedSolutionShowsNoOrderButPassesAPatchTest() throws IOException {
        String quadratic = SMOOTH.replace("sin(x + y); exp(x*y)", "x*y; x^2");
        String patch = "[expect]\nreproduced = true";
        assertEquals(Status.INCONCLUSIVE, Studies.run(folder, quadratic).status());
        assertEquals(Status.PASS, Studies.run(folder, quadratic + patch).status());
        assertEquals(Status.FAIL, Studies.run(folder, SMOOTH + patch).status());
    }

    @Test
    void twoLevelsAreInconclusive() throws IOException {
        assertEquals(
                Status.INCONCLUSIVE,
                Studies.run(folder, SMOOTH.replace("0, 1, 2", "0, 1")).status());
    }

    @Test
    void twoMaterialsOnPhysicalGroupsConvergeAtFullOrder() {
        CheckResult result = Studies.run(Studies.EXAMPLES.resolve("two-materials.toml"), folder, "k1")
                .get(0);
        assertEquals(Status.PASS, result.status(), result.reason());
        // To within the judge's own tolerance, from both sides.
        assertEquals(2, result.series().get(0).order(), 0.2);
        assertEquals(2, result.series().get(1).order(), 0.2, "the stabilisation");
        assertEquals(3, result.series().get(2).order(), 0.3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /(lambda + 2*mu)  | /mu           | the exact traction jumps
            (x - 1)*cos       | x*cos         | the exact displacement jumps
            "stiff"           | "soft"        | has no material
            "stiff"           | "loaded"      | s.toml:14: material.region:
            """)
    void refusesTwoMaterialsThatDoNotFit(String old, String replacement, String message) throws IOException {
        String here = Studies.EXAMPLES.toAbsolutePath().toString().replace('\\', '/');
        String text = Files.readString(Studies.EXAMPLES.resolve("two-materials.toml"))
                .replace("\"two-materials/", "\"" + here + "/two-materials/");
        assertRefused(text.replace(old, replacement), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsFilesAsWindowsSavesThem(String charset) throws IOException {
        Path file = Files.writeString(
                folder.resolve("w.toml"),
                "\uFEFFname = 'träger'\r\n" + SMOOTH.replace("\n", "\r\n"),
                Charset.forName(charset));
        assertEquals("träger", Study.read(file, false).name());
    }

    /** A tilde stands for a line end. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            degrees = [1]   | degres = [1]                       | s.toml:1: unknown key 'degres'; did you mean 'degrees'?
            lambda = 1      | lamda = 1                          | s.toml:4: material: unknown key 'lamda'; did you mean 'lambda'?
            degrees = [1]   | version = 2~novelty = 1            | s.toml:1: version: this file is of a newer format
            mu = 2          | mu = 2,5                           | s.toml:5: not valid TOML
            mu = 2          | mu = nan                           | s.toml:5: material.mu: it must be finite
            mu = 2          | mu = true                          | s.toml:5: material.mu: expected a number
            mu = 2          | mu = 2~young = 1                   | it does not go with 'young'
            mu = 2          | mu = 2~law = 'linaer'              | s.toml:6: material.law:
            [1]             | []                                 | s.toml:1: degrees: the list is empty
            [1]             | [1, 1]                             | 1 is listed twice
            [1]             | [1, 3]~method = 'lagrange'         | s.toml:1: degrees: study/s/triangular/k3 cannot run
            [1]             | [1]~method = 'no.Such'             | s.toml:2: method: there is no method
            [1]             | [1]~body_force = '0; 1'            | s.toml:2: body_force: the body force is derived
            exact =         | title =                            | needs an 'exact' displacement
            sin(x + y)      | sni(x)                             | s.toml:2: exact: formula
            sin(x + y)      | log(x - 0.5)                       | is undefined at
            sin(x + y)      | x; y                               | s.toml:2: exact: the exact displacement has 3 components
            sin(x + y); exp(x*y) | 0; 0                          | it would test nothing
            0, 1, 2         | 0, 1, 1                            | do not refine
            0, 1, 2         | 2, 1, 0                            | do not refine
            triangular      | triangle                           | s.toml:7: meshes.family:
            2]              | 2]~[expect]~strain = 'k - 1'       | s.toml:10: expect.strain: an order is positive
            2]              | 2]~[expect]~floor = 0.1            | s.toml:10: expect.floor:
            2]              | 2]~[[boundary]]~region = 'lef'~traction = 'exact'      | s.toml:10: boundary.region:
            2]              | 2]~[[boundary]]~region = 'left'~traction = 'exact'     | the body is not held
            2]              | 2]~[[boundary]]~region = 'left'~displacement = 'exact' | a face has no condition
            2]              | 2]~[[boundary]]~region = 'boundary'~displacement = [0, 1] | but the exact solution has
            """)
    void refusesBadInputWithItsPlace(String old, String replacement, String message) {
        assertRefused(SMOOTH.replace(old, replacement.replace('~', '\n')), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'triangular:0', 'absent.msh'  | s.toml:7: meshes.files:
            'triangular:0', 'lshape:3'    | are not of one body
            'a.typ2', 'b.typ2'            | do not refine evenly
            """)
    void refusesFilesThatAreNoRefinement(String files, String message) throws IOException {
        String corners = "0 0\n1 0\n1 1\n0 1\n";
        Files.writeString(folder.resolve("a.typ2"), "Vertices\n4\n" + corners + "cells\n1\n4 1 2 3 4\n");
        Files.writeString(folder.resolve("b.typ2"), "Vertices\n4\n" + corners + "cells\n2\n3 1 2 3\n3 1 3 4\n");
        assertRefused(SMOOTH.substring(0, SMOOTH.indexOf("family")) + "files = [" + files + "]", message);
    }

    @Test
    void takesEveryFamilyForARefinement() throws IOException {
        for (int d = 2; d <= 3; d++) {
            for (String family : Meshes.familyNames(d)) {
                String text = "meshes = { family = '" + family + "', levels = [0, 1" + (d == 2 ? ", 2] }" : "] }");
                List<MeshSource> levels = MeshSequence.read(
                                TomlFile.read(Files.writeString(folder.resolve("m.toml"), text)), false)
                        .get(0)
                        .levels();
                assertDoesNotThrow(
                        () -> RefinementGuard.requireRefinement(
                                levels, levels.stream().map(MeshSource::load).toList()),
                        family);
            }
        }
    }

    private void assertRefused(String text, String message) {
        String found = assertThrows(BadInputException.class, () -> Studies.run(folder, text))
                .getMessage();
        assertTrue(found.contains(message) && found.matches("(?s).*s\\.toml:\\d+: .*"), found);
    }
}
