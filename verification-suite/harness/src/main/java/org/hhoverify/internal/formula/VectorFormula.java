package org.hhoverify.internal.formula;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.hhoverify.internal.input.BadInputException;

/**
 * A vector that depends on the position, and whose values are always finite. Threads can share it.
 *
 * @param role what it is to the text, for messages, such as "the gradient of"
 */
public record VectorFormula(String role, String text, int dimension, Tape tape) {
    /** Expressions in the first variables of their graph. */
    public VectorFormula(String role, String text, int dimension, List<Expr> components) {
        this(role, text, dimension, new Tape(dimension, components));
    }

    /** Parses components such as "FX; FY", which may use named constants. */
    public static VectorFormula parse(String text, int dimension, int components, Constants constants) {
        Scope scope = new Scope(new Graph().variables(0, dimension)).with(constants);
        return new VectorFormula("the formula", text, dimension, scope.parse(text, components));
    }

    /** The value at a point; a {@link BadInputException} if it is not finite. */
    public double[] at(double[] x) {
        double[] values = tape.at(x);
        for (double value : values) {
            requireFinite(value, x);
        }
        return values;
    }

    /** The same at many points, with a row for each component. */
    public double[][] atAll(double[][] points) {
        double[][] rows = tape.atAll(points);
        for (double[] row : rows) {
            for (int q = 0; q < row.length; q++) {
                requireFinite(row[q], points[q]);
            }
        }
        return rows;
    }

    private void requireFinite(double value, double[] x) {
        if (!Double.isFinite(value)) {
            throw new BadInputException(role + " " + Cursor.quote(text) + " is "
                    + (Double.isNaN(value) ? "undefined" : "infinite") + " at " + describe(x));
        }
    }

    /** A point as messages show it, such as "(0.5, 1.0)". */
    public static String describe(double[] point) {
        return Arrays.stream(point).mapToObj(Double::toString).collect(Collectors.joining(", ", "(", ")"));
    }
}
