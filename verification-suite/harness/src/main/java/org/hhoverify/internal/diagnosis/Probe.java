package org.hhoverify.internal.diagnosis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.Condition;
import org.hhoverify.internal.problem.MaterialRegion;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.result.Cause;

/**
 * A small problem on the unit box, whose answer depends on few parts of a solver. Each has an exact displacement, so
 * that version 1 of the exchange takes it. Whatever is not held carries the exact traction.
 *
 * @param displacement a formula for each component, with strains of about one
 */
record Probe(String name, List<String> displacement, List<Condition> supports) {
    private static final List<String> AXES = List.of("x", "y", "z");
    private static final List<String> LOW = List.of("left", "bottom", "back");
    private static final List<String> HIGH = List.of("right", "top", "front");

    /** They differ, and have a volume change and a deviator of like size. */
    private static final List<String> STRETCHES = List.of("0.9", "(-0.2)", "0.4");

    /** Rounding 1.4545… to any number of digits moves it by nearly half a unit. */
    private static final List<String> SHIFTS = List.of("16/11", "-27/11", "38/11");

    private static final List<Condition> HELD_ALL_OVER = List.of(hold("boundary", ""));

    /** Held all over, so no law, modulus or load matters. */
    static Probe affine(int d) {
        return new Probe(
                "a uniform strain with the whole boundary held",
                each(d, i -> STRETCHES.get(i) + "*" + AXES.get(i) + " + " + AXES.get((i + 1) % d) + "/" + (3 + 4 * i)),
                HELD_ALL_OVER);
    }

    /** Any element on any mesh reproduces it, so what is left is the noise of the arithmetic. */
    static Probe heldTranslation(int d, double length) {
        return new Probe(
                "a translation with the whole boundary held",
                each(d, i -> number(length) + "*" + SHIFTS.get(i)),
                HELD_ALL_OVER);
    }

    /** It is harmonic and keeps its volume, so it needs no load whatever the moduli. */
    static Probe bending(int d) {
        return new Probe(
                "a quadratic displacement with the whole boundary held",
                each(d, List.of("(x^2 - y^2)/2", "-x*y", "x*y/2")::get),
                HELD_ALL_OVER);
    }

    static Probe translation(int d) {
        return new Probe(
                "a translation of a body that is held on its left side, and in y at the bottom",
                each(d, SHIFTS::get),
                List.of(hold("left", ""), hold("bottom", "y")));
    }

    /** The left side is held whole, so that a solver which drops the rollers still has one solution. */
    static Probe rollers(int d) {
        List<Condition> supports = new ArrayList<>(List.of(hold("left", "")));
        IntStream.range(0, d)
                .forEach(i -> supports.addAll(List.of(hold(LOW.get(i), AXES.get(i)), hold(HIGH.get(i), AXES.get(i)))));
        return new Probe("a stretch between rollers, which hold one component", stretch(d).displacement, supports);
    }

    static Probe rotation(int d) {
        return new Probe(
                "a rigid rotation of a body that is held on one side",
                d == 2 ? List.of("-y", "x") : List.of("z/3 - y", "x - z/2", "y/2 - x/3"),
                List.of(hold("left", "")));
    }

    /** It has no load, so the lateral strain tells λ/μ alone. */
    static Probe contraction(int d, Lame lame) {
        List<Condition> supports = new ArrayList<>(onRollers(d));
        supports.add(hold("right", "x"));
        return new Probe(
                "a bar that is drawn out with no load",
                each(d, i -> i == 0 ? "x" : number(lame.contraction(d)) + "*" + AXES.get(i)),
                supports);
    }

    static Probe stretch(int d) {
        return new Probe(
                "a stretch by uniform normal tractions",
                each(d, i -> STRETCHES.get(i) + "*" + AXES.get(i)),
                onRollers(d));
    }

    /** One for each plane of two axes. */
    static List<Probe> shears(int d) {
        return IntStream.range(0, d == 2 ? 1 : 3)
                .mapToObj(i -> new Probe(
                        "a shear in " + AXES.get(i) + AXES.get((i + 1) % d) + " by uniform tractions",
                        each(d, c -> c == i ? AXES.get((i + 1) % d) : "0"),
                        List.of(hold(LOW.get((i + 1) % d), ""))))
                .toList();
    }

    /** The shear of that number in {@link #shears}, by a body force and no traction. */
    static Probe shearByWeight(int d, int i) {
        int j = (i + 1) % d;
        String across = AXES.get(j);
        return new Probe(
                "a shear by a body force",
                each(d, c -> c == i ? across + " - " + across + "^2/2" : "0"),
                List.of(hold(LOW.get(j), ""), hold(LOW.get(i), across), hold(HIGH.get(i), across)));
    }

    /** A column between rollers, under a body force of this degree along an axis, and no traction. */
    static Probe column(int d, int axis, int degree) {
        String s = AXES.get(axis);
        List<Condition> supports = new ArrayList<>(onRollers(d));
        IntStream.range(0, d).filter(i -> i != axis).forEach(i -> supports.add(hold(HIGH.get(i), AXES.get(i))));
        return new Probe(
                "a column under a body force in " + s,
                each(
                        d,
                        i -> i != axis
                                ? "0"
                                : "2*" + s + " - " + s + "^2/2 - " + s + "^" + (degree + 2) + "/" + (degree + 2)),
                supports);
    }

    static Probe varyingTraction(int d, int degree) {
        String bulge = "((1 + x + 2*y" + (d == 2 ? "" : " - z/2") + ")/3)^" + degree;
        return new Probe(
                "a stretch by tractions that vary along each face",
                each(d, i -> STRETCHES.get(i) + "*" + AXES.get(i) + "*" + bulge),
                onRollers(d));
    }

    /** It keeps its volume, so neither it nor its load depends on λ. */
    static Probe vortex(int d) {
        String fade = d == 2 ? "" : "*sin(pi*z)";
        List<String> swirl = List.of("sin(pi*x)^2*sin(2*pi*y)/6" + fade, "-sin(2*pi*x)*sin(pi*y)^2/6" + fade, "0");
        return new Probe("a motion that keeps the volume", each(d, swirl::get), HELD_ALL_OVER);
    }

    static Probe smooth(int d) {
        return new Probe(
                "a smooth displacement",
                each(d, i -> "sin(1 + 2*" + AXES.get(i) + " - " + AXES.get((i + 1) % d) + ")/2"),
                HELD_ALL_OVER);
    }

    Probe plus(Probe other) {
        return new Probe(
                name,
                each(displacement.size(), i -> displacement.get(i) + " + " + other.displacement.get(i)),
                supports);
    }

    ProblemDescription in(Material material, double amplitude) {
        return ProblemDescription.manufactured(
                material,
                displacement.stream()
                        .map(u -> number(amplitude) + "*(" + u + ")")
                        .collect(Collectors.joining("; ")),
                Stream.concat(supports.stream(), Stream.of(Condition.traction("boundary", Condition.EXACT)))
                        .toArray(Condition[]::new));
    }

    /** {@link #stretch} with this stress on its other faces, and its right face held at this displacement. */
    static ProblemDescription stretchedTo(Material material, double displacement, double[][] stress) {
        int d = stress.length;
        List<Condition> conditions = new ArrayList<>();
        for (int axis = 0; axis < d; axis++) {
            int i = axis;
            String value = String.join(";", each(d, c -> c != i ? "0" : number(i == 0 ? displacement : stress[i][i])));
            conditions.add(Condition.clamp(LOW.get(i), AXES.get(i), d));
            conditions.add(
                    i == 0 ? Condition.displacement("right", "x", value) : Condition.traction(HIGH.get(i), value));
        }
        return ProblemDescription.of(
                List.of(MaterialRegion.of(material, Optional.empty())),
                Optional.empty(),
                conditions.toArray(Condition[]::new));
    }

    /** The evidence is "In PROBE, " and then what was seen. */
    Finding shows(Cause cause, String seen) {
        return new Finding(cause, this, "In " + name + ", " + seen);
    }

    /** As a formula. */
    static String number(double value) {
        return "(" + BigDecimal.valueOf(value).toPlainString() + ")";
    }

    private static List<Condition> onRollers(int d) {
        return IntStream.range(0, d)
                .mapToObj(i -> hold(LOW.get(i), AXES.get(i)))
                .toList();
    }

    private static Condition hold(String region, String components) {
        return Condition.displacement(region, components, Condition.EXACT);
    }

    private static List<String> each(int d, IntFunction<String> component) {
        return IntStream.range(0, d).mapToObj(component).toList();
    }
}
