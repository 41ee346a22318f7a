package org.hhoverify.internal.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.experiment.MethodRegistry;
import org.hhoverify.internal.experiment.Solver;
import org.hhoverify.internal.toml.TomlValue;

/** The methods of a comparison. Each keeps its number, and so its colour, from case to case. */
final class ComparedMethods {
    private static final int HIGHEST_DEGREE = 99;

    private final MethodRegistry registry;
    private final List<String> methods;
    private final Map<String, Function<MethodOptions, Solver>> factories = new HashMap<>();

    ComparedMethods(MethodRegistry registry) {
        this.registry = registry;
        methods = new ArrayList<>(registry.builtIn());
    }

    /** Those of {@code [methods]}. A study for {@code hho verify} has none, and gets every built-in one and its own. */
    List<ComparedMethod> read(TomlValue root) {
        root.exclude("methods", "degrees", "method", "solver");
        Map<String, TomlValue> places = new LinkedHashMap<>();
        if (root.has("degrees")) {
            registry.builtIn().forEach(method -> places.put(method, root));
            root.find("method").ifPresent(own -> places.put(own.text(), own));
            root.find("solver").ifPresent(table -> {
                Solver own = registry.described(table, k -> 0);
                String name = registry.builtIn().contains(own.name()) ? own.name() + " (external)" : own.name();
                factories.put(name, options -> own);
                places.put(name, table);
            });
        } else {
            TomlValue table = root.get("methods");
            table.keys().forEach(method -> places.put(method, table.get(method)));
        }
        if (places.isEmpty()) {
            throw root.get("methods").error("name a method and its degrees, such as hho = [1, 2]");
        }
        return places.entrySet().stream()
                .flatMap(entry -> root.find("degrees").orElse(entry.getValue()).list().stream()
                        .map(degree -> compared(entry.getKey(), degree, entry.getValue())))
                .distinct()
                .toList();
    }

    ComparedMethod compared(String method, TomlValue degree, TomlValue place) {
        Function<MethodOptions, Solver> factory = factories.computeIfAbsent(method, any -> {
            String name = place.nameOrFile(method);
            Solver first = place.within(() -> registry.named(name, MethodOptions.DEFAULTS));
            // Finding a costly solver asks it for its version, which takes too long to repeat.
            return first.abilities().costly() ? options -> first : options -> registry.named(name, options);
        });
        if (!methods.contains(method)) {
            methods.add(method);
        }
        int k = degree.integer(0, HIGHEST_DEGREE);
        return new ComparedMethod(
                method,
                k,
                methods.indexOf(method),
                registry.label(method, k),
                registry.builtIn().contains(method),
                factory);
    }
}
