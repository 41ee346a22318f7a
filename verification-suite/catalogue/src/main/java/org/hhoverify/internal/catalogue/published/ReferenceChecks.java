package org.hhoverify.internal.catalogue.published;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.problem.Coverage;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.catalogue.problem.Problems;
import org.hhoverify.internal.catalogue.problem.PublicMeshes;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.internal.experiment.Errors;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.ProblemOnMesh;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Capability;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The errors of an independent implementation, which took γ = 2μ and quadrature of degree 2k + 8. */
public final class ReferenceChecks extends Checks {
    private static final double RELATIVE = 1e-3;
    private static final double ABSOLUTE = 1e-11;

    record Row(Map<String, String> cells) {
        String mesh() {
            return ReferenceTable.text(cells, "mesh");
        }

        int degree() {
            return (int) ReferenceTable.number(cells, "degree");
        }

        @Override
        public String toString() {
            return "2d/" + mesh() + "/k" + degree() + "/" + cells.get("law")
                    + (ReferenceTable.text(cells, "exact").equals(Problems.SINES)
                            ? ""
                            : "/lambda" + Math.round(ReferenceTable.number(cells, "lambda")));
        }
    }

    static Stream<Row> rows() {
        int mostCells = Coverage.underTest().profile().choose(1000, Integer.MAX_VALUE);
        return ReferenceTable.read("manufactured.csv").stream()
                .filter(row -> ReferenceTable.number(row, "cells") <= mostCells)
                .map(Row::new);
    }

    @ParameterizedTest
    @MethodSource("rows")
    @Check(
            id = "reference/errors",
            needs = Capability.PUBLISHED_HHO,
            claim = Claim.TABLES,
            statement = "The three errors agree with those of an independent implementation.")
    void errorsAgree(Row row) {

        Map<String, String> cells = row.cells();
        Material material = Material.named(
                ReferenceTable.text(cells, "law"),
                ReferenceTable.number(cells, "lambda"),
                ReferenceTable.number(cells, "mu"),
                new double[0]);
        ProblemOnMesh problem = Problems.dirichlet(material, ReferenceTable.text(cells, "exact"))
                .at(row.mesh(), mesh(row.mesh()));
        expect(
                List.of(asPublished(underTest, row.degree()).job(problem)),
                solves -> compare(Errors.of(solves.get(0)), cells));
    }

    private void compare(Errors errors, Map<String, String> cells) {
        Map<String, Double> found = new LinkedHashMap<>();
        found.put("strain", errors.strain());
        found.put("discrete_strain", errors.discreteStrain().orElseThrow());
        found.put("displacement", errors.displacement());
        List<List<String>> table = new ArrayList<>();
        found.forEach((name, value) -> {
            double reference = ReferenceTable.number(cells, name);
            evidence.atMost(
                    "difference in " + name,
                    Math.abs(value - reference),
                    Math.max(RELATIVE * reference, ABSOLUTE),
                    "0.1% for a different quadrature rule of the same degree, or 1e-11 for round-off");
            table.add(List.of(name, String.format(Locale.ROOT, "%.5e", value), ReferenceTable.text(cells, name)));
        });
        evidence.show(new Exhibit.Grid("Errors", List.of("error", "ours", "reference"), table));
    }

    /** The method with the quadrature of the reference values. */
    static MethodAtDegree asPublished(MethodUnderTest underTest, int degree) {
        return new MethodAtDegree(
                underTest.with(Capability.PUBLISHED_HHO).usingQuadratureDegree(2 * degree + 8), degree);
    }

    private static Mesh mesh(String name) {
        int level = Integer.parseInt(name.substring(name.indexOf('_') + 1));
        if (name.startsWith("hexa")) {
            return PublicMeshes.load("fvca5/" + name + ".typ2");
        }
        return (name.startsWith("mesh1") ? Family.TRIANGULAR : Family.NONMATCHING).at(level);
    }
}
