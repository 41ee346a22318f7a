package org.hhoverify.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.measure.Errors;
import org.hhoverify.internal.measure.Posed;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.problem.Problem;

/** A stated problem on one mesh. */
public final class Instance {
    private final Posed posed;
    private final List<Part> parts;
    private final List<String> warnings;

    Instance(Posed posed, List<Part> parts, List<String> warnings) {
        this.posed = posed;
        this.parts = parts;
        this.warnings = List.copyOf(warnings);
    }

    public Posed posed() {
        return posed;
    }

    public Problem problem() {
        return posed.problem();
    }

    public Material material(int cell) {
        return parts.get(cell).material();
    }

    public Optional<Manufactured> exact(int cell) {
        return parts.get(cell).exact();
    }

    /** What is allowed but likely a mistake, in sentences for the user. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * The errors, if there is an exact displacement.
     *
     * @param order the method's order in the strain
     */
    public Optional<Errors> errors(Solution solution, int order) {
        return posed.exact().map(exact -> Errors.of(solution, problem().mesh(), exact, order));
    }

    /** A line for each material, with its exact displacement. */
    List<String> description() {
        return parts.stream()
                .distinct()
                .map(part -> part.material().description()
                        + part.exact()
                                .map(exact -> "; u = (" + exact.text().strip() + ")")
                                .orElse(""))
                .toList();
    }

    /** A warning if a region that has a traction is held in every component. */
    public static Optional<String> idleTraction(Problem problem, String region) {
        boolean idle = Arrays.stream(problem.mesh().faceRegion(region))
                .allMatch(
                        face -> IntStream.range(0, problem.mesh().dimension()).allMatch(c -> problem.isFixed(face, c)));
        return idle
                ? Optional.of(
                        "the traction on '" + region + "' does nothing, since that region is held in every component")
                : Optional.empty();
    }
}
