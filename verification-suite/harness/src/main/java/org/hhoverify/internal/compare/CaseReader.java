package org.hhoverify.internal.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hhoverify.internal.experiment.MethodRegistry;
import org.hhoverify.internal.input.Suggestions;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.study.MeshSource;
import org.hhoverify.internal.study.ProblemReader;
import org.hhoverify.internal.toml.TomlValue;

/** Reads the files of one comparison. */
final class CaseReader {
    private static final List<String> KEYS = ProblemReader.keysAnd(
            "description",
            "methods",
            "degrees",
            "method",
            "solver",
            "name",
            "expect",
            "meshes",
            "laws",
            "sweep",
            "gamma",
            "distort",
            "max_unknowns",
            "accuracies",
            "probe",
            "references",
            "pictures");

    private final ComparedMethods comparedMethods;

    CaseReader(MethodRegistry registry) {
        comparedMethods = new ComparedMethods(registry);
    }

    Case read(TomlValue root) {
        root.allow(KEYS).exclude("sweep", "max_unknowns", "accuracies", "laws", "references");
        ProblemDescription problem = ProblemReader.read(root);
        Map<String, Double> constants = problem.constants();
        if (root.has("accuracies") && !problem.hasExact()) {
            throw root.get("accuracies").error("an accuracy needs an 'exact' displacement to be measured against");
        }
        List<ComparedMethod> methods = comparedMethods.read(root);
        Optional<Case.Sweep> sweep = root.find("sweep").map(table -> sweep(table, problem));
        Setups setups = new Setups(root);
        List<List<Setup>> tracks = setups.tracks(sweep);
        double[] probe = root.numbers("probe", constants);
        if (root.has("probe")) {
            for (List<Setup> track : tracks) {
                track.forEach(
                        setup -> root.get("probe").within(() -> setup.posed().cellsAt(probe)));
            }
        }
        return new Case(
                name(root.file()),
                ProblemReader.title(root),
                root.find("description").map(TomlValue::text).orElse("").strip(),
                methods,
                tracks,
                sweep,
                sweep.filter(Case.Sweep::locking).map(setups::neighbours).orElse(Map.of()),
                root.find("max_unknowns")
                        .map(most -> most.integer(1, Integer.MAX_VALUE))
                        .orElse(Integer.MAX_VALUE),
                Arrays.stream(probe).boxed().toList(),
                root.all("accuracies").stream()
                        .map(accuracy -> positive(accuracy, constants))
                        .toList(),
                root.all("references").stream()
                        .flatMap(table -> references(table, setups, probe.length, constants))
                        .toList(),
                root.all("pictures").stream()
                        .map(table -> picture(table, setups, problem, sweep))
                        .toList());
    }

    private static Case.Sweep sweep(TomlValue table, ProblemDescription problem) {
        table.allow("constant", "label", "values", "locking");
        String constant = oneOf(
                table.get("constant"),
                "constant",
                List.copyOf(new TreeSet<>(problem.constants().keySet())));
        List<Double> values = table.get("values").list().stream()
                .map(value -> value.number(Map.of()))
                .distinct()
                .toList();
        boolean locking = table.isSet("locking");
        if (values.size() < 2) {
            throw table.get("values").error("a sweep needs two different values or more");
        }
        if (locking && !problem.hasExact()) {
            throw table.get("locking").error("locking is judged by the error, which needs an 'exact' displacement");
        }
        return new Case.Sweep(
                constant,
                table.find("label").map(TomlValue::text).orElse(constant),
                values.stream().sorted().toList(),
                locking);
    }

    private static Stream<Case.Reference> references(
            TomlValue table, Setups setups, int probed, Map<String, Double> constants) {
        table.allow("law", "source", "energy", "ux", "uy", "uz");
        List<Quantity> stated = Stream.concat(Stream.of(Quantity.ENERGY), Quantity.PROBED.stream())
                .filter(q -> table.has(q.key()))
                .toList();
        if (stated.isEmpty()) {
            throw table.error("give an 'energy', or 'ux', 'uy' or 'uz' at the probe");
        }
        return stated.stream().map(quantity -> {
            if (Quantity.PROBED.indexOf(quantity) >= probed) {
                throw table.get(quantity.key()).error("there is no 'probe' with this component");
            }
            return new Case.Reference(
                    law(table, setups),
                    quantity,
                    table.get(quantity.key()).number(constants),
                    table.find("source").map(TomlValue::text).orElse(""));
        });
    }

    private Case.Picture picture(
            TomlValue table, Setups setups, ProblemDescription problem, Optional<Case.Sweep> sweep) {
        table.allow("method", "degree", "mesh", "law", "fields", "magnify");
        MeshSource mesh = MeshSource.of(table.get("mesh"), false);
        Map<String, Double> swept = new HashMap<>(problem.constants());
        swept.keySet().retainAll(sweep.map(Case.Sweep::constant).stream().toList());
        Setup setup = setups.of(mesh.label(), mesh, law(table, setups), swept);
        List<String> known = new ArrayList<>(List.of("stress_xx", "stress_yy", "stress_xy", "stress_norm", "error"));
        known.addAll(setup.body().dimension() == 3 ? List.of("stress_zz", "stress_yz", "stress_xz") : List.of());
        List<String> fields = table.get("fields").list().stream()
                .map(field -> oneOf(field, "field", known))
                .distinct()
                .toList();
        if (fields.contains("error") && !problem.hasExact()) {
            throw table.get("fields").error("a map of the error needs an 'exact' displacement");
        }
        return new Case.Picture(
                comparedMethods.compared(table.get("method").text(), table.get("degree"), table.get("method")),
                setup,
                fields,
                table.find("magnify")
                        .map(factor -> factor.number(problem.constants()))
                        .orElse(1.0));
    }

    private static String law(TomlValue table, Setups setups) {
        if (setups.laws().equals(List.of(""))) {
            table.find("law").ifPresent(law -> {
                throw law.error("it picks one of the [[laws]], and there are none");
            });
            return "";
        }
        return oneOf(table.get("law"), "law", setups.laws());
    }

    private static String oneOf(TomlValue item, String kind, List<String> known) {
        if (!known.contains(item.text())) {
            throw item.error("unknown " + kind + " '" + item.text() + "'" + Suggestions.hint(item.text(), known));
        }
        return item.text();
    }

    static double positive(TomlValue item, Map<String, Double> constants) {
        double value = item.number(constants);
        if (value <= 0) {
            throw item.error("it must be positive, not " + value);
        }
        return value;
    }

    private static String name(Path file) {
        String stem =
                String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.toml$", "");
        String name = stem.replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        return name.isEmpty() ? "case" : name;
    }
}
