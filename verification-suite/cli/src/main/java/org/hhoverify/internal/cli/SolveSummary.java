package org.hhoverify.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hhoverify.internal.experiment.Errors;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.method.Solution;
import org.hhoverify.reports.internal.text.Numbers;
import org.hhoverify.solver.law.Kinematics;

/** What {@code hho solve} prints. A figure that does not exist for this problem or method is null. */
final class SolveSummary {
    private final ObjectNode root = new ObjectMapper().createObjectNode();

    SolveSummary(SolvedProblem solved, double[] probe) {
        root.put("method", solved.method().solver().name())
                .put("degree", solved.method().degree())
                .put("cells", solved.mesh().cellCount())
                .put("h", solved.mesh().h())
                .put("unknowns", solved.solution().unknowns())
                .putNull("newton_iterations");
        solved.newtonIterations().ifPresent(count -> root.put("newton_iterations", count));
        boolean finite = solved.posed().kinematics() == Kinematics.FINITE;
        if (finite) {
            root.put("indefinite_tangent", solved.instability().isPresent());
        }
        put(root, "energy", solved.energy());
        root.putNull("errors").putNull("action_reaction").putNull("reactions").putNull("probe");
        if (solved.posed().hasExact()) {
            Errors errors = Errors.of(solved);
            ObjectNode node = root.putObject("errors").put(finite ? "gradient" : "strain", errors.strain());
            put(node, finite ? "discrete_gradient" : "discrete_strain", errors.discreteStrain());
            node.put("displacement", errors.displacement());
        }
        solved.tractions().ifPresent(tractions -> root.put("action_reaction", tractions.actionReaction()));
        for (String region : solved.posed().supports()) {
            solved.reaction(region)
                    .ifPresent(force -> Arrays.stream(force)
                            .forEach(root.withObjectProperty("reactions").putArray(region)::add));
        }
        if (probe.length > 0) {
            Arrays.stream(solved.displacementAt(probe)).forEach(root.putArray("probe")::add);
        }
        Optional<Solution.Cost> cost = solved.solution().reportedCost();
        root.putObject("seconds")
                .put("assembly", cost.map(Solution.Cost::assemblySeconds).orElse(null))
                .put("solve", cost.map(Solution.Cost::solveSeconds).orElse(null))
                .put("total", solved.seconds());
    }

    String json() {
        return root.toPrettyString();
    }

    String text() {
        StringJoiner lines = new StringJoiner(System.lineSeparator());
        addLines(lines, "", root);
        return lines.toString();
    }

    private static void put(ObjectNode node, String key, OptionalDouble value) {
        value.ifPresentOrElse(number -> node.put(key, number), () -> node.putNull(key));
    }

    private static void addLines(StringJoiner lines, String name, JsonNode node) {
        if (node.isObject()) {
            node.properties()
                    .forEach(entry ->
                            addLines(lines, (name.isEmpty() ? "" : name + ".") + entry.getKey(), entry.getValue()));
        } else if (!node.isNull()) {
            String value = (node.isArray() ? node.valueStream() : Stream.of(node))
                    .map(item -> item.isDouble() ? Numbers.brief(item.doubleValue(), 7) : item.asText())
                    .collect(Collectors.joining(", "));
            lines.add(String.format(Locale.ROOT, "%-24s %s", name, value));
        }
    }
}
