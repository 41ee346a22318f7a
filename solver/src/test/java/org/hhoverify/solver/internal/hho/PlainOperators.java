package org.hhoverify.solver.internal.hho;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.internal.quadrature.Quadrature;
import org.hhoverify.solver.internal.quadrature.Simplices;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.law.Mandel;
import org.hhoverify.solver.problem.VectorField;
import org.hipparchus.util.MathArrays;
import org.la4j.LinearAlgebra;
import org.la4j.Matrix;
import org.la4j.Vector;

/** The paper's operators word for word, in monomials and la4j, with mass matrices and Lagrange multipliers. */
final class PlainOperators {
    private final Mesh mesh;
    private final int cell;
    private final int k;
    private final int d;
    private final Quadrature rule;

    /** Local unknowns as functions: v_T, and v_F by face. */
    record Unknowns(VectorField onCell, IntFunction<VectorField> onFace) {}

    PlainOperators(Mesh mesh, int cell, int k, int quadratureDegree) {
        this.mesh = mesh;
        this.cell = cell;
        this.k = k;
        d = mesh.dimension();
        rule = Simplices.ofCell(mesh, cell).quadrature(quadratureDegree);
    }

    /** a_T(u, v), with γ = 2μ. */
    double form(Law law, Unknowns u, Unknowns v) {
        Function<double[], Matrix> gu = gradient(u);
        Function<double[], Matrix> gv = gradient(v);
        double sum = integral(rule, x -> Mandel.contract(law.stress(x, mandel(gu.apply(x))), mandel(gv.apply(x))));
        VectorField ru = reconstruction(u, gu);
        VectorField rv = reconstruction(v, gv);
        for (int face : mesh.cellFaces(cell)) {
            VectorField du = residual(u, ru, face);
            VectorField dv = residual(v, rv, face);
            sum += 2
                    * law.shearModulus()
                    / mesh.faceDiameter(face)
                    * integral(on(face), x -> Mandel.contract(du.at(x), dv.at(x)));
        }
        return sum;
    }

    private Function<double[], Matrix> gradient(Unknowns v) {
        List<int[]> basis = exponents(k, -1);
        Matrix moments = Matrix.zero(basis.size(), d * d);
        moments.update((m, entry, zero) -> {
            int i = entry / d;
            int j = entry % d;
            double moment = -integral(rule, x -> v.onCell().at(x)[i] * monomial(basis.get(m), x, j));
            for (int face : mesh.cellFaces(cell)) {
                moment += normal(face)[j]
                        * integral(on(face), x -> v.onFace().apply(face).at(x)[i] * monomial(basis.get(m), x, -1));
            }
            return moment;
        });
        VectorField entries = polynomial(basis, solve(mass(rule, basis), moments));
        return x -> symmetric(Matrix.from1DArray(d, d, entries.at(x)));
    }

    private VectorField reconstruction(Unknowns v, Function<double[], Matrix> gradient) {
        List<int[]> basis = exponents(k + 1, -1);
        int n = basis.size() * d;
        Matrix system = Matrix.zero(n + Mandel.size(d), n + Mandel.size(d));
        Matrix right = Matrix.zero(system.rows(), 1);
        for (int q = 0; q < rule.size(); q++) {
            double[] x = rule.point(q);
            double w = rule.weight(q);
            Matrix strains = Matrix.zero(n, Mandel.size(d));
            for (int row = 0; row < n; row++) {
                int c = row % d;
                Matrix grad = Matrix.zero(d, d);
                for (int a = 0; a < d; a++) {
                    grad.set(c, a, monomial(basis.get(row / d), x, a));
                    double closure =
                            a == c ? monomial(basis.get(row / d), x, -1) : Integer.signum(a - c) * grad.get(c, a) / 2;
                    system.updateAt(n + Mandel.index(d, c, a), row, (i, j, sum) -> sum + w * closure);
                    system.updateAt(row, n + Mandel.index(d, c, a), (i, j, sum) -> sum + w * closure);
                }
                strains.setRow(row, Vector.fromArray(mandel(grad)));
            }
            strains.multiplyByItsTranspose().each((i, j, value) -> system.set(i, j, system.get(i, j) + w * value));
            strains.multiply(Vector.fromArray(mandel(gradient.apply(x))))
                    .each((i, value) -> right.set(i, 0, right.get(i, 0) + w * value));
        }
        for (int entry = 0; entry < d * d; entry++) {
            int c = entry / d;
            int a = entry % d;
            double closure = a != c ? 0 : integral(rule, x -> v.onCell().at(x)[c]);
            for (int face : mesh.cellFaces(cell)) {
                closure += Integer.signum(a - c)
                        * normal(face)[a]
                        / 2
                        * integral(on(face), x -> v.onFace().apply(face).at(x)[c]);
            }
            right.set(n + Mandel.index(d, c, a), 0, right.get(n + Mandel.index(d, c, a), 0) + closure);
        }
        double[] solution = solve(system, right).getColumn(0).toDenseVector().toArray();
        return polynomial(basis, Matrix.from1DArray(basis.size(), d, Arrays.copyOf(solution, n)));
    }

    private VectorField residual(Unknowns v, VectorField r, int face) {
        double[] normal = normal(face);
        int across = IntStream.range(0, d)
                .boxed()
                .max(Comparator.comparingDouble(a -> Math.abs(normal[a])))
                .orElseThrow();
        VectorField onFace = project(
                on(face),
                exponents(k, across),
                x -> MathArrays.ebeSubtract(r.at(x), v.onFace().apply(face).at(x)));
        VectorField inCell = project(
                rule,
                exponents(k, -1),
                x -> MathArrays.ebeSubtract(r.at(x), v.onCell().at(x)));
        return x -> MathArrays.ebeSubtract(onFace.at(x), inCell.at(x));
    }

    private VectorField project(Quadrature on, List<int[]> basis, VectorField field) {
        Matrix moments = Matrix.zero(basis.size(), d);
        moments.update((m, c, zero) -> integral(on, x -> field.at(x)[c] * monomial(basis.get(m), x, -1)));
        return polynomial(basis, solve(mass(on, basis), moments));
    }

    private Matrix mass(Quadrature on, List<int[]> basis) {
        return Matrix.zero(basis.size(), basis.size())
                .transform((i, j, zero) ->
                        integral(on, x -> monomial(basis.get(i), x, -1) * monomial(basis.get(j), x, -1)));
    }

    private VectorField polynomial(List<int[]> basis, Matrix coefficients) {
        return x -> Vector.fromArray(
                        basis.stream().mapToDouble(m -> monomial(m, x, -1)).toArray())
                .multiply(coefficients)
                .toDenseVector()
                .toArray();
    }

    /** A monomial in 4(x − centroid)/h, or its derivative along an axis. */
    private double monomial(int[] exponents, double[] x, int along) {
        double[] centre = mesh.cellCentroid(cell);
        double length = mesh.cellDiameter(cell) / 4;
        double value = 1;
        for (int a = 0; a < d; a++) {
            double t = (x[a] - centre[a]) / length;
            value *= a != along
                    ? Math.pow(t, exponents[a])
                    : exponents[a] * Math.pow(t, Math.max(0, exponents[a] - 1)) / length;
        }
        return value;
    }

    private List<int[]> exponents(int degree, int without) {
        int base = degree + 1;
        return IntStream.range(0, (int) Math.pow(base, d))
                .mapToObj(i -> new int[] {i % base, i / base % base, i / base / base})
                .filter(e -> e[0] + e[1] + e[2] <= degree && (without < 0 || e[without] == 0))
                .toList();
    }

    private static Matrix solve(Matrix system, Matrix right) {
        Matrix solution = right.blank();
        for (int j = 0; j < right.columns(); j++) {
            solution.setColumn(
                    j,
                    system.divide(system.max())
                            .withSolver(LinearAlgebra.FORWARD_BACK_SUBSTITUTION)
                            .solve(right.getColumn(j).divide(system.max())));
        }
        return solution;
    }

    private Quadrature on(int face) {
        return Simplices.ofFace(mesh, face).quadrature(2 * k + 1);
    }

    private double[] normal(int face) {
        return MathArrays.scale(mesh.orientation(cell, face), mesh.faceNormal(face));
    }

    private static double integral(Quadrature on, ToDoubleFunction<double[]> f) {
        return on.integrate(q -> f.applyAsDouble(on.point(q)));
    }

    private static Matrix symmetric(Matrix m) {
        return m.add(m.transpose()).divide(2);
    }

    private static double[] mandel(Matrix m) {
        return Mandel.of(m.toDenseMatrix().toArray());
    }
}
