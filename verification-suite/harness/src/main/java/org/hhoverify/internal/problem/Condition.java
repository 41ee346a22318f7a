package org.hhoverify.internal.problem;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hhoverify.internal.formula.Constants;
import org.hhoverify.internal.formula.Expr;
import org.hhoverify.internal.formula.Graph;
import org.hhoverify.internal.formula.Scope;
import org.hhoverify.internal.formula.VectorFormula;
import org.hhoverify.solver.problem.TractionField;
import org.hhoverify.solver.problem.VectorField;
import org.hipparchus.util.MathArrays;

/**
 * A support or a traction on a region of faces.
 *
 * @param components the letters of the components that are held; empty for all
 * @param value formulas separated by semicolons, or {@link #EXACT}
 */
public record Condition(Kind kind, Stated region, Optional<Stated> components, Stated value, Place place) {
    /** The value that follows from the exact displacement. */
    public static final String EXACT = "exact";

    public enum Kind {
        /** With one formula for each component that is held. */
        HELD_COMPONENTS,
        /** With a formula for every component, held or not. */
        DISPLACEMENT,
        /** With formulas in the position and the outward normal nx, ny, nz. */
        TRACTION
    }

    /** Holds the components such as "xz", or all for "". */
    public static Condition displacement(String region, String components, String value) {
        Optional<Stated> held =
                Optional.of(components).filter(letters -> !letters.isEmpty()).map(Stated::of);
        return new Condition(Kind.DISPLACEMENT, Stated.of(region), held, Stated.of(value), Place.NOWHERE);
    }

    public static Condition clamp(String region, String components, int dimension) {
        return displacement(region, components, String.join(";", Collections.nCopies(dimension, "0")));
    }

    public static Condition traction(String region, String value) {
        return new Condition(Kind.TRACTION, Stated.of(region), Optional.empty(), Stated.of(value), Place.NOWHERE);
    }

    /** Such as "left: x held at exact". */
    String summary() {
        String held = components.map(letters -> letters.text() + " ").orElse("") + "held at ";
        return region.text() + ": " + (kind == Kind.TRACTION ? "traction " : held)
                + value.text().strip();
    }

    boolean isExact() {
        return value.text().strip().equals(EXACT);
    }

    /** The numbers of the components that are held. */
    int[] held(int dimension) {
        String axes = "xyz".substring(0, dimension);
        Stated letters = components.orElse(Stated.of(axes));
        int[] held = letters.text().chars().map(axes::indexOf).toArray();
        // Where the letters pair off with the formulas, another order would invite a mix-up.
        boolean inOrder = kind == Kind.DISPLACEMENT
                || Arrays.equals(held, Arrays.stream(held).sorted().distinct().toArray());
        if (held.length == 0 || Arrays.stream(held).anyMatch(c -> c < 0) || !inOrder) {
            throw letters.place()
                    .error("expected some of the components \"" + axes + "\", in that order, not \"" + letters.text()
                            + "\"");
        }
        return held;
    }

    VectorField displacement(int dimension, Constants constants) {
        int[] stated = kind == Kind.DISPLACEMENT ? IntStream.range(0, dimension).toArray() : held(dimension);
        VectorFormula formula =
                value.place().within(() -> VectorFormula.parse(value.text(), dimension, stated.length, constants));
        return x -> {
            double[] values = value.place().within(() -> formula.at(x));
            double[] all = new double[dimension];
            for (int i = 0; i < stated.length; i++) {
                all[stated[i]] = values[i];
            }
            return all;
        };
    }

    TractionField traction(int dimension, Constants constants) {
        List<Expr> inputs = new Graph().variables(0, 2 * dimension);
        Scope scope = new Scope(inputs.subList(0, dimension));
        IntStream.range(0, dimension).forEach(i -> scope.with("n" + "xyz".charAt(i), inputs.get(dimension + i)));
        VectorFormula formula = value.place()
                .within(() -> new VectorFormula(
                        "the formula",
                        value.text(),
                        2 * dimension,
                        scope.with(constants).parse(value.text(), dimension)));
        return (x, normal) -> value.place().within(() -> formula.at(MathArrays.concatenate(x, normal)));
    }
}
