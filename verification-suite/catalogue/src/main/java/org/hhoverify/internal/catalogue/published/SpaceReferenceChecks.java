package org.hhoverify.internal.catalogue.published;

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
import org.hhoverify.internal.experiment.Errors;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.ProblemOnMesh;
import org.hhoverify.method.Capability;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The strain errors of DiSk++ in 3D, with the weight 2μ/h_F and the whole boundary held. */
public final class SpaceReferenceChecks extends Checks {
    private static final double RELATIVE = 1e-3;

    record Row(Family family, int level, int degree, Map<String, String> cells) {
        static Row of(Map<String, String> cells) {
            String[] mesh = ReferenceTable.text(cells, "mesh").split(":", -1);
            return new Row(
                    Family.valueOf(mesh[0].toUpperCase(Locale.ROOT)),
                    Integer.parseInt(mesh[1]),
                    (int) ReferenceTable.number(cells, "degree"),
                    cells);
        }

        @Override
        public String toString() {
            return family + "_" + level + "/k" + degree + "/" + cells.get("law");
        }
    }

    static Stream<Row> rows() {
        int finest = Coverage.underTest().profile().choose(2, Integer.MAX_VALUE);
        return ReferenceTable.read("three-dimensional.csv").stream()
                .map(Row::of)
                .filter(row -> row.level() <= finest);
    }

    @ParameterizedTest
    @MethodSource("rows")
    @Check(
            id = "reference/strain",
            needs = Capability.PUBLISHED_HHO,
            claim = Claim.TABLES,
            statement = "In 3D, the strain error agrees with that of DiSk++.")
    void strainErrorAgrees(Row row) {
        Map<String, String> cells = row.cells();
        Material material = Material.named(
                ReferenceTable.text(cells, "law"),
                ReferenceTable.number(cells, "lambda"),
                ReferenceTable.number(cells, "mu"));
        ProblemOnMesh problem =
                row.family().pose(Problems.dirichlet(material, ReferenceTable.text(cells, "exact")), row.level());
        double reference = ReferenceTable.number(cells, "strain");
        expect(
                List.of(ReferenceChecks.asPublished(underTest, row.degree()).job(problem)),
                solves -> evidence.atMost(
                        "relative difference in strain",
                        Math.abs(Errors.ofValues(solves.get(0)).strain() - reference) / reference,
                        RELATIVE,
                        "0.1% for different quadrature rules"));
    }
}
