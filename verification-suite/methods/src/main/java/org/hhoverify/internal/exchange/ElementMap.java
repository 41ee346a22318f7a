package org.hhoverify.internal.exchange;

import java.util.Arrays;
import org.hhoverify.internal.formula.VectorFormula;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.mesh.internal.geometry.Vectors;

/** The map from the reference cell to an element or a face. Edges are straight, so the corners define it. */
final class ElementMap {
    /** Relative to the largest Jacobian: below this a corner is flat, as at a hanging vertex, or folded. */
    private static final double FLAT_CORNER = 1e-6;

    /** Relative to the element's size: the round-off of corners that are a thousand sizes from the origin. */
    private static final double AFFINE = 1e-12;

    /** In reference coordinates. Newton's method converges quadratically, so the error after such a step is round-off. */
    private static final double LAST_STEP = 1e-8;

    private static final int MOST_STEPS = 50;

    final CellType type;
    private final ReferenceElement linear;
    /** The first corner. Offsets from it keep the digits of a small element far from the origin. */
    private final double[] origin;

    private final double[][] polynomial;
    private final double[] centre;
    private final double[][] centreTangents;
    private final boolean affine;

    ElementMap(CellType type, double[][] corners) {
        this.type = type;
        linear = ReferenceElement.of(type, 1);
        origin = corners[0];
        polynomial = linear.interpolate(
                Arrays.stream(corners).map(x -> Vectors.minus(x, corners[0])).toArray(double[][]::new));
        centre = new double[linear.nodes.get(0).length];
        Arrays.setAll(centre, axis -> axis < type.simplexAxes() ? 1.0 / (type.simplexAxes() + 1) : 0.5);
        centreTangents = linear.monomials.tangents(polynomial, centre);
        affine = type.simplexAxes() == centre.length || hasConstantTangents(AFFINE * Vectors.diameter(corners));
    }

    boolean isAffine() {
        return affine;
    }

    /** Whether the Jacobian is positive at every corner. */
    boolean isValid() {
        double[] jacobians = linear.nodes.stream().mapToDouble(this::jacobian).toArray();
        return Arrays.stream(jacobians).min().orElseThrow()
                > FLAT_CORNER * Arrays.stream(jacobians).map(Math::abs).max().orElseThrow();
    }

    double[] point(double[] place) {
        return Vectors.plus(origin, 1, linear.monomials.value(polynomial, place));
    }

    double jacobian(double[] place) {
        return Dense.span(tangents(place));
    }

    /** The gradient of each reference coordinate. */
    double[][] inverseJacobian(double[] place) {
        return Dense.dual(tangents(place));
    }

    /** The reference coordinates of a point, which may lie a little outside the element. */
    double[] place(double[] x) {
        double[] offset = Vectors.minus(x, origin);
        if (affine) {
            return Dense.times(inverseJacobian(centre), offset);
        }
        double[] place = centre;
        for (int i = 0; i < MOST_STEPS; i++) {
            double[] miss = Vectors.minus(offset, linear.monomials.value(polynomial, place));
            double[] step = Dense.times(inverseJacobian(place), miss);
            place = Vectors.plus(place, 1, step);
            if (Vectors.norm(step) < LAST_STEP) {
                return place;
            }
        }
        throw new BadInputException("the element with a corner at " + VectorFormula.describe(origin)
                + " is so distorted that its map cannot be inverted at " + VectorFormula.describe(x));
    }

    private double[][] tangents(double[] place) {
        return affine ? centreTangents : linear.monomials.tangents(polynomial, place);
    }

    private boolean hasConstantTangents(double tolerance) {
        for (double[] corner : linear.nodes) {
            double[][] tangents = linear.monomials.tangents(polynomial, corner);
            for (int axis = 0; axis < tangents.length; axis++) {
                if (Vectors.distance(tangents[axis], centreTangents[axis]) > tolerance) {
                    return false;
                }
            }
        }
        return true;
    }
}
