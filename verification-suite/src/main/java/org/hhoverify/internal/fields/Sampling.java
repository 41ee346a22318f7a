package org.hhoverify.internal.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hhoverify.mesh.Mesh;

/** Points on cells and faces, joined into simplices so small that a linear plot follows a field of high order. */
public final class Sampling {
    /** Of the way to the middle of its piece. */
    private static final double INWARD = 1e-10;

    /**
     * @param face −1 for a point of a cell
     * @param inside the point moved just inside its piece, where a field that jumps there has the value of this side
     */
    @SuppressWarnings("ArrayRecordComponent") // never changed
    public record Point(int cell, int face, double[] x, double[] inside) {}

    private final Mesh mesh;
    private final int divisions;
    private final List<Point> points = new ArrayList<>();
    private final List<int[]> simplices = new ArrayList<>();

    /** Samples the cells. Each edge of a cell's pieces is cut into so many divisions. No point is shared. */
    public Sampling(Mesh mesh, int divisions) {
        this.mesh = mesh;
        this.divisions = divisions;
        Lattice lattice = Lattice.of(mesh.dimension(), divisions);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            add(cell, -1, Pieces.ofCell(mesh, cell), lattice);
        }
    }

    /** Samples every face too, as its owner sees it. */
    void addFaces() {
        Lattice lattice = Lattice.of(mesh.dimension() - 1, divisions);
        for (int face = 0; face < mesh.faceCount(); face++) {
            add(mesh.faceOwner(face), face, Pieces.ofFace(mesh, face), lattice);
        }
    }

    public List<Point> points() {
        return points;
    }

    /** Each as the numbers of its points. */
    public List<int[]> simplices() {
        return simplices;
    }

    private void add(int cell, int face, List<double[][]> pieces, Lattice lattice) {
        for (double[][] piece : pieces) {
            int first = points.size();
            for (double[] weights : lattice.weights()) {
                points.add(new Point(cell, face, place(piece, weights, 0), place(piece, weights, INWARD)));
            }
            lattice.simplices().forEach(simplex -> simplices.add(Arrays.stream(simplex).map(i -> first + i).toArray()));
        }
    }

    private static double[] place(double[][] piece, double[] weights, double inward) {
        double[] x = new double[piece[0].length];
        for (int i = 0; i < piece.length; i++) {
            for (int axis = 0; axis < x.length; axis++) {
                x[axis] += (weights[i] + inward * (1.0 / piece.length - weights[i])) * piece[i][axis];
            }
        }
        return x;
    }
}
