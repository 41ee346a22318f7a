package org.hhoverify.solver.local;

import java.util.stream.IntStream;
import org.la4j.Matrix;
import org.la4j.Vector;

/**
 * The operators of a hybrid method on one cell, for one law. Each matrix acts on a local vector of the {@link
 * #space()}, and gives the coefficients of a polynomial in its bases.  The caller must not change what it gets.
 */
public interface LocalOperators {
    LocalSpace space();

    /** The degree of the rules by which the method integrates loads, boundary data and the stress. */
    int quadratureDegree();

    /** G_T, to a strain of degree k in the components of the law's kinematics. */
    Matrix gradient();

    /** r_T, to a displacement of degree k + 1. */
    Matrix reconstruction();

    /** Δ_TF, to a vector of degree k on the face. */
    Matrix faceResidual(int side);

    /** The weight w_F in s_T(u, v) = Σ_F w_F (1/|F|) ∫_F Δ_TF u · Δ_TF v. The paper's is |F| γ/h_F. */
    double stabilisationWeight(int side);

    /** The matrix of s_T. A method whose s_T has a further term overrides this and {@link #stabilisationEnergy}. */
    default Matrix stabilisation() {
        Matrix sum = Matrix.zero(space().size(), space().size());
        for (int side = 0; side < space().sideCount(); side++) {
            Matrix delta = faceResidual(side);
            sum = sum.add(delta.transpose().multiply(delta).multiply(stabilisationWeight(side)));
        }
        return sum;
    }

    /** s_T(v, v), as a sum of squares, so that a small value does not cancel. */
    default double stabilisationEnergy(Vector v) {
        return IntStream.range(0, space().sideCount())
                .mapToDouble(side -> stabilisationWeight(side)
                        * Math.pow(faceResidual(side).multiply(v).norm(), 2))
                .sum();
    }

    /** The vector of v ↦ a_T(u, v) = ∫_T σ(x, G_T u) : G_T v + s_T(u, v). */
    Vector force(Vector u);

    /** The derivative of {@link #force}. */
    Matrix tangent(Vector u);
}
