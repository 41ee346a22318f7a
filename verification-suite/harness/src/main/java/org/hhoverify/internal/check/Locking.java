package org.hhoverify.internal.check;

import org.hhoverify.reports.internal.text.Numbers;

/**
 * What counts as locking, in a check and in a comparison alike: a loss that worsens as the mesh is refined. The loss is
 * the factor by which an error grows with λ/μ on one mesh.
 */
public final class Locking {
    /** A loss up to this is never locking, and needs no second mesh. Robust methods stay under 1.1. */
    public static final double MOST_GROWTH = 1.5;

    /**
     * A loss above this is locking even if it is steady, as it is where the error is proportional to λ, or where λ is
     * too small for it to worsen further. P3 and P4 triangles that keep their orders lose up to 2.1.
     */
    private static final double MOST_STEADY_LOSS = 5;

    /** The power of 1/h above which a loss worsens. It tends to 1 or more, but on coarse meshes P1 shows only 0.35. */
    private static final double LEAST_WORSENING = 0.25;

    public static final String BASIS = "a growth is locking if it is over " + Numbers.brief(MOST_GROWTH)
            + " and worsens as the mesh is refined, or if it is over "
            + Numbers.brief(MOST_STEADY_LOSS);

    /** The largest error of a sweep over its first, on a mesh of this mean cell size. */
    public record Loss(double factor, double meshSize) {
        /** Whether it is locking, or may be on the evidence of a second mesh. */
        public boolean isSuspect() {
            return factor > MOST_GROWTH;
        }

        /** Whether it is locking, whatever a second mesh shows. */
        public boolean isGross() {
            return factor > MOST_STEADY_LOSS;
        }

        /** The largest factor on this mesh that is not locking. */
        public double allowedAfter(Loss coarser) {
            double steady = coarser.factor * Math.pow(coarser.meshSize / meshSize, LEAST_WORSENING);
            return Math.max(MOST_GROWTH, Math.min(steady, MOST_STEADY_LOSS));
        }

        /** By this mesh and another, which may be the finer. */
        public boolean locks(Loss other) {
            Loss fine = meshSize < other.meshSize ? this : other;
            Loss coarse = meshSize < other.meshSize ? other : this;
            return isGross() || (isSuspect() && fine.factor > fine.allowedAfter(coarse));
        }
    }

    private Locking() {}
}
