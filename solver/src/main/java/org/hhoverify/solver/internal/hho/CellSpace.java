package org.hhoverify.solver.internal.hho;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.internal.basis.Basis;
import org.hhoverify.solver.internal.basis.Monomials;
import org.hhoverify.solver.internal.kernel.Block;
import org.hhoverify.solver.internal.quadrature.Quadrature;
import org.hhoverify.solver.internal.quadrature.Simplices;

/**
 * The local unknowns U_T: a polynomial v_T on the cell, and one of degree k on each face.
 *
 * <p>Scalar unknowns are numbered cell first, then face by face. Component c of scalar unknown i is entry i·d + c of a
 * local vector, which can therefore be read as a matrix of d columns.
 */
public final class CellSpace {
    private final Mesh mesh;
    private final int cell;
    private final int degree;
    private final int cellDegree;
    private final List<Side> sides;
    private final Simplices simplices;
    private final Basis basis;
    private final Block traces;

    CellSpace(Mesh mesh, int cell, Scheme scheme, IntFunction<FaceSpace> faces) {
        this.mesh = mesh;
        this.cell = cell;
        degree = scheme.degree();
        cellDegree = scheme.cellDegree();
        sides = scheme.sides(mesh, cell);
        simplices = Simplices.ofCell(mesh, cell);
        basis = Basis.ofCell(simplices, degree + 1);
        traces = new Block(sides.size() * faceSize(), basis.size(degree + 1));
        for (int side = 0; side < sides.size(); side++) {
            double[] trace = faces.apply(sides.get(side).face()).traces(basis).data();
            System.arraycopy(trace, 0, traces.data(), side * trace.length, trace.length);
        }
    }

    public int dimension() {
        return mesh.dimension();
    }

    public int degree() {
        return degree;
    }

    public int cellDegree() {
        return cellDegree;
    }

    public double measure() {
        return simplices.measure();
    }

    public double diameter() {
        return mesh.cellDiameter(cell);
    }

    public List<Side> sides() {
        return sides;
    }

    /** The basis of P^(k+1)(T), whose first functions carry v_T. */
    public Basis basis() {
        return basis;
    }

    public Quadrature quadrature(int quadratureDegree) {
        return simplices.quadrature(quadratureDegree);
    }

    /** Scalar unknowns on the cell. */
    public int cellSize() {
        return basis.size(cellDegree);
    }

    /** Scalar unknowns on one face. */
    public int faceSize() {
        return Monomials.count(dimension() - 1, degree);
    }

    /** The length of a local vector. */
    public int size() {
        return dimension() * (cellSize() + traces.rows());
    }

    /** π_F^k φⱼ in column j, face after face. */
    public Block traces() {
        return traces;
    }

    /** The coefficients of v_T, one column for each component. */
    public Block cellPart(double[] v) {
        return Block.wrap(cellSize(), dimension(), Arrays.copyOf(v, cellSize() * dimension()));
    }

    /** The coefficients of v_F, one column for each component. */
    public Block facePart(double[] v, int side) {
        int from = dimension() * (cellSize() + side * faceSize());
        return Block.wrap(faceSize(), dimension(), Arrays.copyOfRange(v, from, from + dimension() * faceSize()));
    }

    /** I_T v = (π_T v, (π_F v)_F). */
    public double[] interpolate(Function<double[], double[]> field, int quadratureDegree) {
        double[] v = Arrays.copyOf(
                basis.project(field, quadrature(quadratureDegree), cellDegree).data(), size());
        for (int side = 0; side < sides.size(); side++) {
            double[] onFace = new FaceSpace(mesh, sides.get(side).face(), degree)
                    .project(field, quadratureDegree)
                    .data();
            System.arraycopy(onFace, 0, v, dimension() * cellSize() + side * onFace.length, onFace.length);
        }
        return v;
    }
}
