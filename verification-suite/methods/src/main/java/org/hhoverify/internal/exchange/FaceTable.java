package org.hhoverify.internal.exchange;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.internal.geometry.Vectors;
import org.hhoverify.solver.internal.quadrature.Quadrature;
import org.hhoverify.solver.internal.quadrature.Simplices;
import org.hhoverify.solver.problem.Problem;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;

/**
 * The data of one plane face, as L² projections on polynomials in the coordinates sᵢ = axesᵢ · (x − origin). These lie
 * in the face, so the table tells nothing of the solution away from it.
 *
 * @param displacement one row of coefficients for each component; zero where it is not held
 * @param traction likewise; zero where it is held
 */
@SuppressWarnings("ArrayRecordComponent") // never changed
public record FaceTable(double[] origin, double[][] axes, double[][] displacement, double[][] traction) {
    /** The powers of the coordinates in each monomial. */
    public static int[][] powers(int dimension, int degree) {
        return monomials(dimension, degree).powers();
    }

    public static FaceTable of(Problem problem, Face face, int degree) {
        Mesh mesh = problem.mesh();
        int piece = face.pieces()[0];
        double[] origin = mesh.faceCentroid(piece);
        double[][] axes = axes(mesh, piece, origin);
        Monomials monomials = monomials(mesh.dimension(), degree);
        Quadrature rule = Simplices.ofFace(mesh, piece).quadrature(2 * degree + 2);
        double[][] basis = weighted(rule, x -> monomials.at(Dense.times(axes, Vectors.minus(x, origin))));
        DecompositionSolver leastSquares = new QRDecomposition(MatrixUtils.createRealMatrix(basis)).getSolver();
        double[][] zero = new double[mesh.dimension()][basis[0].length];
        return new FaceTable(
                origin,
                axes,
                face.fixed(problem).length > 0 ? fit(leastSquares, rule, x -> face.displacement(problem, x)) : zero,
                face.isLoadable(problem) ? fit(leastSquares, rule, x -> face.traction(problem, x)) : zero);
    }

    private static Monomials monomials(int dimension, int degree) {
        return new Monomials(
                dimension - 1, degree, powers -> Arrays.stream(powers).sum() <= degree);
    }

    /** Along the face's length and across it, each scaled to its extent, which keeps a thin face well conditioned. */
    private static double[][] axes(Mesh mesh, int face, double[] origin) {
        List<double[]> offsets = Arrays.stream(mesh.faceVertices(face))
                .mapToObj(vertex -> Vectors.minus(mesh.vertex(vertex), origin))
                .toList();
        double[] along =
                offsets.stream().max(Comparator.comparingDouble(Vectors::norm)).orElseThrow();
        double[][] axes = mesh.dimension() == 2
                ? new double[][] {along}
                : new double[][] {along, Vectors.cross(mesh.faceNormal(face), along)};
        for (int i = 0; i < axes.length; i++) {
            double[] axis = axes[i];
            DoubleStream extents = offsets.stream().mapToDouble(offset -> Math.abs(Vectors.dot(axis, offset)));
            axes[i] = scaled(1 / extents.max().orElseThrow(), axis);
        }
        return axes;
    }

    private static double[][] fit(DecompositionSolver leastSquares, Quadrature rule, UnaryOperator<double[]> datum) {
        return leastSquares
                .solve(MatrixUtils.createRealMatrix(weighted(rule, datum)))
                .transpose()
                .getData();
    }

    /** One row for each point, times the root of its weight, so that least squares give the L² projection. */
    private static double[][] weighted(Quadrature rule, UnaryOperator<double[]> function) {
        double[][] rows = new double[rule.size()][];
        Arrays.setAll(rows, q -> scaled(Math.sqrt(rule.shares()[q]), function.apply(rule.point(q))));
        return rows;
    }

    private static double[] scaled(double factor, double[] vector) {
        return Vectors.plus(new double[vector.length], factor, vector);
    }
}
