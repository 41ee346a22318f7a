package org.hhoverify.internal.diagnosis;

import java.util.Locale;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.law.Mandel;

/** The constants of an isotropic linear law. */
record Lame(double lambda, double mu) {
    /** Those of the law's tangent at rest. An anisotropic law gets a stable pair of its size. */
    static Lame atRest(Law law, double[] x) {
        double[] tangent = Material.stiffnessAtRest(law, x);
        double mu = tangent[tangent.length - 1] / 2;
        return new Lame(3 * tangent[1] + 2 * mu > 0 ? tangent[1] : 0, mu);
    }

    static Lame atRest(PosedProblem posed, int cell) {
        return atRest(posed.material(cell).law(), posed.mesh().cellCentroid(cell));
    }

    /** The constants under which the found normal strains carry the stress that these give to the exact ones. */
    Lame fittedTo(Reading stretch) {
        int d = stretch.dimension();
        double volume = Mandel.trace(stretch.exact());
        double foundVolume = Mandel.trace(stretch.found());
        double product = 0;
        double square = 0;
        for (int i = 0; i < d; i++) {
            double deviation = stretch.found(i, i) - foundVolume / d;
            product += deviation * (stretch.exact(i, i) - volume / d);
            square += deviation * deviation;
        }
        double fittedMu = mu * product / square;
        return new Lame(bulk(d) * volume / foundVolume - 2 * fittedMu / d, fittedMu);
    }

    double ratio() {
        return lambda / mu;
    }

    double bulk(int dimension) {
        return lambda + 2 * mu / dimension;
    }

    /** The stiffness of a bar that cannot widen. */
    double constrained() {
        return lambda + 2 * mu;
    }

    /** The lateral strain of a free bar, for a unit of strain along it. */
    double contraction(int dimension) {
        return -lambda / ((dimension - 1) * lambda + 2 * mu);
    }

    boolean isStable(int dimension) {
        return mu > 0 && bulk(dimension) > 0 && Double.isFinite(bulk(dimension));
    }

    Material material() {
        return Material.named("linear", lambda, mu);
    }

    /** With so many significant digits. */
    String describe(int digits) {
        return String.format(Locale.ROOT, "λ = %." + digits + "g, μ = %." + digits + "g", lambda, mu);
    }
}
