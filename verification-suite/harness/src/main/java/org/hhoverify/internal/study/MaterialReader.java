package org.hhoverify.internal.study;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hhoverify.internal.formula.Constants;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.toml.TomlValue;
import org.hhoverify.solver.law.Kinematics;

/** One {@code [material]} table: a named law, an energy or a tensor, for the whole body or for some regions. */
final class MaterialReader {
    private final TomlValue table;
    private final Constants names;
    private final Map<String, Double> constants;
    private final Map<String, Double> lame = new LinkedHashMap<>();
    private final Map<String, Double> youngAndPoisson = new HashMap<>();

    MaterialReader(TomlValue table, Constants names) {
        this.table = table.allow(
                "region",
                "law",
                "energy",
                "finite",
                "tensor",
                "lambda",
                "mu",
                "young",
                "poisson",
                "moduli",
                "parameters",
                "exact");
        this.names = names;
        constants = names.numbers();
        table.exclude("law", "energy", "tensor", "parameters");
        table.exclude("energy", "tensor", "moduli");
        table.exclude("tensor", "moduli");
        table.exclude("young", "lambda", "mu");
        table.exclude("poisson", "lambda", "mu");
        if (table.has("young") || table.has("poisson")) {
            lame.putAll(table.within(() -> Material.lame(number("young"), number("poisson"))));
            youngAndPoisson.putAll(Map.of("E", number("young"), "nu", number("poisson")));
        }
        for (String name : List.of("lambda", "mu")) {
            table.find(name).ifPresent(value -> lame.put(name, number(name)));
        }
    }

    /** A formula is checked for stability at these points. */
    Material at(List<double[]> points) {
        Material material = stated(points);
        if (table.has("finite") && kinematics() != material.kinematics()) {
            throw table.get("finite")
                    .error("'" + material.name() + "' is a law of " + (table.isSet("finite") ? "small" : "finite")
                            + " strain; this key tells how to read an 'energy'");
        }
        return material.givenBy(youngAndPoisson);
    }

    /** Those of lambda, mu, E and nu that the table determines. */
    Map<String, Double> moduli() {
        Map<String, Double> moduli = new HashMap<>(lame);
        moduli.putAll(youngAndPoisson);
        return moduli;
    }

    private Kinematics kinematics() {
        return table.isSet("finite") ? Kinematics.FINITE : Kinematics.SMALL;
    }

    private Material stated(List<double[]> points) {
        if (table.has("energy")) {
            TomlValue energy = table.get("energy");
            return energy.within(
                    () -> Material.fromEnergy(kinematics(), writtenOut(energy.text()), parameters(), points));
        }
        if (table.has("tensor")) {
            List<List<String>> rows = table.all("tensor").stream()
                    .map(row -> row.list().stream()
                            .map(entry -> entry.within(() -> names.writtenOut(entry.formula())))
                            .toList())
                    .toList();
            return table.get("tensor").within(() -> Material.tensor(rows, parameters(), points));
        }
        return named();
    }

    private Material named() {
        Double lambda = lame.get("lambda");
        Double mu = lame.get("mu");
        if (lambda == null || mu == null) {
            throw table.error("the law needs 'lambda' and 'mu', or 'young' and 'poisson'");
        }
        if (table.has("parameters")) {
            throw table.get("parameters").error("only an 'energy' or a 'tensor' takes parameters");
        }
        String law = table.find("law").map(TomlValue::text).orElse("linear");
        double[] moduli = table.numbers("moduli", constants);
        return table.find("law").orElse(table).within(() -> Material.named(law, lambda, mu, moduli));
    }

    private Map<String, Double> parameters() {
        Map<String, Double> parameters = new HashMap<>(constants);
        parameters.putAll(lame);
        table.find("parameters")
                .ifPresent(own -> own.keys().forEach(name -> {
                    if (parameters.put(name, own.get(name).number(constants)) != null) {
                        throw own.get(name).error("'" + name + "' is defined twice");
                    }
                }));
        String formulas = table.find("energy")
                .map(TomlValue::text)
                .orElseGet(() ->
                        table.all("tensor").stream().map(TomlValue::formulas).collect(Collectors.joining(";")));
        Constants.namedIn(formulas, youngAndPoisson).forEach(parameters::putIfAbsent);
        return parameters;
    }

    /** An external solver gets a law as its text and its numbers, so the text must hold the functions. */
    private String writtenOut(String energy) {
        names.functionsIn(energy)
                .filter(name -> name.matches("I[123]|J|rho|d|lambda|mu"))
                .forEach(name -> {
                    throw new BadInputException(
                            "'" + name + "' cannot name a constant: it already has a meaning in an energy");
                });
        return names.writtenOut(energy);
    }

    private double number(String key) {
        names.functionsIn(table.get(key).formula()).forEach(name -> {
            throw table.get(key)
                    .error("it must be a number, but '" + name
                            + "' depends on the coordinates; a law that varies is an 'energy' or a 'tensor'");
        });
        return table.get(key).number(constants);
    }
}
