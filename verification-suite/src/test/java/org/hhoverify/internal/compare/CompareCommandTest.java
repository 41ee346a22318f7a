package org.hhoverify.internal.compare;

import static org.hhoverify.internal.cli.Invocation.hho;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hhoverify.internal.cli.Invocation;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.registry.Methods;
import org.hhoverify.internal.study.ProblemReader;
import org.hhoverify.internal.toml.TomlFile;
import org.hhoverify.mesh.io.Meshes;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class CompareCommandTest {
    private static final String QUADRATIC = """
            exact = "x^2; 0"
            [material]
            lambda = 3
            mu = 2
            [meshes]
            family = "cartesian"
            levels = [0, 1]
            """;

    private static final String PULLED = """
            probe = [1, 1]
            [material]
            lambda = 3
            mu = 2
            [[boundary]]
            region = "left"
            displacement = 0
            components = "x"
            [[boundary]]
            region = "bottom"
            displacement = 0
            components = "y"
            [[boundary]]
            region = "right"
            traction = "1; 0"
            [meshes]
            family = "cartesian"
            levels = [0]
            """;

    @TempDir
    Path folder;

    /** P1 interpolates x² here, so its strain error is h/√3 against a norm of 2/√3; HHO is exact, with 16 unknowns on level 0. P1 has 2, then 18. */
    @Test
    void theCheapestSolveIsOneThatReachesTheAccuracy() throws Exception {
        Invocation run = compare("title = \"<b>&\"\naccuracies = [0.26, 0.24, 1e-9, 1e-30]\n" + QUADRATIC + """
                [methods]
                hho = [1]
                lagrange = [1, 3]
                [[pictures]]
                method = "lagrange"
                degree = 1
                mesh = "cartesian:1"
                fields = ["error", "stress_xx", "stress_norm"]
                """);
        assertEquals(0, run.exitCode(), run.err());
        JsonNode cheapest = results().at("/cases/0/cheapest");
        assertEquals(
                List.of("lagrange cartesian:0", "hho cartesian:0", "hho cartesian:0", " "),
                IntStream.range(0, 4)
                        .mapToObj(i -> cheapest.at("/" + i + "/in_unknowns/method")
                                        .asText() + " "
                                + cheapest.at("/" + i + "/in_unknowns/mesh").asText())
                        .toList());
        assertEquals(
                0.125, results().at("/cases/0/solves/3/relative_strain_error").asDouble(), 1e-12);
        assertEquals("hho", cheapest.at("/2/in_time/method").asText());
        assertEquals(2, xml("junit.xml").getElementsByTagName("skipped").getLength());

        String page = Files.readString(folder.resolve("out/report/index.html"));
        assertTrue(page.contains("Not supported: lagrange has no degree 3")
                && page.contains("&lt;b&gt;&amp;")
                && !page.contains("<b>&"));
        List<String> links = Pattern.compile("href=\"((?:charts|tables)/[^\"]+)")
                .matcher(page)
                .results()
                .map(link -> link.group(1))
                .toList();
        assertEquals(
                7 + 4 * 3, Set.copyOf(links).size(), "four charts, three pictures, and four tables in three formats");
        for (String link : links) {
            assertTrue(
                    link.endsWith(".svg")
                            ? xml("report/" + link).hasChildNodes()
                            : Files.size(folder.resolve("out/report/" + link)) > 0,
                    link);
        }
    }

    @Test
    void theSweepFindsThatP1LocksAndHhoDoesNot() throws IOException {
        String bundled = Files.readString(Path.of("../examples/compare/locking.toml"));
        String sweep =
                bundled.substring(0, bundled.indexOf("[methods]")).replaceFirst("values = .*", "values = [1e6, 1]");
        Invocation run =
                compare(sweep + "[methods]\nhho = 1\nlagrange = 1\n[meshes]\nfamily = \"triangular\"\nlevels = [2]\n");
        assertEquals(0, run.exitCode(), run.err());
        assertTrue(run.out().contains("locking in lagrange P1 (on triangular:2). No locking in hho k=1."), run.out());
        assertEquals(
                List.of("robust", "locks"), results().at("/cases/0/locking").findValuesAsText("verdict"));
    }

    /** A small γ costs HHO the same factor on every mesh. The loss of P1 is little more, but worsens. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hho      | family = "triangular", levels = [2] | robust
            lagrange | family = "triangular", levels = [1] | locks
            lagrange | files = ["1.msh", "0.msh"]          | locks
            lagrange | files = ["1.msh"]                   | unknown
            """)
    void aModestLossIsJudgedByASecondMesh(String method, String meshes, String verdict) throws IOException {
        for (int level = 0; level < 2; level++) {
            hho(
                    "mesh",
                    "convert",
                    "triangular:" + level,
                    folder.resolve(level + ".msh").toString());
        }

        Invocation run = compare("""
                exact = "sin(pi*x)^2*sin(2*pi*y); -sin(2*pi*x)*sin(pi*y)^2"
                gamma = "if(ratio > 1, 0.1, 2)"
                constants = { ratio = 1 }
                sweep = { constant = "ratio", values = [1, 1e6], locking = true }
                material = { lambda = "ratio", mu = 1 }
                methods = { %s = 1 }
                meshes = { %s }
                """.formatted(method, meshes));

        assertEquals(0, run.exitCode(), run.err());
        JsonNode found = results().at("/cases/0/locking/0");
        assertEquals(verdict, found.get("verdict").asText());
        assertTrue(found.get("growth").asDouble() > 1.5, found.toString());
    }

    /** Under σxx = 1 in plane strain, exx = (λ + 2μ)/(4μ(λ + μ)) = 0.175, and the energy is half of that. */
    @Test
    void lawsAndReferencesStandSideBySide() throws IOException {
        Invocation run = compare(PULLED + """
                [methods]
                vem = 1
                hho-2015 = 1
                [[laws]]
                law = "linear"
                [[laws]]
                law = "hencky-exp"
                [[references]]
                law = "linear"
                energy = 0.07
                ux = 0.175
                """);
        assertEquals(0, run.exitCode(), run.err());
        String references = Files.readString(folder.resolve("out/report/tables/case_references.md"));
        assertTrue(
                references.contains("| 0.0875 | 0.07 | 25.0000 |") && references.contains("| 0.175 | 0.175 | 0.0000 |"),
                references);
        assertTrue(Files.readString(folder.resolve("out/report/tables/case_laws.md"))
                .contains("| 0.0875 | unsupported |"));
        assertTrue(results().at("/cases/0/solves/2/ux").asDouble() < 0.175, "the law hardens");
    }

    @Test
    void aDistortionMovesTheMeshAndKeepsItsRegions() throws IOException {
        Invocation run = compare("distort = \"2*x; y\"\n" + PULLED + "[methods]\nhho = 1\n");
        assertEquals(0, run.exitCode(), run.err());
        assertEquals(0.175, results().at("/cases/0/solves/0/energy").asDouble(), 1e-12);
    }

    @Test
    void aSweepReachesGamma() throws IOException {
        compare("gamma = \"g\"\n" + QUADRATIC.replace("x^2", "x^4")
                + "[constants]\ng = 1\n[sweep]\nconstant = \"g\"\nvalues = [1e-3, 1]\n" + own("Idle") + "hho = 1\n");
        JsonNode solves = results().at("/cases/0/solves");
        assertEquals("unsupported", solves.at("/0/outcome").asText());
        assertTrue(solves.at("/2/displacement_error").asDouble()
                > 2 * solves.at("/3/displacement_error").asDouble());
    }

    @Test
    void aUsersMethodIsMeasuredLikeAnyOther() throws IOException {
        assertEquals(0, compare(QUADRATIC + own("Idle")).exitCode());
        assertEquals(1, results().at("/cases/0/solves/0/relative_strain_error").asDouble(), 1e-14);
        assertEquals(
                Math.sqrt(0.2),
                results().at("/cases/0/solves/0/displacement_error").asDouble(),
                1e-14);
    }

    @ParameterizedTest
    @CsvSource({"NotANumber, displacement error is NaN", "Crash, boom"})
    void aSolveThatFailsIsShownAndFailsTheRun(String method, String cause) throws Exception {
        Invocation run = compare(QUADRATIC + own(method) + "hho = 1\n");
        assertEquals(1, run.exitCode());
        assertTrue(run.out().contains("FAILED") && run.out().contains(cause), run.out());
        assertEquals("fail", results().get("verdict").asText());
        assertEquals(2, xml("junit.xml").getElementsByTagName("failure").getLength());
        String page = Files.readString(folder.resolve("out/report/index.html"));
        assertTrue(page.contains(cause) && !page.contains("<script"));
    }

    @Test
    void aStudyForVerifyIsTriedWithEveryMethod() throws IOException {
        assertEquals(
                0, compare("degrees = 1\n" + PULLED + "[expect]\nstrain = 2\n").exitCode());
        assertEquals(Methods.REGISTRY.builtIn(), results().at("/cases/0/solves").findValuesAsText("method"));
    }

    @Test
    void aRunThatSolvesNothingIsNoPass() throws Exception {
        assertEquals(3, compare(QUADRATIC + "[methods]\nvem = 2\n").exitCode());
        assertEquals(1, xml("junit.xml").getElementsByTagName("error").getLength());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            acuracies = [1]                                       | accuracies
            accuracies = [0]                                      | must be positive
            probe = [2, 2]                                        | outside the mesh
            distort = "x; 0"                                      | distort
            laws = [{law = "damage"}]                             | does not go with 'exact'
            references = [{uy = 1}]                               | no 'probe'
            sweep = {constant = "k", values = [1, 2]}             | unknown constant
            pictures = [{mesh = "cartesian:0", fields = "strss"}] | unknown field
            """)
    void badInputNamesItsPlaceAndWritesNothing(String line, String cause) throws IOException {
        Invocation run = compare(line + "\n" + QUADRATIC + "[methods]\nhho = 1\n");
        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains("case.toml:1:") && run.err().contains(cause), run.err());
        assertFalse(Files.exists(folder.resolve("out")));
    }

    /** Williams' mode has no body force, and leaves the sides of the notch free. */
    @Test
    void theLShapeOfTheExamplesIsWilliamsMode() {
        ProblemDescription problem = ProblemReader.read(TomlFile.read(Path.of("../examples/compare/l-shape.toml")));
        Manufactured exact = problem.on("", Meshes.load("lshape:0")).exact(0);
        assertArrayEquals(new double[2], exact.bodyForce(new double[] {-0.3, 0.6}), 1e-12);
        assertArrayEquals(new double[2], exact.traction(new double[] {0.5, 0}, new double[] {0, -1}), 1e-12);
        assertArrayEquals(new double[2], exact.traction(new double[] {0, -0.5}, new double[] {1, 0}), 1e-12);
        assertTrue(MathArrays.safeNorm(exact.stress(new double[] {0.5, 0})) > 1);
    }

    private static String own(String method) {
        return "[methods]\n\"" + Impostors.class.getName() + "$" + method + "\" = 1\n";
    }

    private Invocation compare(String toml) throws IOException {
        return hho(
                "compare",
                Files.writeString(folder.resolve("case.toml"), toml).toString(),
                "--out",
                folder.resolve("out").toString());
    }

    private JsonNode results() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("out/results.json").toFile());
    }

    private Document xml(String file) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("out").resolve(file).toFile());
    }
}
