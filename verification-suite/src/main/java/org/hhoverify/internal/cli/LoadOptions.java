package org.hhoverify.internal.cli;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hhoverify.internal.formula.VectorFormula;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.measure.Posed;
import org.hhoverify.internal.study.Instance;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.problem.Problem;
import org.hhoverify.solver.problem.ProblemBuilder;
import org.hhoverify.solver.problem.VectorField;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that load and hold the body. */
final class LoadOptions {
    @Option(
            names = "--exact",
            paramLabel = "\"UX; UY[; UZ]\"",
            description =
                    "An exact displacement: derives the body force, holds the whole boundary to it, and measures the errors.")
    private @Nullable String exact;

    @Option(
            names = "--clamp",
            paramLabel = "REGION[:xy]",
            description = "Hold a region still, in all components or in those after the colon. Repeatable.")
    private List<String> clamps = new ArrayList<>();

    @Option(
            names = "--displacement",
            paramLabel = "\"REGION[:xy]=UX; UY[; UZ]\"",
            description = "Prescribe the displacement of a region. Repeatable.")
    private List<String> displacements = new ArrayList<>();

    @Option(
            names = "--traction",
            paramLabel = "\"REGION=TX; TY[; TZ]\"",
            description = "Pull on a region with the traction σn. Repeatable.")
    private List<String> tractions = new ArrayList<>();

    @Option(names = "--force", paramLabel = "\"FX; FY[; FZ]\"", description = "The body force.")
    private @Nullable String force;

    boolean isGiven() {
        return exact != null || force != null || !clamps.isEmpty() || !displacements.isEmpty() || !tractions.isEmpty();
    }

    List<String> warnings(Problem problem) {
        return tractions.stream()
                .flatMap(traction -> Instance.idleTraction(problem, region("--traction", traction)).stream())
                .toList();
    }

    Posed pose(Mesh mesh, Material material) {
        ProblemBuilder problem = Problem.on(mesh, material.law());
        if (exact != null) {
            if (force != null || !clamps.isEmpty() || !displacements.isEmpty() || !tractions.isEmpty()) {
                throw new BadInputException(
                        "--exact sets all loads and supports, so it takes no --clamp, --displacement, --traction or --force");
            }
            Manufactured known = Manufactured.of(material, exact);
            if (known.dimension() != mesh.dimension()) {
                throw new BadInputException(
                        "--exact has " + known.dimension() + " components, but the mesh is " + mesh.dimension() + "D");
            }
            return new Posed(
                    problem.bodyForce(known::bodyForce)
                            .displacement("boundary", known::displacement)
                            .build(),
                    Optional.of(cell -> known),
                    List.of("boundary"));
        }
        Set<String> supports = new LinkedHashSet<>();
        for (String clamp : clamps) {
            supports.add(hold(problem, mesh, clamp, VectorField.constant(new double[mesh.dimension()])));
        }
        for (String displacement : displacements) {
            supports.add(hold(problem, mesh, region("--displacement", displacement), value(displacement, mesh)));
        }
        for (String traction : tractions) {
            String region = region("--traction", traction);
            VectorField value = value(traction, mesh);
            problem.traction(region, (x, n) -> value.at(x));
        }
        if (force != null) {
            problem.bodyForce(VectorFormula.parse(force, mesh.dimension())::at);
        }
        return new Posed(problem.build(), Optional.empty(), List.copyOf(supports));
    }

    /** Returns the region's name. A name that the mesh knows is taken whole, even if it has a colon. */
    private static String hold(ProblemBuilder problem, Mesh mesh, String place, VectorField value) {
        boolean whole = mesh.regionNames().contains(place) || !place.matches(".*:[xyz]+");
        String region = whole ? place : place.substring(0, place.lastIndexOf(':'));
        problem.displacement(
                region,
                value,
                whole
                        ? new int[0]
                        : place.substring(region.length() + 1)
                                .chars()
                                .map(axis -> axis - 'x')
                                .toArray());
        return region;
    }

    private static String region(String option, String statement) {
        if (!statement.contains("=")) {
            throw new BadInputException(option + " takes REGION=FORMULA; FORMULA, not '" + statement + "'");
        }
        return statement.substring(0, statement.indexOf('=')).strip();
    }

    private static VectorField value(String statement, Mesh mesh) {
        return VectorFormula.parse(statement.substring(statement.indexOf('=') + 1), mesh.dimension())::at;
    }
}
