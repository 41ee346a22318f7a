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
import org.hhoverify.internal.measure.Errors;
import org.hhoverify.internal.measure.Locator;
import org.hhoverify.internal.measure.Posed;
import org.hhoverify.internal.measure.Tractions;
import org.hhoverify.internal.methods.BuiltInSolution;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Method;
import org.hhoverify.method.Solution;
import org.hhoverify.reports.internal.text.Numbers;

/** What {@code hho solve} prints. A figure that does not exist for this problem or method is null. */
final class SolveSummary {
    private final ObjectNode root = new ObjectMapper().createObjectNode();

    SolveSummary(Method method, int degree, Posed posed, Solution solution, double[] probe, double seconds) {
        Mesh mesh = posed.problem().mesh();
        Optional<BuiltInSolution> builtIn =
                solution instanceof BuiltInSolution own ? Optional.of(own) : Optional.empty();
        root.put("method", method.name())
                .put("degree", degree)
                .put("cells", mesh.cellCount())
                .put("h", mesh.h());
        root.put("unknowns", solution.unknowns());
        root.put(
                "newton_iterations",
                builtIn.map(own -> own.effort().newtonIterations()).orElse(null));
        put(root, "energy", builtIn.map(BuiltInSolution::energy).orElse(OptionalDouble.empty()));
        root.putNull("errors");
        posed.exact().ifPresent(exact -> {
            Errors errors = Errors.of(solution, mesh, exact, method.strainOrder(degree));
            ObjectNode node = root.putObject("errors").put("strain", errors.strain());
            put(node, "discrete_strain", errors.discreteStrain());
            node.put("displacement", errors.displacement());
        });
        root.putNull("action_reaction").putNull("reactions").putNull("probe");
        Tractions.of(posed.problem(), solution, degree).ifPresent(tractions -> {
            root.put("action_reaction", tractions.actionReaction());
            ObjectNode reactions = root.putObject("reactions");
            posed.supports()
                    .forEach(region ->
                            Arrays.stream(tractions.reaction(region)).forEach(reactions.putArray(region)::add));
        });
        if (probe.length > 0) {
            Arrays.stream(Locator.displacement(solution, mesh, probe)).forEach(root.putArray("probe")::add);
        }
        root.putObject("seconds")
                .put(
                        "assembly",
                        builtIn.map(own -> own.effort().assemblySeconds()).orElse(null))
                .put("solve", builtIn.map(own -> own.effort().solveSeconds()).orElse(null))
                .put("total", seconds);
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
