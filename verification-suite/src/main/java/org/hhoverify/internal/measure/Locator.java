package org.hhoverify.internal.measure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.internal.quadrature.Simplices;
import org.hipparchus.util.MathArrays;

/** Finds the cells that hold a point. */
public final class Locator {
    /** Relative to the cell: a point typed with a few digits on a slanted boundary still counts as on it. */
    private static final double ON_BOUNDARY = 1e-9;

    private Locator() {}

    /** The displacement at a point: the mean over the cells that touch it. */
    public static double[] displacement(Solution solution, Mesh mesh, double[] x) {
        int[] cells = cellsAt(mesh, x);
        double[] sum = new double[x.length];
        for (int cell : cells) {
            sum = MathArrays.ebeAdd(sum, solution.displacement(cell, x));
        }
        return MathArrays.scale(1.0 / cells.length, sum);
    }

    /** The cells that hold or touch the point. A point outside the body is bad input. */
    public static int[] cellsAt(Mesh mesh, double[] x) {
        if (x.length != mesh.dimension()) {
            throw new BadInputException(
                    "the probe " + Arrays.toString(x) + " needs " + mesh.dimension() + " coordinates");
        }
        int[] cells = IntStream.range(0, mesh.cellCount())
                .filter(cell -> MathArrays.distance(x, mesh.cellCentroid(cell)) <= mesh.cellDiameter(cell))
                .filter(cell -> Simplices.ofCell(mesh, cell).contains(x, ON_BOUNDARY))
                .toArray();
        if (cells.length == 0) {
            throw new BadInputException("the probe " + Arrays.toString(x) + " is outside the mesh");
        }
        return cells;
    }
}
