package org.hhoverify.internal.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hhoverify.internal.methods.MethodOptions;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.internal.basis.Monomials;
import org.hhoverify.solver.internal.hho.CellOperators;
import org.hhoverify.solver.internal.hho.CellSpace;
import org.hhoverify.solver.internal.hho.FaceResidual;
import org.hhoverify.solver.internal.hho.Gradient;
import org.hhoverify.solver.internal.hho.Scheme;
import org.hhoverify.solver.internal.hho.Side;
import org.hhoverify.solver.internal.kernel.Block;
import org.hhoverify.solver.internal.parallel.Workers;
import org.hhoverify.solver.internal.sparse.BlockMatrix;
import org.hhoverify.solver.internal.sparse.BlockPattern;
import org.hhoverify.solver.internal.sparse.Factorization;
import org.hhoverify.solver.internal.sparse.SingularMatrixException;
import org.hhoverify.solver.internal.sparse.SparseSolver;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.law.Laws;
import org.hhoverify.solver.law.Mandel;
import org.hipparchus.util.MathArrays;

/** Three squared norms on the hybrid unknowns that vanish on the boundary, and the largest ratios between them. */
final class DiscreteNorms {
    /** After n steps of the power method a Rayleigh quotient is short by some 1/n, whatever the spectral gaps. */
    private static final int STEPS = 20;

    private final Workers workers = MethodOptions.DEFAULTS.workers();
    private final Random random;
    private final int d;
    private final int size;
    private final int[][] elements;
    private final BlockPattern pattern;
    private final SparseSolver solver;
    /** ‖G v‖² + s(v, v), with γ = 1. */
    private final Block[] method;
    /** ‖∇ₛv_T‖² + Σ_F ‖v_F − v_T‖²/h_F. */
    private final Block[] strain;
    /** ‖v_T‖² + ‖∇v_T‖². */
    private final Block[] gradient;

    DiscreteNorms(Mesh mesh, Scheme scheme, Random random) {
        this.random = random;
        d = mesh.dimension();
        int cellSize = Monomials.count(d, scheme.cellDegree());
        int faceSize = Monomials.count(d - 1, scheme.degree());
        List<double[]> positions = new ArrayList<>();
        int[][] onFace = new int[mesh.faceCount()][];
        Arrays.setAll(
                onFace,
                face -> mesh.isBoundary(face)
                        ? IntStream.generate(() -> -1).limit(faceSize).toArray()
                        : number(positions, mesh.faceCentroid(face), faceSize));
        elements = new int[mesh.cellCount()][];
        Arrays.setAll(
                elements,
                cell -> IntStream.concat(
                                IntStream.of(number(positions, mesh.cellCentroid(cell), cellSize)),
                                IntStream.of(mesh.cellFaces(cell)).flatMap(face -> IntStream.of(onFace[face])))
                        .toArray());
        size = d * positions.size();
        pattern = BlockPattern.of(positions.size(), d, elements, positions.toArray(new double[0][]));
        solver = SparseSolver.analyse(pattern);
        method = new Block[elements.length];
        strain = new Block[elements.length];
        gradient = new Block[elements.length];
        // With λ = 0 and 2μ = 1 the local form is ‖G v‖² + s(v, v).
        Law identity = Laws.linear(0, 0.5);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            CellOperators operators = scheme.operators(mesh, cell, identity);
            method[cell] = operators.tangent(new double[operators.space().size()]);
            addNorms(cell, operators.space());
        }
    }

    double methodOverStrain() {
        return largestRatio(method, strain);
    }

    double strainOverMethod() {
        return largestRatio(strain, method);
    }

    double gradientOverStrain() {
        return largestRatio(gradient, strain);
    }

    private void addNorms(int cell, CellSpace space) {
        int inCell = d * space.cellSize();
        Gradient polynomials = Gradient.ofPolynomials(space);
        Block all = polynomials.strainMatrix();
        Block symmetric = new Block(all.rows(), space.size());
        for (int row = 0; row < all.rows(); row++) {
            System.arraycopy(all.data(), row * all.columns(), symmetric.data(), row * space.size(), inCell);
        }
        Block jumps = new FaceResidual(space, new Block(all.columns() - inCell, space.size())).matrix();
        for (int row = 0; row < jumps.rows(); row++) {
            Side side = space.sides().get(row / (d * space.faceSize()));
            for (int j = 0; j < jumps.columns(); j++) {
                jumps.set(row, j, jumps.get(row, j) * Math.sqrt(side.measure() / side.diameter()));
            }
        }
        Block strainNorm = jumps.transposeTimes(jumps);
        strainNorm.addTransposeProduct(space.measure(), symmetric, symmetric);
        strain[cell] = strainNorm;

        Block gradientNorm = new Block(space.size(), space.size());
        for (int i = 0; i < inCell; i++) {
            for (int j = i % d; j < inCell; j += d) {
                double mean = i == j ? 1 : 0;
                for (int a = 0; a < d; a++) {
                    for (int m = 0; m < space.basis().size(space.degree()); m++) {
                        mean += polynomials.derivative(a, m, i / d) * polynomials.derivative(a, m, j / d);
                    }
                }
                gradientNorm.set(i, j, space.measure() * mean);
            }
        }
        gradient[cell] = gradientNorm;
    }

    /** The largest of vᵀAv / vᵀBv; infinite if B is no norm. */
    private double largestRatio(Block[] a, Block[] b) {
        BlockMatrix assembled = new BlockMatrix(pattern, true);
        IntStream.range(0, b.length).forEach(cell -> assembled.add(cell, b[cell]));
        Factorization inverse;
        try {
            inverse = solver.factor(assembled, workers);
        } catch (SingularMatrixException singular) {
            return Double.POSITIVE_INFINITY;
        }
        double[] v = random.doubles(size, -1, 1).toArray();
        for (int step = 0; step < STEPS; step++) {
            v = inverse.solve(times(a, v));
            MathArrays.scaleInPlace(1 / Math.sqrt(Mandel.contract(v, v)), v);
        }
        return Mandel.contract(v, times(a, v)) / Mandel.contract(v, times(b, v));
    }

    private double[] times(Block[] form, double[] v) {
        double[] product = new double[size];
        for (int cell = 0; cell < form.length; cell++) {
            int[] nodes = elements[cell];
            double[] local = new double[d * nodes.length];
            Arrays.setAll(local, i -> nodes[i / d] < 0 ? 0 : v[nodes[i / d] * d + i % d]);
            double[] image = form[cell].times(local);
            for (int i = 0; i < image.length; i++) {
                if (nodes[i / d] >= 0) {
                    product[nodes[i / d] * d + i % d] += image[i];
                }
            }
        }
        return product;
    }

    private static int[] number(List<double[]> positions, double[] position, int count) {
        positions.addAll(Collections.nCopies(count, position));
        return IntStream.range(positions.size() - count, positions.size()).toArray();
    }
}
