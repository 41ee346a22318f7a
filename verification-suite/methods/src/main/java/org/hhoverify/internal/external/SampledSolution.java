package org.hhoverify.internal.external;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hhoverify.internal.experiment.Answer;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.internal.basis.Basis;
import org.hhoverify.solver.internal.kernel.Block;
import org.hhoverify.solver.internal.quadrature.Quadrature;
import org.hhoverify.solver.internal.quadrature.Simplices;
import org.hipparchus.util.MathArrays;

/**
 * A displacement known at the quadrature points of each cell. Between them it is the L² projection on polynomials,
 * which is the solver's own field if that is a polynomial of the same degree or less.
 */
final class SampledSolution implements Solution, Answer.Samples {
    private final Mesh mesh;
    private final int degree;
    private final List<Quadrature> rules;
    private final List<Block> values = new ArrayList<>();
    private final List<Fit> fits = new ArrayList<>();
    private final int unknowns;

    /** One row of coefficients for each component of the displacement, then of its gradient. */
    private record Fit(Basis basis, Block displacement, Block gradient) {}

    /** @param rules exact to twice the degree */
    SampledSolution(Mesh mesh, int degree, List<Quadrature> rules, double[][] samples, int unknowns) {
        this.mesh = mesh;
        this.degree = degree;
        this.rules = rules;
        this.unknowns = unknowns;
        int point = 0;
        for (int cell = 0; cell < rules.size(); cell++) {
            int first = point;
            values.add(rules.get(cell).tabulate(q -> samples[first + q]));
            fits.add(fit(cell));
            point += rules.get(cell).size();
        }
    }

    @Override
    public double[] displacement(int cell, double[] x) {
        return fits.get(cell).displacement().times(fits.get(cell).basis().at(x, degree));
    }

    @Override
    public double[][] strain(int cell, double[] x) {
        double[] entries =
                fits.get(cell).gradient().times(fits.get(cell).basis().at(x, degree));
        double[][] gradient = new double[x.length][];
        Arrays.setAll(gradient, i -> Arrays.copyOfRange(entries, i * x.length, (i + 1) * x.length));
        return gradient;
    }

    @Override
    public int unknowns() {
        return unknowns;
    }

    /** ‖u − uₕ‖ from the values as they came, since the projection would hide what is orthogonal to it. */
    @Override
    public double distanceTo(BiFunction<Integer, double[], double[]> exact) {
        double square = 0;
        for (int c = 0; c < rules.size(); c++) {
            int cell = c;
            Quadrature rule = rules.get(cell);
            double[] errors = MathArrays.ebeSubtract(
                    rule.sample(x -> exact.apply(cell, x)).data(),
                    values.get(cell).data());
            square += Math.abs(rule.integrate(q -> IntStream.range(0, mesh.dimension())
                    .mapToDouble(i -> Math.pow(errors[i * rule.size() + q], 2))
                    .sum()));
        }
        return Math.sqrt(square);
    }

    /** If φᵢ has the lower degree, φⱼ is orthogonal to ∂ₐφᵢ, so ∫_T φᵢ ∂ₐφⱼ = Σ_F nₐ ∫_F φᵢφⱼ. Otherwise it is zero. */
    private Fit fit(int cell) {
        int d = mesh.dimension();
        Basis basis = Basis.ofCell(Simplices.ofCell(mesh, cell), degree);
        Block u = rules.get(cell).meanProducts(values.get(cell), basis.at(rules.get(cell), degree));
        Block gradient = new Block(d * d, u.columns());
        for (int face : mesh.cellFaces(cell)) {
            Quadrature rule = Simplices.ofFace(mesh, face).quadrature(2 * degree);
            Block traces = basis.at(rule, degree);
            Block products = rule.meanProducts(traces, traces);
            for (int p = 0, i = 0; p <= degree; p++) {
                for (; i < basis.size(p); i++) {
                    Arrays.fill(products.data(), i * u.columns(), i * u.columns() + basis.size(p), 0);
                }
            }
            Block moments = u.timesTranspose(products);
            double[] flux = MathArrays.scale(
                    mesh.orientation(cell, face) * rule.measure() / mesh.cellMeasure(cell), mesh.faceNormal(face));
            for (int row = 0; row < d * d; row++) {
                for (int i = 0; i < u.columns(); i++) {
                    gradient.add(row, i, moments.get(row / d, i) * flux[row % d]);
                }
            }
        }
        return new Fit(basis, u, gradient);
    }
}
