package org.hhoverify.internal.external;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.exchange.CellType;
import org.hhoverify.internal.experiment.Abilities;
import org.hhoverify.internal.input.Suggestions;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.toml.TomlValue;
import org.hhoverify.method.Capability;

/** Reads and checks the description of a solver. A key of the chosen variant takes the place of the table's own. */
final class SolverFile {
    private static final List<String> LAWS = Material.smallStrainKinds();

    /** No default includes these: a solver gets finite strain only if it lists them. */
    private static final List<String> FINITE_LAWS = Material.finiteStrainKinds();

    private static final List<String> VARIANT_KEYS = List.of(
            "command",
            "version_command",
            "packages",
            "timeout",
            "keep_files",
            "batch",
            "parallel",
            "exchange",
            "digits",
            "tolerance",
            "weak_supports",
            "nodal_loads",
            "nodal_results",
            "outputs",
            "dimensions",
            "cells",
            "degrees",
            "strain_order",
            "displacement_order",
            "laws",
            "expected_failures");
    private static final String POLYTOPE = "polytope";
    private static final double DEFAULT_SECONDS = 300;
    private static final int HIGHEST_DEGREE = 10;
    private static final int HIGHEST_ORDER = 12;

    /** With fewer digits, rounding would excuse real errors. */
    private static final int FEWEST_DIGITS = 4;

    private static final int MOST_DIGITS = 17;

    /** With more, the noise on a fine mesh may be as large as the solution, and no check could fail. */
    private static final double HIGHEST_TOLERANCE = 1e-4;

    private final TomlValue table;
    private final Optional<String> variant;

    /**
     * A file of its own is tried on the whole catalogue, so it claims no more than it states. A study's table gets only
     * that study's problems, and claims all.
     */
    private final boolean ownFile;

    SolverFile(TomlValue table, Optional<String> chosen, boolean ownFile) {
        this.ownFile = ownFile;
        this.table = table.allow(both(VARIANT_KEYS, List.of("version", "name", "variant", "variants")));
        List<String> variants = table.find("variants").map(TomlValue::keys).orElse(List.of());
        variants.forEach(name -> table.get("variants").get(name).allow(VARIANT_KEYS));
        variant = chosen.or(() -> table.find("variant").map(TomlValue::text));
        if (variant.isEmpty() ? !variants.isEmpty() : !variants.contains(variant.get())) {
            String unknown =
                    variant.map(name -> "there is no variant '" + name + "'; ").orElse("");
            String advice = variants.isEmpty()
                    ? "this solver has none"
                    : "choose one of the variants " + String.join(", ", variants);
            TomlValue place =
                    table.find("variant").or(() -> table.find("variants")).orElse(table);
            throw place.error(unknown + advice);
        }
    }

    SolverDescription description() {
        Format format = format();
        String name = table.find("name").map(TomlValue::text).orElse("external")
                + variant.map(chosen -> ":" + chosen).orElse("");
        // The commands of studies for version 1 were written for one job at a time.
        boolean parallel = find("parallel").map(TomlValue::flag).orElse(ownFile || format.version() > 1);
        return new SolverDescription(
                name, command(), format, abilities(format, parallel), flag("keep_files"), parallel);
    }

    private Command command() {
        TomlValue command = get("command");
        List<String> words = words(command);
        if (flag("batch") && words.stream().anyMatch(word -> word.contains(Command.DEGREE))) {
            throw command.error(
                    "the jobs of a batch differ in degree, so read it from problem.json, not from {degree}");
        }
        double seconds = find("timeout").map(limit -> limit.number(Map.of())).orElse(DEFAULT_SECONDS);
        if (seconds <= 0) {
            throw get("timeout").error("it must be a positive number of seconds");
        }
        Map<String, String> placeholders = new HashMap<>(Map.of("here", here()));
        variant.ifPresent(name -> placeholders.put("variant", name));
        return new Command(
                words,
                find("version_command").map(this::words).orElse(List.of()),
                placeholders,
                all("packages").stream().map(TomlValue::text).toList(),
                seconds,
                flag("batch"));
    }

    private List<String> words(TomlValue command) {
        List<String> words = command.list().stream().map(TomlValue::formula).toList();
        try {
            Path program = Path.of(words.get(0).replace("{here}", here()));
            if (words.size() == 1 && words.get(0).contains(" ") && !Files.exists(program)) {
                throw command.error("no shell splits it; list its words, as in [\"python3\", \"{here}/solve.py\"]");
            }
        } catch (InvalidPathException invalid) {
            throw command.error("not a valid name of a program: " + invalid.getReason());
        }
        return words;
    }

    private Format format() {
        int version = find("exchange").map(item -> item.integer(1, 2)).orElse(1);
        for (String key : List.of("nodal_loads", "nodal_results", "outputs")) {
            if (version == 1 && find(key).isPresent()) {
                throw get(key).error("it needs exchange = 2");
            }
        }
        return new Format(version, cells(), flag("nodal_loads"), flag("nodal_results"));
    }

    private Abilities abilities(Format format, boolean parallel) {
        Set<CellType> cells = format.cells();
        boolean nodal = format.nodalLoads() || format.nodalResults();
        if (nodal && cells.isEmpty()) {
            throw get(format.nodalLoads() ? "nodal_loads" : "nodal_results")
                    .error("only standard elements have nodes; list them under 'cells'");
        }
        for (TomlValue law : all("laws")) {
            if (format.version() == 1 && FINITE_LAWS.contains(law.text())) {
                throw law.error("finite strain needs exchange = 2");
            }
        }
        Set<Integer> dimensions = dimensions(cells);
        Set<String> laws = find("laws").isEmpty()
                ? Set.copyOf(ownFile ? List.of("linear") : LAWS)
                : choices(all("laws"), both(LAWS, FINITE_LAWS), Function.identity());
        Set<Capability> declared = choices(all("outputs"), Format.OUTPUTS, Format::label);
        if (parallel) {
            declared.add(Capability.THREAD_SAFE);
        }
        if (FINITE_LAWS.stream().anyMatch(laws::contains)) {
            declared.add(Capability.FINITE_STRAIN);
        }
        return new Abilities(
                nodal ? orders(1, 2) : orders(0, HIGHEST_DEGREE),
                mesh -> dimensions.contains(mesh.dimension())
                        && (cells.isEmpty() || format.elements(mesh, 1).isPresent()),
                material -> laws.contains(material.name()),
                !cells.isEmpty(),
                declared,
                declared,
                find("digits").stream()
                        .mapToInt(item -> item.integer(FEWEST_DIGITS, MOST_DIGITS))
                        .findFirst(),
                tolerance(),
                flag("weak_supports"),
                true,
                format.version() == 1,
                find("expected_failures").map(TomlValue::reasons).orElse(Map.of()));
    }

    private double tolerance() {
        double tolerance = find("tolerance").map(item -> item.number(Map.of())).orElse(0.0);
        if (tolerance < 0 || tolerance > HIGHEST_TOLERANCE) {
            throw get("tolerance")
                    .error("it must be from 0 to 1e-4: the relative residual at which the solver stops, or the"
                            + " stiffness over the penalty. Tighten a looser solver while it is verified");
        }
        return tolerance;
    }

    private Set<CellType> cells() {
        List<TomlValue> listed = all("cells");
        if (listed.stream().noneMatch(item -> item.text().equals(POLYTOPE))) {
            return choices(listed, CellType.ofCells(), CellType::label);
        }
        if (listed.size() > 1) {
            throw listed.get(0).error("'polytope' covers every cell, so it stands alone");
        }
        return Set.of();
    }

    private Set<Integer> dimensions(Set<CellType> cells) {
        Set<Integer> possible = cells.isEmpty()
                ? Set.of(2, 3)
                : cells.stream().map(CellType::dimension).collect(Collectors.toSet());
        Set<Integer> listed = new HashSet<>();
        for (TomlValue item : all("dimensions")) {
            int dimension = item.integer(2, 3);
            if (!possible.contains(dimension)) {
                throw item.error("none of the 'cells' is " + dimension + "D");
            }
            listed.add(dimension);
        }
        return listed.isEmpty() ? possible : listed;
    }

    private Map<Integer, Abilities.Order> orders(int least, int most) {
        IntStream degrees = find("degrees").isEmpty()
                ? (ownFile ? IntStream.of(1) : IntStream.rangeClosed(least, most))
                : all("degrees").stream().mapToInt(item -> item.integer(least, most));
        Map<Integer, Abilities.Order> orders = new TreeMap<>();
        degrees.forEach(k -> {
            int strain = order("strain_order", k, k);
            orders.put(k, new Abilities.Order(strain, order("displacement_order", k, strain + 1)));
        });
        return orders;
    }

    private int order(String key, int degree, int otherwise) {
        if (find(key).isEmpty()) {
            return otherwise;
        }
        TomlValue item = get(key);
        double order = item.number(Map.of("k", (double) degree));
        if (order != Math.rint(order) || order < 0 || order > HIGHEST_ORDER) {
            throw item.error("an order is a whole number from 0 to 12, but this is " + order + " for k = " + degree);
        }
        return (int) order;
    }

    private static <T> Set<T> choices(List<TomlValue> items, List<T> known, Function<T, String> label) {
        List<String> labels = known.stream().map(label).toList();
        Set<T> chosen = new HashSet<>();
        for (TomlValue item : items) {
            if (!labels.contains(item.text())) {
                throw item.error("unknown value '" + item.text() + "'" + Suggestions.hint(item.text(), labels));
            }
            chosen.add(known.get(labels.indexOf(item.text())));
        }
        return chosen;
    }

    private static List<String> both(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private String here() {
        return String.valueOf(table.file().toAbsolutePath().getParent());
    }

    private boolean flag(String key) {
        return find(key).map(TomlValue::flag).orElse(false);
    }

    private List<TomlValue> all(String key) {
        return find(key).map(TomlValue::list).orElse(List.of());
    }

    private TomlValue get(String key) {
        return find(key).orElseGet(() -> table.get(key));
    }

    private Optional<TomlValue> find(String key) {
        return variant.flatMap(name -> table.get("variants").get(name).find(key))
                .or(() -> table.find(key));
    }
}
