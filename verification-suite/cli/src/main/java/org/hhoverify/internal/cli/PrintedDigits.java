package org.hhoverify.internal.cli;

import java.util.List;
import org.hhoverify.internal.cli.RatesReport.Ruling;
import org.hhoverify.internal.table.TableSeries.Level;
import org.hhoverify.rates.Judgement;
import org.hhoverify.rates.Verdict;
import org.hhoverify.reports.internal.text.Numbers;

/** The judge takes numbers as exact. A table's are rounded, and a fall of order that rounding explains is no fall. */
final class PrintedDigits {
    /** The judge looks at the finest three steps. */
    private static final int LEVELS = 4;

    /** Rounding to two digits moves a number by 5% at most. One digit is too little to pass on. */
    private static final double TWO_DIGITS = 0.051;

    private PrintedDigits() {}

    /** The judge's verdict, or the one that holds instead if the finest levels are c hᵖ to their last digits. */
    static Ruling ruling(List<Level> usable, Judgement judgement, double expected) {
        Ruling judged = Ruling.of(judgement);
        if (judgement.verdict() == Verdict.PASS || judgement.levelsUsed().isEmpty()) {
            return judged;
        }
        List<Level> finest = usable.subList(Math.max(0, usable.size() - LEVELS), usable.size());
        // A line passes through the intervals of all the levels if its slope suits each two of them.
        double least = Double.NEGATIVE_INFINITY;
        double most = Double.POSITIVE_INFINITY;
        for (int i = 0; i < finest.size(); i++) {
            for (Level finer : finest.subList(i + 1, finest.size())) {
                least = Math.max(least, order(finest.get(i), finer, -1));
                most = Math.min(most, order(finest.get(i), finer, 1));
            }
        }
        if (finest.size() < LeastLevels.OF_THE_JUDGE
                || !(least <= most && most >= expected - judgement.tolerance() / 4)) {
            return judged;
        }
        boolean precise = finest.stream().allMatch(level -> level.valueRounding() < TWO_DIGITS * level.value());
        String range = "To the digits that are printed, the finest " + finest.size()
                + " levels fall at one order, which lies between " + Numbers.fixed(least, 2) + " and "
                + Numbers.fixed(most, 2) + ".";
        if (precise && least >= expected - judgement.tolerance() && judgement.verdict() == Verdict.INCONCLUSIVE) {
            String reason = range + " That reaches the expected " + Numbers.brief(expected, 4) + ".";
            return new Ruling(Verdict.PASS, reason, (least + most) / 2, (most - least) / 2);
        }
        return judged.withheld(range + " Print more digits.");
    }

    /** The highest order between two levels that their digits allow for a sign of 1, and the lowest for −1. */
    private static double order(Level coarser, Level finer, int sign) {
        return Math.log((coarser.value() + sign * coarser.valueRounding())
                        / (finer.value() - sign * finer.valueRounding()))
                / Math.log((coarser.h() - sign * coarser.hRounding()) / (finer.h() + sign * finer.hRounding()));
    }
}
