package org.hhoverify.solver.internal.hho;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.hhoverify.solver.internal.quadrature.Simplices;
import org.hhoverify.solver.problem.ProblemException;

/** What a user may choose of a hybrid method. */
public record Settings(int degree, OptionalDouble gamma, OptionalInt quadratureDegree) {
    /** Beyond this, monomials are too ill-conditioned to start a basis from in double precision. */
    public static final int HIGHEST_DEGREE = 10;

    public Settings {
        if (degree < 1 || degree > HIGHEST_DEGREE) {
            throw new ProblemException("the degree must be from 1 to " + HIGHEST_DEGREE + ", not " + degree);
        }
        if (gamma.isPresent() && !(gamma.getAsDouble() > 0 && Double.isFinite(gamma.getAsDouble()))) {
            throw new ProblemException("gamma must be positive and finite, not " + gamma.getAsDouble());
        }
        int quadrature = quadratureDegree.orElse(2 * degree);
        if (quadrature < 2 * degree || quadrature > Simplices.HIGHEST_DEGREE) {
            throw new ProblemException("the quadrature degree must be from 2k = " + 2 * degree + " to "
                    + Simplices.HIGHEST_DEGREE + ", not " + quadrature);
        }
    }

    public static Settings ofDegree(int degree) {
        return new Settings(degree, OptionalDouble.empty(), OptionalInt.empty());
    }

    public Settings withGamma(double value) {
        return new Settings(degree, OptionalDouble.of(value), quadratureDegree);
    }

    public Settings withQuadratureDegree(int value) {
        return new Settings(degree, gamma, OptionalInt.of(value));
    }
}
