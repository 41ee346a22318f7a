package org.hhoverify.internal.result;

import java.util.List;

/**
 * One error along a sequence of meshes, and what the order judge made of it.
 *
 * @param order the observed order, NaN if there is none
 * @param lowestOrder the least order that passes: the expected one less the tolerance
 * @param floor errors at or below this are round-off
 */
public record Series(
        String name,
        List<Level> levels,
        double expectedOrder,
        double lowestOrder,
        double order,
        double uncertainty,
        double floor,
        Status status,
        String reason) {

    /**
     * One mesh of the sequence, which runs from coarse to fine.
     *
     * @param uncertainty how far round-off, printed digits, a tolerance or the outline can have moved the error
     * @param used whether the order rests on this level
     * @param newtonIterations -1 if the method does not tell
     */
    public record Level(
            String mesh,
            double h,
            long unknowns,
            double error,
            double uncertainty,
            boolean used,
            int newtonIterations) {
        /** Without uncertainty. */
        public Level(String mesh, double h, long unknowns, double error, boolean used, int newtonIterations) {
            this(mesh, h, unknowns, error, 0, used, newtonIterations);
        }

        public Level withUse(boolean isUsed) {
            return new Level(mesh, h, unknowns, error, uncertainty, isUsed, newtonIterations);
        }
    }

    public Series {
        levels = List.copyOf(levels);
    }

    /** The order of a level is log(e₀/e)/log(h₀/h), from the level before it. The first has none. */
    public double orderAt(int level) {
        Level fine = levels.get(level);
        Level coarse = levels.get(Math.max(0, level - 1));
        return Math.log(coarse.error() / fine.error()) / Math.log(coarse.h() / fine.h());
    }

    /** Whether it passed with only three errors above round-off, which is the least that can show an order. */
    public boolean passedOnThreeLevels() {
        return status == Status.PASS
                && levels.stream().filter(level -> level.error() > floor).count() == 3;
    }
}
