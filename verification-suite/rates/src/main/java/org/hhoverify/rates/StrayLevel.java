package org.hhoverify.rates;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A coarse level whose error is far too large for the finer ones. Coarse meshes may be slow, which puts them below the
 * line of the finer levels. Nothing that is right puts one far above it.
 */
final class StrayLevel {
    /** Over that line. A term of higher order on a coarse mesh gives a factor of three or four. */
    private static final double FAR = 10;

    /** The same where the error has also grown from the coarser mesh; irregular meshes scatter by less. */
    private static final double FAR_AFTER_GROWTH = 2;

    private StrayLevel() {}

    /** The worst verdict that any level calls for. */
    static Optional<Finding> in(Steps steps, Target target) {
        return IntStream.rangeClosed(0, steps.last())
                .mapToObj(level -> at(level, steps, target))
                .flatMap(Optional::stream)
                .max(Comparator.comparing(Finding::verdict));
    }

    private static Optional<Finding> at(int index, Steps steps, Target target) {
        Level level = steps.levels().get(index);
        Level finer = steps.levels().get(index + 1);
        boolean hasLine = index < steps.last();
        double order = hasLine ? Math.max(target.order(), steps.order(index + 1)) : target.order();
        double excess = Math.pow(level.size() / finer.size(), steps.order(index) - order);
        boolean grew = index > 0 && steps.highestOrder(index - 1, index) < 0;
        // Without growth, a fast last step may be the start of a higher order.
        if (grew ? excess <= FAR_AFTER_GROWTH : excess <= FAR || !hasLine) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(
                grew && excess > FAR ? Verdict.FAIL : Verdict.INCONCLUSIVE,
                "The level at h = %s is off the curve: its error is %.3g times what the finer ones imply%s. Look at that solve.",
                level.sizeText(),
                excess,
                grew ? ", and larger than on the coarser mesh" : ""));
    }
}
