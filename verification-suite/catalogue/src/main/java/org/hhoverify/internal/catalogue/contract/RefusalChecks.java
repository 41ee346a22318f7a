package org.hhoverify.internal.catalogue.contract;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.engine.Inspects;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Capability;
import org.hhoverify.solver.HhoSolver;
import org.hhoverify.solver.law.Laws;
import org.hhoverify.solver.problem.Problem;
import org.hhoverify.solver.problem.ProblemBuilder;
import org.hhoverify.solver.problem.ProblemException;
import org.hhoverify.solver.problem.VectorField;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A problem that has no meaning gets no answer, and the nearest one that has a meaning does. */
@Inspects(Capability.PUBLISHED_HHO)
public final class RefusalChecks extends Checks {
    private static final Pattern FREE_MOTIONS = Pattern.compile("it can still make (\\d) of");

    /** A unit box with rollers such as "left.x", and the rigid motions t + ω × x that vanish on them. */
    record Rollers(int dimension, String held, int freeMotions) {
        @Override
        public String toString() {
            return dimension + "d/" + (held.isEmpty() ? "nowhere" : held.replace(' ', '+'));
        }
    }

    /** An input with one number in it, which is right for some values and wrong for others. */
    record Limit(String name, Consumer<Double> state, List<Double> right, List<Double> wrong) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Rollers> rollers() {
        return BuiltIn.only(Stream.of(
                new Rollers(2, "", 3),
                new Rollers(2, "left.x", 1),
                new Rollers(2, "left.y", 2),
                new Rollers(2, "left.y right.y", 1),
                new Rollers(2, "left.y bottom.x", 1),
                new Rollers(2, "right.x top.y", 0),
                new Rollers(3, "", 6),
                new Rollers(3, "left.x", 3),
                new Rollers(3, "left.y left.z", 3),
                new Rollers(3, "left.x bottom.y", 1),
                // Each plane stops the rotation about its normal, and so no other is left.
                new Rollers(3, "left.y bottom.z back.x", 0),
                new Rollers(3, "left.x bottom.y back.z", 0)));
    }

    static Stream<Limit> lawLimits() {
        double nan = Double.NaN;
        double infinite = Double.POSITIVE_INFINITY;
        return BuiltIn.only(Stream.of(
                new Limit("mu", mu -> Laws.linear(1, mu), List.of(1e-30), List.of(0.0, -0.5, nan)),
                new Limit("lambda", lambda -> Laws.linear(lambda, 1), List.of(-0.99), List.of(-1.0, infinite)),
                new Limit("second-order", a -> Laws.secondOrder(1, 1, a, 1, 1), List.of(-1e9), List.of(nan)),
                new Limit("shear-modulus", mu -> Laws.linear(x -> new double[9], mu), List.of(1e-30), List.of(0.0)),
                new Limit("tensor-size", n -> tangentOf(new double[n.intValue()]), List.of(9.0), List.of(36.0)),
                new Limit("symmetry", RefusalChecks::skewedTensor, List.of(1e-14), List.of(1e-10))));
    }

    static Stream<Limit> problemLimits() {
        HhoSolver cubic = HhoSolver.ofDegree(3);
        return BuiltIn.only(Stream.of(
                new Limit("component", c -> square().clamp("top", c.intValue()), List.of(0.0, 1.0), List.of(-1.0, 2.0)),
                new Limit("force", f -> solveUnder(VectorField.constant(1, f)), List.of(1.0), List.of(Double.NaN)),
                new Limit("force-length", n -> solveUnder(x -> new double[n.intValue()]), List.of(2.0), List.of(3.0)),
                new Limit("degree", k -> HhoSolver.ofDegree(k.intValue()), List.of(1.0, 10.0), List.of(0.0, 11.0)),
                new Limit("gamma", HhoSolver.ofDegree(1)::withGamma, List.of(1e-30), List.of(0.0, Double.NaN)),
                new Limit(
                        "quadrature", q -> cubic.withQuadratureDegree(q.intValue()), List.of(6.0), List.of(5.0, 1e3))));
    }

    @ParameterizedTest
    @MethodSource("rollers")
    @Check(
            id = "supports/free-motions",
            claim = Claim.SUPPORTS,
            statement = "A body that can still move rigidly is refused, with the number of its free motions.")
    void freeMotionsAreCounted(Rollers c) {
        ProblemBuilder builder =
                Problem.on((c.dimension() == 2 ? Family.TRIANGULAR : Family.HEXAHEDRAL).coarsest(), Laws.linear(1, 1));
        Pattern.compile("(\\w+)\\.(\\w)")
                .matcher(c.held())
                .results()
                .forEach(roller -> builder.clamp(roller.group(1), "xyz".indexOf(roller.group(2))));
        int found = 0;
        try {
            builder.build();
        } catch (ProblemException refusal) {
            Matcher count = FREE_MOTIONS.matcher(String.valueOf(refusal.getMessage()));
            found = count.find() ? Integer.parseInt(count.group(1)) : -1;
        }
        evidence.atMost("miscounted motions", Math.abs(found - c.freeMotions()), 0, "a count is exact");
    }

    @ParameterizedTest
    @MethodSource("lawLimits")
    @Check(id = "laws/limits", claim = Claim.LAWS, statement = "A law with impossible moduli is refused, and no other.")
    void impossibleLawsAreRefused(Limit limit) {
        judge(limit);
    }

    @ParameterizedTest
    @MethodSource("problemLimits")
    @Check(
            id = "supports/limits",
            claim = Claim.SUPPORTS,
            statement = "Supports, loads and settings that have no meaning are refused, and no others.")
    void meaninglessDataAreRefused(Limit limit) {
        judge(limit);
    }

    private void judge(Limit limit) {
        limit.right().forEach(limit.state());
        for (double value : limit.wrong()) {
            evidence.atMost("acceptances of " + value, accepts(limit, value) ? 1 : 0, 0, "it has no meaning");
        }
    }

    private boolean accepts(Limit limit, double value) {
        try {
            limit.state().accept(value);
            return true;
        } catch (IllegalArgumentException | ProblemException refusal) {
            evidence.show(new Exhibit.Text("The refusal of " + value, String.valueOf(refusal.getMessage())));
            return false;
        }
    }

    /** The last pair of entries differs by this share of √(C₂₂C₃₃), in units far from one. */
    private static void skewedTensor(double skew) {
        tangentOf(new double[] {1e3, 0, 0, 0, 4e9, 1e9, 0, 1e9 + skew * 6e9, 9e9});
    }

    private static void tangentOf(double[] tensor) {
        Laws.linear(x -> tensor, 1).tangent(new double[2], new double[3]);
    }

    private static ProblemBuilder square() {
        Mesh mesh = Family.CARTESIAN.coarsest();
        return Problem.on(mesh, Laws.linear(1, 1)).clamp("left");
    }

    private static void solveUnder(VectorField bodyForce) {
        HhoSolver.ofDegree(1).solve(square().bodyForce(bodyForce).build());
    }
}
