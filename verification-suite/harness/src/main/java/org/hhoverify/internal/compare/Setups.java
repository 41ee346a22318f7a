package org.hhoverify.internal.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hhoverify.internal.formula.VectorFormula;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.study.MeshSequence;
import org.hhoverify.internal.study.MeshSource;
import org.hhoverify.internal.study.ProblemReader;
import org.hhoverify.internal.toml.TomlValue;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.internal.derived.DerivedMeshes;

/** Poses a case's problem for each of its meshes, laws and swept values. */
final class Setups {
    private final TomlValue root;
    private final Map<String, TomlValue> laws = new LinkedHashMap<>();
    private final Map<String, Mesh> meshes = new HashMap<>();

    Setups(TomlValue root) {
        this.root = root;
        for (TomlValue table : root.all("laws")) {
            if (laws.put(table.allow("law", "moduli").get("law").text(), table) != null) {
                throw table.get("law").error("this law is listed twice");
            }
        }
    }

    List<String> laws() {
        return laws.isEmpty() ? List.of("") : List.copyOf(laws.keySet());
    }

    List<List<Setup>> tracks(Optional<Case.Sweep> sweep) {
        List<List<Setup>> tracks = new ArrayList<>();
        for (String law : laws()) {
            for (MeshSequence sequence : MeshSequence.read(root, false)) {
                if (sweep.isEmpty()) {
                    tracks.add(sequence.levels().stream()
                            .map(level -> of(sequence.name(), level, law, Map.of()))
                            .sorted(Comparator.comparingInt(
                                    setup -> setup.body().cellCount()))
                            .toList());
                    continue;
                }
                sequence.levels().forEach(level -> tracks.add(swept(sweep.get(), level, law)));
            }
        }
        return tracks;
    }

    /** For the name of each mesh, the sweep on a mesh next to it, if there is one that takes the problem. */
    Map<String, List<Setup>> neighbours(Case.Sweep sweep) {
        Map<String, List<Setup>> neighbours = new HashMap<>();
        for (MeshSequence sequence : MeshSequence.read(root, false)) {
            for (MeshSource level : sequence.levels()) {
                try {
                    sequence.neighbour(level).ifPresent(next -> neighbours.put(level.label(), swept(sweep, next, "")));
                } catch (BadInputException tooCoarse) {
                    // The user did not ask for this mesh, so the verdict that needs it stays open.
                }
            }
        }
        return neighbours;
    }

    private List<Setup> swept(Case.Sweep sweep, MeshSource level, String law) {
        return sweep.values().stream()
                .map(value -> of(level.label(), level, law, Map.of(sweep.constant(), value)))
                .toList();
    }

    Setup of(String series, MeshSource source, String law, Map<String, Double> swept) {
        ProblemDescription description = ProblemReader.read(root, swept);
        Map<String, Double> constants = description.constants();
        Mesh straight = meshes.computeIfAbsent(source.label(), label -> source.load());
        int d = straight.dimension();
        Mesh mesh = root.find("distort")
                .map(map -> map.within(() -> DerivedMeshes.moved(
                        straight, VectorFormula.parse(map.formulas(), d, d, description.names())::at)))
                .orElse(straight);
        PosedProblem posed = description.on(source.label(), mesh).requireMotion();
        OptionalDouble gamma = root.find("gamma").stream()
                .mapToDouble(item -> CaseReader.positive(item, constants))
                .findFirst();
        TomlValue other = laws.get(law);
        if (other != null) {
            posed = description.withMaterial(otherLaw(posed, other, constants)).on(source.label(), mesh);
        }
        return new Setup(series, law, swept, gamma, posed);
    }

    /** Another named law, with the λ and μ of the material. */
    private Material otherLaw(PosedProblem posed, TomlValue table, Map<String, Double> constants) {
        Map<String, Double> lame = posed.material(0).stated().parameters();
        if (posed.hasExact()) {
            throw table.error("it does not go with 'exact', whose body force belongs to one law");
        }
        if (root.all("material").size() > 1 || !lame.containsKey("lambda") || !lame.containsKey("mu")) {
            throw table.error("it needs a single [material] with a λ and a μ");
        }
        double[] moduli = table.numbers("moduli", constants);
        return table.within(() -> Material.named(
                table.get("law").text(), lame.getOrDefault("lambda", 0.0), lame.getOrDefault("mu", 0.0), moduli));
    }
}
