package org.hhoverify.internal.compare.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.compare.CaseResult;
import org.hhoverify.internal.compare.Quantity;
import org.hhoverify.internal.compare.Solve;

/** Which solve of a case is cheapest for an accuracy. */
final class Findings {

    private static final int MOST_DECADES = 8;

    /** Of the solves that reach an accuracy; empty if none does. */
    record Cheapest(double accuracy, Optional<Solve> inTime, Optional<Solve> inUnknowns) {}

    private Findings() {}

    static List<Cheapest> cheapest(CaseResult result) {
        return accuracies(result).stream()
                .map(accuracy -> new Cheapest(
                        accuracy,
                        least(result.solves(), accuracy, Quantity.SECONDS),
                        least(result.solves(), accuracy, Quantity.UNKNOWNS)))
                .toList();
    }

    /** Between solves of the same cost, the more accurate. */
    static Optional<Solve> least(Stream<Solve> solves, double accuracy, Quantity cost) {
        return solves.filter(solve -> solve.get(Quantity.RELATIVE_STRAIN_ERROR) <= accuracy)
                .min(Comparator.<Solve>comparingDouble(solve -> solve.get(cost))
                        .thenComparingDouble(solve -> solve.get(Quantity.RELATIVE_STRAIN_ERROR)));
    }

    /** Those stated, or else each power of ten that some solve reaches, and the first in any case. */
    private static List<Double> accuracies(CaseResult result) {
        if (!result.plan().isTimed() || !result.plan().accuracies().isEmpty()) {
            return result.plan().accuracies();
        }
        return IntStream.rangeClosed(1, MOST_DECADES)
                .mapToObj(decade -> Double.parseDouble("1e-" + decade))
                .filter(accuracy -> accuracy >= 0.1
                        || least(result.solves(), accuracy, Quantity.UNKNOWNS).isPresent())
                .toList();
    }
}
