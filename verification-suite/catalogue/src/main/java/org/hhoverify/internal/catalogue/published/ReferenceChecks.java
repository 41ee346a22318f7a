package org.hhoverify.internal.catalogue.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.problem.Coverage;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.catalogue.problem.Problems;
import org.hhoverify.internal.catalogue.problem.PublicMeshes;
import org.hhoverify.internal.experiment.Errors;
import org.hhoverify.internal.experiment.Job;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Capability;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The errors of independent implementations, which took γ = 2μ and quadrature of degree 2k + 8. */
public final class ReferenceChecks extends Checks {
    private static final double RELATIVE = 1e-3;
    private static final double ABSOLUTE = 1e-11;

    record InPlane(ReferenceRow row) {
        @Override
        public String toString() {
            return "2d/" + row.text("mesh") + "/k" + row.degree() + "/" + row.text("law")
                    + (row.text("exact").equals(Problems.SINES) ? "" : "/lambda" + Math.round(row.number("lambda")));
        }
    }

    record InSpace(Family family, int level, ReferenceRow row) {
        static InSpace of(ReferenceRow row) {
            String[] mesh = row.text("mesh").split(":", -1);
            return new InSpace(Family.valueOf(mesh[0].toUpperCase(Locale.ROOT)), Integer.parseInt(mesh[1]), row);
        }

        @Override
        public String toString() {
            return family + "_" + level + "/k" + row.degree() + "/" + row.text("law");
        }
    }

    static Stream<InPlane> inPlane() {
        return ReferenceRow.of("manufactured.csv")
                .filter(row -> !Coverage.isQuick() || row.number("cells") <= 1000)
                .map(InPlane::new);
    }

    static Stream<InSpace> inSpace() {
        return ReferenceRow.of("three-dimensional.csv")
                .map(InSpace::of)
                .filter(c -> !Coverage.isQuick() || c.level() <= 2);
    }

    @ParameterizedTest
    @MethodSource("inPlane")
    @Check(
            id = "reference/errors",
            needs = Capability.PUBLISHED_HHO,
            claim = Claim.TABLES,
            statement = "The three errors agree with those of an independent implementation.")
    void errorsAgree(InPlane c) {
        String mesh = c.row().text("mesh");
        Job job = asPublished(c.row().degree()).job(c.row().problem().at(mesh, mesh(mesh)));
        expect(List.of(job), solves -> compare(Errors.of(solves.get(0)), c.row()));
    }

    private void compare(Errors errors, ReferenceRow row) {
        List<String> names = List.of("strain", "discrete_strain", "displacement");
        double[] found = {errors.strain(), errors.discreteStrain().orElseThrow(), errors.displacement()};
        List<List<String>> table = new ArrayList<>();
        for (int i = 0; i < found.length; i++) {
            double reference = row.number(names.get(i));
            evidence.atMost(
                    "difference in " + names.get(i),
                    Math.abs(found[i] - reference),
                    Math.max(RELATIVE * reference, ABSOLUTE),
                    "0.1% for a different quadrature rule of the same degree, or 1e-11 for round-off");
            table.add(List.of(names.get(i), String.format(Locale.ROOT, "%.5e", found[i]), row.text(names.get(i))));
        }
        evidence.show(new Exhibit.Grid("Errors", List.of("error", "ours", "reference"), table));
    }

    @ParameterizedTest
    @MethodSource("inSpace")
    @Check(
            id = "reference/strain",
            needs = Capability.PUBLISHED_HHO,
            claim = Claim.TABLES,
            statement = "In 3D, the strain error agrees with that of DiSk++.")
    void strainErrorAgrees(InSpace c) {
        Job job = asPublished(c.row().degree()).job(c.family().pose(c.row().problem(), c.level()));
        expect(List.of(job), solves -> {
            double off =
                    Math.abs(Errors.ofValues(solves.get(0)).strain() / c.row().number("strain") - 1);
            evidence.atMost("relative difference in strain", off, RELATIVE, "0.1% for different quadrature rules");
        });
    }

    /** The method with the quadrature of the reference values. */
    static MethodAtDegree asPublished(int degree) {
        return new MethodAtDegree(
                Coverage.underTest().with(Capability.PUBLISHED_HHO).usingQuadratureDegree(2 * degree + 8), degree);
    }

    private static Mesh mesh(String name) {
        int level = Integer.parseInt(name.substring(name.indexOf('_') + 1));
        if (name.startsWith("hexa")) {
            return PublicMeshes.load("fvca5/" + name + ".typ2");
        }
        return (name.startsWith("mesh1") ? Family.TRIANGULAR : Family.NONMATCHING).at(level);
    }
}
