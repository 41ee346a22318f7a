package org.hhoverify.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hhoverify.internal.formula.Constants;
import org.hhoverify.internal.problem.Condition;
import org.hhoverify.internal.problem.MaterialRegion;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.problem.Stated;
import org.hhoverify.internal.toml.TomlValue;

/** Reads what studies, problem files and comparisons share: materials, loads, supports and the exact displacement. */
public final class ProblemReader {
    private static final List<String> KEYS =
            List.of("version", "title", "constants", "plane_stress", "material", "exact", "body_force", "boundary");

    private ProblemReader() {}

    /** The top-level keys that are read here, and the caller's own, for {@link TomlValue#allow}. */
    public static List<String> keysAnd(String... others) {
        return Stream.concat(KEYS.stream(), Arrays.stream(others)).toList();
    }

    /** The {@code title}, or else the name of the file. */
    public static String title(TomlValue root) {
        return root.find("title")
                .map(TomlValue::text)
                .orElse(String.valueOf(root.file().getFileName()));
    }

    public static ProblemDescription read(TomlValue root) {
        return read(root, Map.of());
    }

    /** The same with some of the {@code [constants]} set from outside, as in a sweep. */
    public static ProblemDescription read(TomlValue root, Map<String, Double> overrides) {
        Constants constants =
                root.find("constants").map(table -> constants(table, overrides)).orElse(Constants.NONE);
        List<MaterialRegion> materials = root.get("material").list().stream()
                .map(table -> new MaterialRegion(
                        table.all("region").stream()
                                .map(region -> new Stated(region.text(), region))
                                .toList(),
                        new MaterialReader(table, constants)::at,
                        table.find("exact").or(() -> root.find("exact")).map(ProblemReader::formulas),
                        table))
                .toList();
        List<Condition> conditions =
                root.all("boundary").stream().flatMap(ProblemReader::conditions).toList();
        if (materials.stream().anyMatch(material -> material.exact().isPresent())) {
            materials.stream().filter(material -> material.exact().isEmpty()).forEach(material -> {
                throw material.place().error("another material has an 'exact' displacement, so this one needs it too");
            });
            if (root.has("body_force")) {
                throw root.get("body_force").error("the body force is derived from 'exact', so leave it out");
            }
        }
        return new ProblemDescription(
                materials,
                conditions,
                root.find("body_force").map(ProblemReader::formulas),
                materials.size() == 1
                        ? constants.orElse(
                                new MaterialReader(root.get("material").list().get(0), constants).moduli())
                        : constants,
                root.isSet("plane_stress"),
                root.find("boundary").orElse(root));
    }

    private static Constants constants(TomlValue table, Map<String, Double> overrides) {
        Constants constants = Constants.NONE;
        for (String name : table.keys()) {
            Constants earlier = constants;
            TomlValue item = table.get(name);
            String formula = overrides.containsKey(name) ? overrides.get(name).toString() : item.formula();
            constants = item.within(() -> earlier.and(name, formula));
        }
        return constants;
    }

    private static Stream<Condition> conditions(TomlValue table) {
        table.allow("region", "displacement", "components", "traction");
        if (!table.has("displacement") && (!table.has("traction") || table.has("components"))) {
            throw table.error(
                    table.has("components")
                            ? "'components' tells which ones a 'displacement' holds, and there is none"
                            : "give a 'displacement' or a 'traction'");
        }
        Optional<Stated> components = table.find("components")
                .map(letters -> new Stated(
                        letters.list().stream().map(TomlValue::text).collect(Collectors.joining()), letters));
        return table.get("region").list().stream()
                .map(region -> new Stated(region.text(), region))
                .flatMap(region -> Stream.concat(
                        table.find("displacement").stream()
                                .map(value -> new Condition(
                                        Condition.Kind.HELD_COMPONENTS, region, components, formulas(value), table)),
                        table.find("traction").stream()
                                .map(value -> new Condition(
                                        Condition.Kind.TRACTION, region, Optional.empty(), formulas(value), table))));
    }

    private static Stated formulas(TomlValue value) {
        return new Stated(value.formulas(), value);
    }
}
