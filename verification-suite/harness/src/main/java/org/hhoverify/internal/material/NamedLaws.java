package org.hhoverify.internal.material;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hhoverify.internal.formula.Expr;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.input.Suggestions;
import org.hhoverify.solver.law.Kinematics;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.law.Laws;

/** The built-in laws. Their stresses are written here a second time, so that a slip in the solver's own cannot cancel. */
final class NamedLaws {
    static final List<String> NAMES = List.of("linear", "hencky-exp", "hencky-carreau", "damage", "second-order");

    /** The laws of finite strain, by their energies. Their stresses follow by symbolic differentiation. */
    private static final Map<String, String> ENERGIES = Map.of(
            "neo-hookean", "mu/2*(I1 - 3) - mu*ln(J) + lambda/2*ln(J)^2",
            "saint-venant-kirchhoff", "lambda/8*(I1 - 3)^2 + mu/4*(I1^2 - 2*I2 - 2*I1 + 3)",
            "mooney-rivlin", "3*mu/8*(J^(-2/3)*I1 - 3) + mu/8*(J^(-4/3)*I2 - 3) + (lambda + 2*mu/3)/2*(J - 1)^2");

    static final List<String> FINITE = List.of("neo-hookean", "saint-venant-kirchhoff", "mooney-rivlin");

    private NamedLaws() {}

    static Material material(String requested, double lambda, double mu, double[] moduli) {
        String name = requested.toLowerCase(Locale.ROOT);
        List<String> known = Stream.concat(NAMES.stream(), FINITE.stream()).toList();
        if (!known.contains(name)) {
            throw new BadInputException("unknown law '" + requested + "'" + Suggestions.hint(name, known));
        }
        Map<String, Double> parameters = checkedParameters(name, lambda, mu, moduli);
        Law law = switch (name) {
            case "linear" -> Laws.linear(lambda, mu);
            case "hencky-exp" -> Laws.henckyExp(lambda, mu);
            case "hencky-carreau" -> Laws.henckyCarreau(lambda, mu);
            case "damage" -> Laws.damage(lambda, mu);
            case "neo-hookean" -> Laws.neoHookean(lambda, mu);
            case "saint-venant-kirchhoff" -> Laws.saintVenantKirchhoff(lambda, mu);
            case "mooney-rivlin" -> Laws.mooneyRivlin(lambda, mu);
            default -> Laws.secondOrder(lambda, mu, moduli[0], moduli[1], moduli[2]);
        };
        String energy = ENERGIES.get(name);
        if (energy != null) {
            return new Material(
                    name, name, parameters, law, Energy.stress(Kinematics.FINITE, energy, parameters), List.of(2, 3));
        }
        double[] abc = moduli.clone();
        StressFormula stress = (x, e) -> switch (name) {
            case "linear" -> hooke(e, lambda, mu);
            case "hencky-exp" ->
                hencky(e, lambda, mu, rho -> rho.negate().exp().negate().plus(2));
            case "hencky-carreau" ->
                hencky(e, lambda, mu, rho -> rho.plus(1).pow(-0.5).plus(1).times(0.5));
            case "damage" -> hooke(e, lambda, mu).times(norm(e).plus(1).pow(-0.5));
            default -> hooke(e, lambda, mu).plus(quadraticPart(e, abc[0], abc[1], abc[2]));
        };
        return new Material(name, name, parameters, law, stress, List.of(2, 3));
    }

    /** The linear law in plane stress. Its λ may be below −2μ/3, which no solid's is. */
    static Material plate(double lambda, double mu) {
        double reduced = 2 * lambda * mu / (lambda + 2 * mu);
        // The symbolic form goes by Young's modulus and Poisson's ratio, so that a slip in the line above shows.
        double young = mu * (3 * lambda + 2 * mu) / (lambda + mu);
        double nu = lambda / (2 * (lambda + mu));
        StressFormula stress =
                (x, e) -> e.times(1 - nu).plusIdentity(e.trace().times(nu)).times(young / (1 - nu * nu));
        return new Material(
                "linear",
                "linear",
                new TreeMap<>(Map.of("lambda", reduced, "mu", mu)),
                Laws.linear(reduced, mu),
                stress,
                List.of(2));
    }

    /** σ = λ tr(e) I + 2μ e. */
    private static Tensor hooke(Tensor e, double lambda, double mu) {
        return e.times(2 * mu).plusIdentity(e.trace().times(lambda));
    }

    /** σ = α tr(e) I + 2Φ′(ρ) dev(e), with α = λ + 2μ/d and {@code slope} = Φ′/μ. */
    private static Tensor hencky(Tensor e, double lambda, double mu, UnaryOperator<Expr> slope) {
        double alpha = lambda + 2 * mu / e.dimension();
        return e.deviator()
                .times(slope.apply(e.rho()).times(2 * mu))
                .plusIdentity(e.trace().times(alpha));
    }

    /** The derivative of A/3 tr(e³) + B tr(e) tr(e²) + C/3 tr(e)³. */
    private static Tensor quadraticPart(Tensor e, double a, double b, double c) {
        Expr trace = e.trace();
        return e.squared()
                .times(a)
                .plus(e.times(trace.times(2 * b)))
                .plusIdentity(e.contract(e).times(b).plus(trace.squared().times(c)));
    }

    /** |e|, with slope 0 at e = 0. The stress multiplies that slope by e, so its own derivative is still exact there. */
    private static Expr norm(Tensor e) {
        Expr square = e.contract(e);
        return square.ifPositive(square.sqrt(), square.graph().constant(0));
    }

    private static Map<String, Double> checkedParameters(String name, double lambda, double mu, double[] moduli) {
        boolean secondOrder = name.equals("second-order");
        if (moduli.length != (secondOrder ? 3 : 0)) {
            throw new BadInputException(
                    secondOrder
                            ? "the second-order law needs three moduli A,B,C, but got " + moduli.length
                            : "the moduli A,B,C belong to the second-order law, not to " + name);
        }
        Map<String, Double> parameters = new LinkedHashMap<>();
        parameters.put("lambda", lambda);
        parameters.put("mu", mu);
        for (int i = 0; i < moduli.length; i++) {
            parameters.put("ABC".substring(i, i + 1), moduli[i]);
        }
        parameters.forEach((parameter, value) -> {
            if (!Double.isFinite(value)) {
                throw new BadInputException(parameter + " must be finite, not " + value);
            }
        });
        if (mu <= 0) {
            throw new BadInputException("mu must be positive, not " + mu);
        }
        if (3 * lambda + 2 * mu <= 0) {
            throw new BadInputException(
                    "the bulk modulus lambda + 2 mu/3 must be positive, but lambda = " + lambda + " and mu = " + mu);
        }
        return parameters;
    }
}
