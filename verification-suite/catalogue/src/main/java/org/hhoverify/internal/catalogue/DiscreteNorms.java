package org.hhoverify.internal.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.SparseSystem;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.law.Laws;
import org.hhoverify.solver.law.Mandel;
import org.hhoverify.solver.local.LocalOperators;
import org.hhoverify.solver.local.LocalSpace;
import org.hhoverify.solver.problem.ConvergenceException;
import org.la4j.Matrix;
import org.la4j.Vector;

/** Three squared norms on the hybrid unknowns that vanish on the boundary, and the largest ratios between them. */
final class DiscreteNorms {
    /** After n steps of the power method a Rayleigh quotient is short by some 1/n, whatever the spectral gaps. */
    private static final int STEPS = 20;

    /** With λ = 0 and 2μ = 1 the local form is ‖G v‖² + s(v, v), with γ = 1. */
    private static final Law IDENTITY = Laws.linear(0, 0.5);

    private final Mesh mesh;
    private final Random random;
    private final int d;

    /** A node is a scalar basis function of a cell or of an inner face, with its d unknowns. */
    private final List<double[]> positions = new ArrayList<>();

    private final int[][] nodes;

    /** ‖G v‖² + s(v, v). */
    private final List<Matrix> method = new ArrayList<>();

    /** ‖∇ₛv_T‖² + Σ_F ‖v_F − v_T‖²/h_F. */
    private final List<Matrix> strain = new ArrayList<>();

    /** ‖v_T‖² + ‖∇v_T‖². */
    private final List<Matrix> gradient = new ArrayList<>();

    DiscreteNorms(Mesh mesh, MethodAtDegree tested, Random random) {
        this.mesh = mesh;
        this.random = random;
        d = mesh.dimension();
        LocalSpace any = tested.operators(mesh, 0, IDENTITY).space();
        int faceSize = (any.offset(1) - any.offset(0)) / d;
        int[] held = IntStream.generate(() -> -1).limit(faceSize).toArray();
        int[][] onFace = new int[mesh.faceCount()][];
        Arrays.setAll(onFace, face -> mesh.isBoundary(face) ? held : number(mesh.faceCentroid(face), faceSize));
        nodes = new int[mesh.cellCount()][];
        for (int cell = 0; cell < nodes.length; cell++) {
            nodes[cell] = IntStream.concat(
                            IntStream.of(number(mesh.cellCentroid(cell), any.offset(0) / d)),
                            IntStream.of(mesh.cellFaces(cell)).flatMap(face -> IntStream.of(onFace[face])))
                    .toArray();
            LocalOperators operators = tested.operators(mesh, cell, IDENTITY);
            method.add(operators.tangent(Vector.zero(operators.space().size())));
            addNorms(cell, operators.space());
        }
    }

    /** The largest of method over strain, of strain over method, and of gradient over strain. */
    double[] largestRatios() {
        try {
            SparseSystem ofStrain = factorise(strain);
            return new double[] {
                largestRatio(method, strain, ofStrain),
                largestRatio(strain, method, factorise(method)),
                largestRatio(gradient, strain, ofStrain)
            };
        } catch (ConvergenceException noNorm) {
            return new double[] {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        }
    }

    private void addNorms(int cell, LocalSpace space) {
        int n = space.offset(0) / d;
        int size = space.size();
        int[] faces = mesh.cellFaces(cell);
        Matrix strainNorm = Matrix.from1DArray(size, size, new double[size * size]);
        Matrix[] derivatives = IntStream.range(0, d)
                .mapToObj(space::derivative)
                .map(full -> full.sliceTopLeft(full.rows(), n))
                .toArray(Matrix[]::new);
        for (int side = 0; side < faces.length; side++) {
            Matrix trace = space.trace(side);
            trace = trace.sliceTopLeft(trace.rows(), n);
            Matrix products = trace.transpose().multiply(trace);
            double weight = mesh.faceMeasure(faces[side]) / mesh.faceDiameter(faces[side]);
            int first = space.offset(side);
            for (int c = 0; c < d; c++) {
                add(strainNorm, c, c, weight, products);
                add(strainNorm, first + c, c, -weight, trace);
                add(strainNorm, c, first + c, -weight, trace.transpose());
                add(strainNorm, first + c, first + c, weight, Matrix.identity(trace.rows()));
            }
        }
        Matrix gradientNorm = strainNorm.blank();
        double measure = mesh.cellMeasure(cell);
        for (int c = 0; c < d; c++) {
            add(gradientNorm, c, c, measure, Matrix.identity(n));
            for (int a = 0; a < d; a++) {
                // |∇ₛv|² = ½ Σ (∂ₐv_c ∂ₐv_c + ∂ₐv_c ∂_c vₐ).
                Matrix square = derivatives[a].transpose().multiply(derivatives[a]);
                add(gradientNorm, c, c, measure, square);
                add(strainNorm, c, c, measure / 2, square);
                add(strainNorm, c, a, measure / 2, derivatives[a].transpose().multiply(derivatives[c]));
            }
        }
        strain.add(strainNorm);
        gradient.add(gradientNorm);
    }

    /** Adds a scalar form to the entries of one pair of components, which lie d apart. */
    private void add(Matrix form, int row, int column, double factor, Matrix scalar) {
        for (int i = 0; i < scalar.rows(); i++) {
            for (int j = 0; j < scalar.columns(); j++) {
                form.set(
                        row + i * d, column + j * d, form.get(row + i * d, column + j * d) + factor * scalar.get(i, j));
            }
        }
    }

    private SparseSystem factorise(List<Matrix> form) {
        return SparseSystem.symmetric(d, nodes, positions.toArray(double[][]::new), form::get);
    }

    /** The largest of vᵀAv / vᵀBv. */
    private double largestRatio(List<Matrix> a, List<Matrix> b, SparseSystem inverseOfB) {
        List<double[][]> entries = entries(a);
        Vector v = Vector.fromArray(
                random.doubles((long) d * positions.size(), -1, 1).toArray());
        for (int step = 0; step < STEPS; step++) {
            v = inverseOfB.solve(times(entries, v));
            v = v.divide(Math.sqrt(v.innerProduct(v)));
        }
        return v.innerProduct(times(entries, v)) / v.innerProduct(times(entries(b), v));
    }

    /** la4j's product of a matrix and a vector costs several times as much as one on arrays. */
    private static List<double[][]> entries(List<Matrix> form) {
        return form.stream().map(matrix -> matrix.toDenseMatrix().toArray()).toList();
    }

    private Vector times(List<double[][]> form, Vector v) {
        double[] values = v.toDenseVector().toArray();
        double[] product = new double[values.length];
        for (int cell = 0; cell < nodes.length; cell++) {
            int[] own = nodes[cell];
            double[] local = new double[d * own.length];
            Arrays.setAll(local, i -> own[i / d] < 0 ? 0 : values[own[i / d] * d + i % d]);
            for (int i = 0; i < local.length; i++) {
                if (own[i / d] >= 0) {
                    product[own[i / d] * d + i % d] += Mandel.contract(form.get(cell)[i], local);
                }
            }
        }
        return Vector.fromArray(product);
    }

    private int[] number(double[] position, int count) {
        positions.addAll(Collections.nCopies(count, position));
        return IntStream.range(positions.size() - count, positions.size()).toArray();
    }
}
