package org.hhoverify.internal.catalogue.cell;

import java.util.Random;
import java.util.stream.IntStream;
import org.hhoverify.internal.catalogue.problem.Polynomial;
import org.hhoverify.internal.methods.HybridMethod;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.internal.hho.CellOperators;
import org.hhoverify.solver.internal.hho.CellSpace;
import org.hhoverify.solver.internal.hho.Scheme;
import org.hhoverify.solver.internal.hho.Settings;
import org.hhoverify.solver.internal.kernel.Block;
import org.hhoverify.solver.law.Laws;
import org.hhoverify.solver.problem.VectorField;

/** A method's operators on one random cell, and the fields to try on them. Fields are of size one. */
final class Bench {
    final Mesh mesh;
    final Scheme scheme;
    final CellOperators operators;
    final CellSpace space;
    final Random random;
    /** Exact for the product of any field here with a polynomial of degree k + 1. */
    final int exactDegree;

    Bench(HybridMethod method, RandomCell cell, Mesh mesh) {
        this.mesh = mesh;
        scheme = method.scheme(Settings.ofDegree(cell.degree()));
        operators = scheme.operators(mesh, 0, Laws.linear(1, 0.5));
        space = operators.space();
        random = cell.random();
        exactDegree = 2 * cell.degree() + 4;
    }

    /** Of degree k + 3 at most. */
    Polynomial field(int degree) {
        return new Polynomial(mesh.cellCentroid(0), space.diameter(), degree, random);
    }

    double[] interpolate(VectorField field) {
        return space.interpolate(field::at, exactDegree);
    }

    /** Local unknowns that come from no smooth field. */
    double[] anyUnknowns() {
        return random.doubles(space.size(), -1, 1).toArray();
    }

    /** π_T^p of a field, with a row for each basis function. */
    Block project(VectorField field, int p) {
        return space.basis().project(field::at, space.quadrature(exactDegree), p);
    }

    /** r_T v, as a function of the point. */
    VectorField reconstruct(double[] v) {
        double[] r = scheme.reconstruction(operators).matrix().times(v);
        return polynomial(Block.wrap(r.length / space.dimension(), space.dimension(), r), space.degree() + 1);
    }

    VectorField polynomial(Block coefficients, int degree) {
        return x -> coefficients.transposeTimes(space.basis().at(x, degree));
    }

    /** The weighted root mean square of Δ_TF v, in which s_T(v, v) is measured. */
    double residualSize(double[] v) {
        double weights = IntStream.range(0, space.sides().size())
                .mapToDouble(operators.stabilisation()::weight)
                .sum();
        return Math.sqrt(operators.stabilisation().energy(v) / weights);
    }
}
