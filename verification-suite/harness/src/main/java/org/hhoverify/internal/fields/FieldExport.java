package org.hhoverify.internal.fields;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.internal.format.Shape;
import org.hhoverify.mesh.internal.pieces.Sampling;
import org.hhoverify.mesh.internal.vtu.VtuWriter;
import org.hhoverify.method.Solution;
import org.hhoverify.reports.internal.io.AtomicFiles;
import org.hhoverify.solver.law.Kinematics;
import org.hhoverify.solver.problem.VectorField;

/** Writes a solution for ParaView. The faces, if the method has tractions, follow the cells in the same grid. */
public final class FieldExport {
    private static final String ESTIMATED = "this 2D law does not determine σzz, so the stress and the von Mises stress"
            + " in the VTU file use the estimate σzz = ν(σxx + σyy)";

    private static final String INVERTED =
            "J is not positive at some points of the VTU file, where the stress is NaN; the mesh is too coarse there";

    private FieldExport() {}

    /**
     * Writes the file whole or not at all, and returns what the user should be told of it.
     *
     * @throws BadInputException if the file cannot be written
     */
    public static List<String> write(Path file, SolvedProblem solved) {
        Mesh mesh = solved.mesh();
        Solution solution = solved.solution();
        Sampling sampling = new Sampling(mesh, Math.max(1, solved.method().order())).addCells();
        boolean hasTractions = solved.tractions().isPresent();
        if (hasTractions) {
            sampling.addFaces(face -> true);
        }
        Stresses stresses = new Stresses(solved);
        List<double[][]> stress = sampling.points().stream()
                .map(p -> stresses.at(p.cell(), p.inside()))
                .toList();
        double[][] vonMises = stress.stream()
                .map(tensor -> new double[] {Stresses.vonMises(tensor)})
                .toArray(double[][]::new);
        boolean finite = solved.posed().kinematics() == Kinematics.FINITE;
        UnaryOperator<double[][]> measure = finite ? FieldExport::green : strain -> strain;
        VtuWriter grid = grid(sampling)
                .pointData(
                        "displacement", sample(sampling, p -> Arrays.copyOf(solution.displacement(p.cell(), p.x()), 3)))
                .pointData("strain", sample(sampling, p -> six(measure.apply(stresses.strainAt(p.cell(), p.inside())))))
                .pointData("stress", stress.stream().map(FieldExport::six).toArray(double[][]::new))
                .pointData("von_mises", vonMises)
                .fieldData("stress_zz_estimated", new int[] {stresses.wasEstimated() ? 1 : 0});
        List<String> notes = new ArrayList<>(stresses.wasEstimated() ? List.of(ESTIMATED) : List.of());
        if (finite) {
            double[][] volumes = sample(sampling, p ->
                    new double[] {Kinematics.FINITE.volumeRatio(solved.strain(p.cell(), p.inside()))});
            grid.pointData("J", volumes);
            if (Arrays.stream(volumes).anyMatch(volume -> volume[0] <= 0)) {
                notes.add(INVERTED);
            }
        }
        if (hasTractions) {
            grid.pointData(
                    "traction",
                    onFaces(sampling, p -> solution.traction(p.cell(), p.face()).orElseThrow()));
            grid.pointData("face_normal", onFaces(sampling, p -> VectorField.constant(mesh.faceNormal(p.face()))));
        }
        try {
            AtomicFiles.write(file, grid::writeTo);
        } catch (IOException unwritable) {
            throw new BadInputException("cannot write " + file + ": " + AtomicFiles.cause(unwritable), unwritable);
        }
        return notes;
    }

    /** E = (H + Hᵀ + HᵀH)/2, of a 3 × 3 displacement gradient H. */
    private static double[][] green(double[][] h) {
        double[][] e = new double[3][3];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                e[i][j] = (h[i][j] + h[j][i] + h[0][i] * h[0][j] + h[1][i] * h[1][j] + h[2][i] * h[2][j]) / 2;
            }
        }
        return e;
    }

    private static VtuWriter grid(Sampling sampling) {
        VtuWriter grid = new VtuWriter(sample(sampling, Sampling.Point::x));
        List<Shape> byCorners = List.of(Shape.LINE, Shape.TRIANGLE, Shape.TETRAHEDRON);
        sampling.simplices().forEach(simplex -> grid.cell(byCorners.get(simplex.length - 2), simplex));
        List<Sampling.Point> first = sampling.simplices().stream()
                .map(simplex -> sampling.points().get(simplex[0]))
                .toList();
        return grid.cellData(
                        "cell", first.stream().mapToInt(Sampling.Point::cell).toArray())
                .cellData("face", first.stream().mapToInt(Sampling.Point::face).toArray());
    }

    private static double[][] sample(Sampling sampling, Function<Sampling.Point, double[]> field) {
        return sampling.points().stream().map(field).toArray(double[][]::new);
    }

    /** Zero at the points of cells. A face's points come in a row, so its field is made once. */
    private static double[][] onFaces(Sampling sampling, Function<Sampling.Point, VectorField> ofFace) {
        double[][] values = new double[sampling.points().size()][];
        VectorField field = VectorField.constant(0, 0, 0);
        int face = -1;
        for (int i = 0; i < values.length; i++) {
            Sampling.Point point = sampling.points().get(i);
            field = point.face() == face ? field : ofFace.apply(point);
            face = point.face();
            values[i] = Arrays.copyOf(field.at(point.x()), 3);
        }
        return values;
    }

    /** The symmetric part, in ParaView's order. */
    private static double[] six(double[][] t) {
        return new double[] {
            t[0][0], t[1][1], t[2][2], (t[0][1] + t[1][0]) / 2, (t[1][2] + t[2][1]) / 2, (t[0][2] + t[2][0]) / 2
        };
    }
}
