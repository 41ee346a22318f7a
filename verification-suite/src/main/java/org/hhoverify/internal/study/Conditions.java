package org.hhoverify.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hhoverify.internal.formula.Expr;
import org.hhoverify.internal.formula.Graph;
import org.hhoverify.internal.formula.Scope;
import org.hhoverify.internal.formula.VectorFormula;
import org.hhoverify.internal.toml.Item;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.problem.ProblemBuilder;
import org.hipparchus.util.MathArrays;

/** The {@code [[boundary]]} tables on one mesh. Values are kept by face, since an exact one depends on the material. */
final class Conditions {
    private static final String EXACT = "exact";

    /** A vector at a point of a face. */
    private interface Datum extends BiFunction<Integer, double[], double[]> {}

    private final Mesh mesh;
    private final List<Part> parts;
    private final Map<String, Double> constants;
    private final ProblemBuilder builder;
    private final Map<Integer, Datum> displacements = new HashMap<>();
    private final Map<Integer, Set<Datum>> tractions = new HashMap<>();
    private final Map<Integer, Item> places = new HashMap<>();
    private final Set<String> supports = new LinkedHashSet<>();
    private final List<Item> pulled = new ArrayList<>();
    private final Datum exactDisplacement = this::exactDisplacement;
    private final Datum exactTraction = this::exactTraction;

    /** @param builder is told which components are held, so that it can refuse a body that is not */
    Conditions(Mesh mesh, List<Part> parts, Map<String, Double> constants, ProblemBuilder builder) {
        this.mesh = mesh;
        this.parts = parts;
        this.constants = constants;
        this.builder = builder;
    }

    static void checkKeys(Item table) {
        table.allow("region", "displacement", "components", "traction");
        if (!table.has("displacement") && (!table.has("traction") || table.has("components"))) {
            throw table.error(
                    table.has("components")
                            ? "'components' tells which ones a 'displacement' holds, and there is none"
                            : "give a 'displacement' or a 'traction'");
        }
    }

    void holdWholeBoundaryToExact() {
        hold("boundary", exactDisplacement, IntStream.range(0, mesh.dimension()).toArray());
    }

    void add(Item table) {
        for (Item region : table.get("region").list()) {
            int[] faces = region.within(() -> mesh.faceRegion(region.text()));
            Arrays.stream(faces).forEach(face -> places.put(face, table));
            table.find("displacement").ifPresent(value -> {
                int[] components = components(table);
                Datum datum = isExact(value) ? exactDisplacement : displacement(value, components);
                region.attempt(() -> hold(region.text(), datum, components));
            });
            table.find("traction").ifPresent(value -> {
                Datum datum = isExact(value) ? exactTraction : traction(value);
                region.within(() -> builder.traction(region.text(), (x, n) -> new double[x.length]));
                // A set, so that the exact traction counts once where regions overlap.
                Arrays.stream(faces)
                        .forEach(face -> tractions
                                .computeIfAbsent(face, any -> new LinkedHashSet<>())
                                .add(datum));
                pulled.add(region);
            });
        }
    }

    double[] displacementAt(int face, double[] x) {
        double[] value = new double[x.length];
        for (int c = 0; c < x.length; c++) {
            Datum datum = displacements.get(face * x.length + c);
            value[c] = datum == null ? 0 : datum.apply(face, x)[c];
        }
        return value;
    }

    double[] tractionAt(int face, double[] x) {
        return tractions.getOrDefault(face, Set.of()).stream()
                .map(datum -> datum.apply(face, x))
                .reduce(new double[x.length], MathArrays::ebeAdd);
    }

    /** The last table that covers each face. */
    Map<Integer, Item> places() {
        return places;
    }

    List<String> supports() {
        return List.copyOf(supports);
    }

    /** The regions that have a traction. */
    List<Item> pulled() {
        return pulled;
    }

    private void hold(String region, Datum datum, int[] components) {
        builder.clamp(region, components);
        for (int face : mesh.faceRegion(region)) {
            Arrays.stream(components).forEach(c -> displacements.put(face * mesh.dimension() + c, datum));
        }
        supports.add(region);
    }

    private boolean isExact(Item value) {
        boolean exact = value.formulas().strip().equals(EXACT);
        if (exact && parts.get(0).exact().isEmpty()) {
            throw value.error("the file states no 'exact' displacement to derive it from");
        }
        return exact;
    }

    private int[] components(Item table) {
        String axes = "xyz".substring(0, mesh.dimension());
        String letters = table.has("components")
                ? String.join(
                        "", table.all("components").stream().map(Item::text).toList())
                : axes;
        int[] components = letters.chars().map(axes::indexOf).toArray();
        boolean ascending = Arrays.equals(
                components, Arrays.stream(components).sorted().distinct().toArray());
        if (components.length == 0 || components[0] < 0 || !ascending) {
            throw table.get("components")
                    .error("expected some of \"" + axes + "\", in that order, not \"" + letters + "\"");
        }
        return components;
    }

    /** One formula for each component that is held. */
    private Datum displacement(Item value, int[] components) {
        VectorFormula formula = value.within(
                () -> VectorFormula.parse(value.formulas(), mesh.dimension(), components.length, constants));
        return (face, x) -> {
            double[] held = value.within(() -> formula.at(x));
            double[] all = new double[x.length];
            for (int i = 0; i < components.length; i++) {
                all[components[i]] = held[i];
            }
            return all;
        };
    }

    /** A formula in the position and the outward normal nx, ny, nz. */
    private Datum traction(Item value) {
        int d = mesh.dimension();
        List<Expr> inputs = new Graph().variables(0, 2 * d);
        Scope scope = new Scope(inputs.subList(0, d));
        IntStream.range(0, d).forEach(i -> scope.with("n" + "xyz".charAt(i), inputs.get(d + i)));
        VectorFormula formula = value.within(() -> new VectorFormula(
                "the formula", value.formulas(), 2 * d, scope.with(constants).parse(value.formulas(), d)));
        return (face, x) -> value.within(() -> formula.at(MathArrays.concatenate(x, mesh.faceNormal(face))));
    }

    private double[] exactDisplacement(int face, double[] x) {
        return part(face).known().displacement(x);
    }

    private double[] exactTraction(int face, double[] x) {
        return part(face).known().traction(x, mesh.faceNormal(face));
    }

    private Part part(int face) {
        return parts.get(mesh.faceOwner(face));
    }
}
