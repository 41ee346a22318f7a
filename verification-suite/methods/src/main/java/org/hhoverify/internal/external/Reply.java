package org.hhoverify.internal.external;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hhoverify.internal.exchange.Digits;
import org.hhoverify.internal.exchange.ElementMesh;
import org.hhoverify.internal.exchange.NodalField;
import org.hhoverify.internal.experiment.Abilities;
import org.hhoverify.internal.experiment.Answer;
import org.hhoverify.internal.experiment.Answer.PointForce;
import org.hhoverify.internal.experiment.Answer.PointStress;
import org.hhoverify.internal.experiment.SolverFailure;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.internal.geometry.Vectors;
import org.hhoverify.method.Capability;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.internal.quadrature.Quadrature;
import org.hhoverify.solver.law.Mandel;
import org.hhoverify.solver.problem.Problem;
import org.hipparchus.util.MathArrays;

/** Reads what an external solver wrote into a job's folder. */
record Reply(Path folder, Problem problem, Layout layout, SolverDescription solver) {
    private static final String VERSION_ONE =
            "Version 1 of the exchange hands the solver the exact solution, so a pass does not show that supports and"
                    + " tractions are applied on the right faces and components; exchange = 2 does.";

    /** More than any solver's rule has in one cell. */
    private static final long MOST_STRESS_POINTS = 1000;

    /** @throws SolverFailure unless every file that is due is whole, in order and finite */
    Answer answer(Optional<String> version, String log) throws IOException {
        Format format = solver.format();
        Optional<ElementMesh> nodal = layout.elements().filter(any -> format.nodalResults());
        List<Quadrature> rules = nodal.isPresent() ? List.of() : layout.rules();
        int count = nodal.map(ElementMesh::nodeCount)
                .orElse(rules.stream().mapToInt(Quadrature::size).sum());
        int d = layout.mesh().dimension();
        ResultFile file = new ResultFile(folder, JobFiles.DISPLACEMENT, format.version() == 1 ? d : d + 1, count);
        double[][] values = format.version() == 1
                ? unnumbered(file, count)
                : file.requireWhole()
                        .vectors(
                                nodal.isPresent() ? "node" : "point",
                                IntStream.range(0, count).toArray());
        Function<double[][], Solution> field = at -> nodal.isPresent()
                ? new NodalField(nodal.get(), at, file.unknowns())
                : new SampledSolution(layout.mesh(), layout.fitDegree(), rules, at, file.unknowns());
        Solution found = field.apply(values);
        Abilities can = solver.abilities();
        Optional<Map<Integer, PointForce>> reactions =
                can.declares(Capability.REACTIONS) ? Optional.of(reactions()) : Optional.empty();
        return new Answer(
                new ExternalSolution(
                        found,
                        can.declares(Capability.ENERGY) ? OptionalDouble.of(energy()) : OptionalDouble.empty(),
                        reactions.map(forces -> region -> sum(forces, region))),
                can.declares(Capability.STRESS) ? Optional.of(stress()) : Optional.empty(),
                reactions.map(forces -> List.copyOf(forces.values())),
                can.digits().stream()
                        .mapToObj(digits -> field.apply(Digits.largestRounding(values, digits)))
                        .findFirst(),
                found instanceof Answer.Samples samples ? Optional.of(samples) : Optional.empty(),
                remarks(version, values),
                log);
    }

    private List<String> remarks(Optional<String> version, double[][] values) {
        List<String> remarks = new ArrayList<>();
        version.ifPresent(text -> remarks.add("The solver is " + text + "."));
        if (solver.abilities().seesExactSolution()) {
            remarks.add(VERSION_ONE);
        }
        int digits = Digits.of(MathArrays.concatenate(values)).orElse(Integer.MAX_VALUE);
        if (digits < solver.abilities().digits().orElse(Integer.MAX_VALUE)) {
            remarks.add("The output has only " + digits
                    + " significant digits, so rounding may pass for an error; state digits = " + digits + ".");
        }
        return remarks;
    }

    private static double[][] unnumbered(ResultFile file, int count) {
        if (file.rows().size() != count) {
            throw new SolverFailure("wrote " + file.rows().size() + " displacements to " + JobFiles.DISPLACEMENT
                    + " for " + count + " points");
        }
        return file.rows().toArray(double[][]::new);
    }

    private ResultFile output(Capability output, int columns, long mostRows) throws IOException {
        return new ResultFile(folder, Format.file(output), columns, mostRows).requireWhole();
    }

    /** Lines of a cell, a point, the stress there and in 2D perhaps σzz: at least one for each cell, in their order. */
    private List<PointStress> stress() throws IOException {
        Mesh mesh = layout.mesh();
        int d = mesh.dimension();
        int columns = 1 + d + Mandel.size(d);
        ResultFile file = new ResultFile(
                        folder, Format.file(Capability.STRESS), columns, d == 2, MOST_STRESS_POINTS * mesh.cellCount())
                .requireWhole();
        List<PointStress> points = new ArrayList<>();
        int cell = -1;
        for (double[] row : file.rows()) {
            if (row[0] == cell + 1 && cell + 1 < mesh.cellCount()) {
                cell++;
            } else if (row[0] != cell || cell < 0) {
                throw file.failure(points.size(), "wrote cell " + file.id(points.size()) + " out of its turn");
            }
            double[] x = Arrays.copyOfRange(row, 1, 1 + d);
            if (Vectors.distance(x, mesh.cellCentroid(cell)) > mesh.cellDiameter(cell)) {
                throw file.failure(points.size(), "wrote a point that is far from cell " + cell);
            }
            OptionalDouble outOfPlane = Arrays.stream(row).skip(columns).findFirst();
            points.add(new PointStress(cell, x, matrix(d, Arrays.copyOfRange(row, 1 + d, columns)), outOfPlane));
        }
        if (cell + 1 < mesh.cellCount()) {
            throw file.cutBefore("cell " + (cell + 1));
        }
        return List.copyOf(points);
    }

    /** From xx yy xy, or xx yy zz xy xz yz. */
    private static double[][] matrix(int d, double[] s) {
        return d == 2
                ? new double[][] {{s[0], s[2]}, {s[2], s[1]}}
                : new double[][] {{s[0], s[3], s[4]}, {s[3], s[1], s[5]}, {s[4], s[5], s[2]}};
    }

    private double energy() throws IOException {
        ResultFile file = output(Capability.ENERGY, 1, 1);
        if (file.rows().size() > 1) {
            throw file.failure(1, "wrote a second energy");
        }
        return file.rows().get(0)[0];
    }

    private Map<Integer, PointForce> reactions() throws IOException {
        int d = layout.mesh().dimension();
        int[] ids = layout.supports(face -> IntStream.range(0, d).anyMatch(c -> problem.isFixed(face, c)));
        double[][] forces = output(Capability.REACTIONS, 1 + d, ids.length)
                .vectors(layout.elements().isPresent() ? "node" : "face", ids);
        Map<Integer, PointForce> byId = new TreeMap<>();
        IntStream.range(0, ids.length)
                .forEach(i -> byId.put(ids[i], new PointForce(layout.position(ids[i]), forces[i])));
        return byId;
    }

    /** Over the supports of a region, in the components that its faces hold. */
    private double[] sum(Map<Integer, PointForce> reactions, String region) {
        Set<Integer> inRegion =
                Arrays.stream(layout.mesh().faceRegion(region)).boxed().collect(Collectors.toSet());
        return IntStream.range(0, layout.mesh().dimension())
                .mapToDouble(c -> Arrays.stream(
                                layout.supports(face -> inRegion.contains(face) && problem.isFixed(face, c)))
                        .mapToDouble(
                                id -> Objects.requireNonNull(reactions.get(id)).force()[c])
                        .sum())
                .toArray();
    }
}
