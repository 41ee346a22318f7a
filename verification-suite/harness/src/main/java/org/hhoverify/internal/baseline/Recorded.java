package org.hhoverify.internal.baseline;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Series;

/** What a baseline keeps of one series. */
record Recorded(String name, double order, List<Level> levels) {
    /** Far more digits than the comparison needs, and few enough to leave round-off out of a diff. */
    private static final MathContext ERROR_DIGITS = new MathContext(6);

    private static final MathContext ORDER_DIGITS = new MathContext(4);

    /** One mesh; {@code newton} is the count of iterations, or -1 if the method does not tell. */
    record Level(String mesh, double h, long unknowns, double error, int newton) {}

    Recorded {
        levels = List.copyOf(levels);
    }

    static List<Recorded> of(CheckResult check) {
        return check.series().stream().map(Recorded::of).toList();
    }

    static Map<String, Double> outOfBounds(CheckResult check) {
        Map<String, Double> values = new TreeMap<>();
        check.outOfBounds().forEach(measured -> values.put(measured.name(), round(measured.value(), ERROR_DIGITS)));
        return values;
    }

    private static Recorded of(Series series) {
        List<Level> levels = series.levels().stream()
                .map(level -> new Level(
                        level.mesh(),
                        round(level.h(), ERROR_DIGITS),
                        level.unknowns(),
                        round(level.error(), ERROR_DIGITS),
                        level.newtonIterations()))
                .toList();
        return new Recorded(series.name(), round(series.order(), ORDER_DIGITS), levels);
    }

    private static double round(double value, MathContext digits) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value).round(digits).doubleValue() : value;
    }
}
