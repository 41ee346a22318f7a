package org.hhoverify.internal.external;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.hhoverify.internal.catalogue.Catalogue;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.internal.check.Profile;
import org.hhoverify.internal.check.RunPlan;
import org.hhoverify.internal.check.Selection;
import org.hhoverify.internal.experiment.Job;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.experiment.Solver;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.registry.Methods;
import org.hhoverify.mesh.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the catalogue plans for a solver, from its file alone. */
class PlanTest {
    private static final List<String> CELLS = List.of("triangle", "quadrangle", "tetrahedron", "prism", "hexahedron");
    private static final Map<Integer, String> SOLIDS_BY_CORNERS = Map.of(4, "tetrahedron", 6, "prism", 8, "hexahedron");

    record Declaration(Set<Integer> degrees, Set<String> cells, Set<String> laws, String more) {
        String toml() {
            return "command = 'solve'\nexchange = 2\ndegrees = " + degrees + "\ncells = "
                    + quoted(cells.isEmpty() ? Set.of("polytope") : cells) + "\nlaws = " + quoted(laws) + "\n" + more;
        }

        private static List<String> quoted(Set<String> words) {
            return words.stream().map(word -> "'" + word + "'").toList();
        }
    }

    @Provide
    Arbitrary<Declaration> declarations() {
        List<String> laws = Stream.concat(Material.smallStrainKinds().stream(), Material.finiteStrainKinds().stream())
                .toList();
        return Combinators.combine(
                        Arbitraries.integers().between(0, 10).set().ofMinSize(1).ofMaxSize(4),
                        Arbitraries.of(CELLS).set().ofMaxSize(3),
                        Arbitraries.of(laws).set().ofMinSize(1).ofMaxSize(4),
                        Arbitraries.of(
                                "",
                                "digits = 6",
                                "strain_order = 'k + 1'",
                                "strain_order = 0",
                                "nodal_results = true",
                                "outputs = ['stress']"))
                .as(Declaration::new)
                .filter(one -> !one.more().startsWith("nodal")
                        || (!one.cells().isEmpty() && Set.of(1, 2).containsAll(one.degrees())));
    }

    @Property(tries = 60, seed = "2017")
    void anyValidFileGetsAPlanThatRunsAllItDeclares(@ForAll("declarations") Declaration declared) throws IOException {
        Solver solver = solver(declared.toml());
        for (Profile profile : Profile.values()) {
            MethodUnderTest underTest = new MethodUnderTest(solver, profile, 0, false);
            assertFalse(new RunPlan(Catalogue.CHECKS, underTest, new Selection(List.of(), List.of(), 1, 1))
                    .planned()
                    .isEmpty());
        }
        List<Job> jobs = jobs(solver, "patch/declared").values().stream()
                .flatMap(List::stream)
                .filter(job -> job.obstacle().isEmpty())
                .toList();
        assertEquals(
                declared.degrees(),
                jobs.stream().map(job -> job.method().degree()).collect(Collectors.toSet()));
        assertEquals(
                declared.laws(),
                jobs.stream().map(job -> job.posed().material(0).name()).collect(Collectors.toSet()));
        assertTrue(jobs.stream().map(job -> cell(job.posed().mesh())).toList().containsAll(declared.cells()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "degrees = [3]",
                "cells = ['quadrangle']\nlaws = ['linear', 'damage']",
                "exchange = 2\nlaws = ['finite-energy']"
            })
    void everyCheckCanStateItsProblems(String keys) throws IOException {
        assertTrue(jobs(solver("command = 'solve'\n" + keys), "").size() > 20);
    }

    @Test
    void oneIdIsOneProblem() throws IOException {
        String triangles =
                "command = 'solve'\nexchange = 2\ncells = ['triangle']\ndegrees = [1, 2]\nlaws = ['linear', 'neo-hookean']\n";
        Map<String, List<Job>> inJava =
                jobs(Methods.REGISTRY.named("lagrange", MethodOptions.DEFAULTS), "2d/triangular");
        for (String digits : List.of("", "digits = 7")) {
            Map<String, List<Job>> asACommand = jobs(solver(triangles + digits), "2d/triangular");
            assertEquals(digits.isEmpty(), asACommand.containsKey("orders/mixed/2d/triangular/k2/linear"));
            asACommand.keySet().retainAll(inJava.keySet());
            assertTrue(asACommand.size() > 10, asACommand.keySet()::toString);
            asACommand.forEach((id, jobs) -> assertEquals(
                    inJava.get(id).get(0).posed().description(),
                    jobs.get(0).posed().description(),
                    id));
        }
    }

    @Test
    void aCostlySolverGetsFewIdentitiesThatDependOnTheSeedAlone() throws IOException {
        Solver solver = solver("command = 'solve'\nexchange = 2\nlaws = ['linear', 'damage']");
        List<Job> jobs = jobs(solver, "invariance").values().stream()
                .flatMap(List::stream)
                .toList();
        assertTrue(jobs.size() > 20 && jobs.size() < 100, jobs.size() + " jobs");
        for (Job job : jobs) {
            assertTrue(
                    job.posed().meshName().matches("triangular|cartesian|tetrahedral|hexahedral"),
                    job.posed().meshName());
            assertEquals("linear", job.posed().material(0).name());
        }
        assertEquals(
                jobs,
                jobs(solver, "invariance").values().stream()
                        .flatMap(List::stream)
                        .toList());
    }

    /** By the ids that have this text. The public meshes may not be at hand. */
    private static Map<String, List<Job>> jobs(Solver solver, String text) {
        Map<String, List<Job>> jobs = new TreeMap<>();
        Catalogue.CHECKS.checks(new MethodUnderTest(solver, Profile.QUICK, 0, false)).stream()
                .filter(check -> !check.heading().id().startsWith("patch/public-meshes"))
                .filter(check -> check.concernsSolver() && check.heading().id().contains(text))
                .forEach(check ->
                        jobs.put(check.heading().id(), check.definition().get().jobs()));
        return jobs;
    }

    private static String cell(Mesh mesh) {
        int corners = mesh.cellVertices(0).length;
        return mesh.dimension() == 3
                ? SOLIDS_BY_CORNERS.getOrDefault(corners, "")
                : corners == 3 ? "triangle" : corners == 4 ? "quadrangle" : "";
    }

    private static Solver solver(String text) throws IOException {
        Path file = Files.createTempFile("solver", ".toml");
        try {
            return Jobs.listed(SolverDescription.read(Files.writeString(file, text), Optional.empty()));
        } finally {
            Files.delete(file);
        }
    }
}
