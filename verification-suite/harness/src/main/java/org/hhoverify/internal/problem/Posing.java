package org.hhoverify.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hhoverify.internal.formula.VectorFormula;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.PosedProblem.CellMaterial;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.problem.Problem;
import org.hhoverify.solver.problem.ProblemBuilder;
import org.hhoverify.solver.problem.TractionField;
import org.hhoverify.solver.problem.VectorField;
import org.hipparchus.util.MathArrays;

/** Turns a description into a problem through the public {@link ProblemBuilder}, as a user's program would. */
final class Posing {
    private static final int SAMPLE_POINTS = 64;

    private final ProblemDescription description;
    private final Mesh mesh;
    private final List<Condition> conditions;
    private final int[] materialOfCell;
    private final List<CellMaterial> materials;
    private final List<Consumer<ProblemBuilder>> statements = new ArrayList<>();
    private final BitSet hasExactTraction = new BitSet();

    /** The last condition that covers each face. */
    private final Map<Integer, Place> places = new HashMap<>();

    /** The sum of the tractions on each face, as a function of the normal too. */
    private final Map<Integer, TractionField> tractions = new HashMap<>();

    /** The mesh, with a region for each part of a region that gets data of its own. */
    private Mesh withParts;

    Posing(ProblemDescription description, Mesh given) {
        this.description = description;
        if (description.hasExact() && description.conditions().isEmpty()) {
            String whole = nameOfWholeBoundary(given);
            mesh = given.withFaceRegion(whole, given::isBoundary);
            conditions = List.of(Condition.displacement(whole, "", Condition.EXACT));
        } else {
            mesh = given;
            conditions = description.conditions();
        }
        withParts = mesh;
        materialOfCell = new int[mesh.cellCount()];
        Arrays.fill(materialOfCell, -1);
        for (int m = 0; m < description.materials().size(); m++) {
            for (int cell : description.materials().get(m).cells(mesh)) {
                materialOfCell[cell] = m;
            }
        }
        Place first = description.materials().get(0).place();
        cellsOf(-1).findFirst().ifPresent(cell -> {
            throw first.error("the cell at " + VectorFormula.describe(mesh.cellCentroid(cell))
                    + " has no material; the regions of cells are " + mesh.cellRegionNames());
        });
        materials = IntStream.range(0, description.materials().size())
                .mapToObj(this::material)
                .toList();
    }

    /** @param remedy what to tell a user whose exact displacement does not solve the problem, if anything */
    PosedProblem pose(String meshName, Supplier<Optional<String>> remedy) {
        conditions.forEach(this::state);
        ProblemBuilder builder =
                Problem.on(withParts, materials.get(0).material().law());
        fillBody(builder);
        statements.forEach(statement -> statement.accept(builder));
        Problem problem = description.boundaryPlace().within(builder::build);

        List<CellMaterial> byCell =
                Arrays.stream(materialOfCell).mapToObj(materials::get).toList();
        Consistency consistency = new Consistency(
                problem,
                byCell,
                face -> tractions.getOrDefault(face, (x, normal) -> new double[x.length]),
                face -> Optional.ofNullable(places.get(face)),
                description.boundaryPlace(),
                remedy);
        List<String> warnings = new ArrayList<>(consistency.check());
        Set<String> supports = new LinkedHashSet<>();
        for (Condition condition : conditions) {
            Stated region = condition.region();
            if (condition.kind() != Condition.Kind.TRACTION) {
                supports.add(region.text());
            } else if (isHeldWhole(problem, region.text())) {
                warnings.add(region.place()
                        .describe("the traction on '" + region.text()
                                + "' does nothing, since that region is held in every component"));
            }
        }
        return new PosedProblem(
                description,
                meshName,
                mesh,
                problem,
                byCell,
                List.copyOf(supports),
                warnings,
                consistency.isAtRest(),
                consistency.curvedBoundary());
    }

    /** A file may give the name "boundary" to other faces. */
    private static String nameOfWholeBoundary(Mesh mesh) {
        int[] whole =
                IntStream.range(0, mesh.faceCount()).filter(mesh::isBoundary).toArray();
        String name = "boundary";
        while (mesh.faceRegionNames().contains(name) && !Arrays.equals(mesh.faceRegion(name), whole)) {
            name = "whole " + name;
        }
        return name;
    }

    private CellMaterial material(int index) {
        MaterialRegion stated = description.materials().get(index);
        int[] cells = cellsOf(index).toArray();
        if (cells.length == 0) {
            throw stated.place().error("no cell has this material: its region is empty, or later ones cover it");
        }
        Material solid = stated.material()
                .apply(IntStream.iterate(0, i -> i < cells.length, i -> i + 1 + cells.length / SAMPLE_POINTS)
                        .mapToObj(i -> mesh.cellCentroid(cells[i]))
                        .toList());
        Material material = description.planeStress() ? stated.place().within(solid::inPlaneStress) : solid;
        stated.place().attempt(() -> material.requireDimension(mesh.dimension()));

        Place place = stated.exact().map(Stated::place).orElse(stated.place());
        Optional<Manufactured> exact =
                stated.exact().map(u -> place.within(() -> Manufactured.of(material, u.text(), description.names())));
        if (exact.isPresent() && exact.get().dimension() != mesh.dimension()) {
            throw place.error("the exact displacement has " + exact.get().dimension() + " components, but the mesh is "
                    + mesh.dimension() + "D");
        }
        return new CellMaterial(material, exact, place);
    }

    /** The first material fills the body, and the others replace it in their regions. */
    private void fillBody(ProblemBuilder builder) {
        materials.get(0).exact().ifPresent(exact -> builder.bodyForce(exact::bodyForce));
        for (int m = 1; m < materials.size(); m++) {
            CellMaterial own = materials.get(m);
            for (Stated region : description.materials().get(m).regions()) {
                builder.material(region.text(), own.material().law());
                own.exact().ifPresent(exact -> builder.bodyForce(region.text(), exact::bodyForce));
            }
        }
        description.bodyForce().ifPresent(force -> {
            int d = mesh.dimension();
            VectorFormula formula =
                    force.place().within(() -> VectorFormula.parse(force.text(), d, d, description.names()));
            builder.bodyForce(x -> force.place().within(() -> formula.at(x)));
        });
    }

    private void state(Condition condition) {
        int d = mesh.dimension();
        String name = condition.region().text();
        int[] faces = condition.region().place().within(() -> mesh.faceRegion(name));
        Arrays.stream(faces).forEach(face -> places.put(face, condition.place()));
        boolean pulls = condition.kind() == Condition.Kind.TRACTION;
        if (!condition.isExact()) {
            if (pulls) {
                pull(condition, name, condition.traction(d, description.names()));
            } else {
                hold(condition, name, condition.displacement(d, description.names()));
            }
            return;
        }
        if (!description.hasExact()) {
            throw condition.value().place().error("there is no 'exact' displacement to derive it from");
        }
        // Exact data go by the material behind each face, and the exact traction counts once where regions overlap.
        for (int m = 0; m < materials.size(); m++) {
            Manufactured exact = materials.get(m).known();
            BitSet part = new BitSet();
            for (int face : faces) {
                part.set(face, materialOfCell[mesh.faceOwner(face)] == m && !(pulls && hasExactTraction.get(face)));
            }
            String partName = name;
            if (part.cardinality() < faces.length) {
                if (part.isEmpty()) {
                    continue;
                }
                partName = name + ", part " + (statements.size() + 1);
                withParts = withParts.withFaceRegion(partName, part::get);
            }
            if (pulls) {
                hasExactTraction.or(part);
                pull(condition, partName, exact::traction);
            } else {
                hold(condition, partName, exact::displacement);
            }
        }
    }

    private void hold(Condition condition, String region, VectorField value) {
        int[] components = condition.held(mesh.dimension());
        statements.add(
                builder -> condition.region().place().within(() -> builder.displacement(region, value, components)));
    }

    private void pull(Condition condition, String region, TractionField value) {
        for (int face : withParts.faceRegion(region)) {
            tractions.merge(face, value, (a, b) -> (x, n) -> MathArrays.ebeAdd(a.at(x, n), b.at(x, n)));
        }
        statements.add(builder -> condition.region().place().within(() -> builder.traction(region, value)));
    }

    private boolean isHeldWhole(Problem problem, String region) {
        return Arrays.stream(mesh.faceRegion(region))
                .allMatch(face -> IntStream.range(0, mesh.dimension()).allMatch(c -> problem.isFixed(face, c)));
    }

    private IntStream cellsOf(int material) {
        return IntStream.range(0, materialOfCell.length).filter(cell -> materialOfCell[cell] == material);
    }
}
