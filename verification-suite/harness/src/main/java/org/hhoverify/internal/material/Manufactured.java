package org.hhoverify.internal.material;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.formula.Constants;
import org.hhoverify.internal.formula.Expr;
import org.hhoverify.internal.formula.Graph;
import org.hhoverify.internal.formula.Language;
import org.hhoverify.internal.formula.Scope;
import org.hhoverify.internal.formula.VectorFormula;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.reports.internal.text.Numbers;
import org.hhoverify.solver.law.Kinematics;
import org.hhoverify.solver.law.Mandel;

/**
 * An exact displacement u and all that follows from it in a material, by symbolic differentiation. Threads can share
 * it. A value that is not finite is a {@link BadInputException} that names the formula and the point.
 */
public final class Manufactured {
    private final Material material;
    private final List<Expr> u;
    private final Tensor sigma;
    private final List<Expr> f;
    private final VectorFormula displacement;
    private final VectorFormula gradient;
    private final VectorFormula strain;
    private final VectorFormula both;
    private final VectorFormula stress;
    private final VectorFormula force;

    private Manufactured(Material material, String text, Constants names) {
        this.material = material;
        Kinematics kinematics = material.kinematics();
        int d = Scope.dimensionOf(text);
        List<Expr> x = new Graph().variables(0, d);
        u = new Scope(x).with(names).parse(text, d);
        Tensor du = Tensor.of(d, (i, j) -> u.get(i).derivative(x.get(j)));
        Tensor e = kinematics == Kinematics.SMALL ? du.symmetricPart() : du;
        sigma = material.stress(x, e);
        f = IntStream.range(0, d)
                .mapToObj(i ->
                        Tensor.sum(d, j -> sigma.get(i, j).derivative(x.get(j))).negate())
                .toList();

        displacement = new VectorFormula("the displacement", text, d, u);
        gradient = new VectorFormula("the gradient of", text, d, du.entries());
        strain = new VectorFormula("the strain of", text, d, e.toVector(kinematics));
        List<Expr> joined =
                Stream.concat(u.stream(), e.toVector(kinematics).stream()).toList();
        both = new VectorFormula("the displacement or the strain of", text, d, joined);
        stress = new VectorFormula("the stress of", text, d, sigma.toVector(kinematics));
        force = new VectorFormula("the body force of", text, d, f);
    }

    /** Parses "UX; UY" or "UX; UY; UZ", which may use the material's parameters. */
    public static Manufactured of(Material material, String exact) {
        return of(material, exact, Constants.NONE);
    }

    /** The same with further named constants. */
    public static Manufactured of(Material material, String exact, Constants constants) {
        Map<String, Double> names = new HashMap<>(material.stated().parameters());
        constants.numbers().forEach((name, value) -> {
            Double earlier = names.put(name, value);
            if (earlier != null && !earlier.equals(value)) {
                throw new BadInputException(
                        "the constant '" + name + "' is " + value + ", but the law sets it to " + earlier);
            }
        });
        Constants all = new Constants(names, constants.functions());
        return new Manufactured(material, exact, all.orElse(material.stated().youngAndPoisson()));
    }

    public int dimension() {
        return displacement.dimension();
    }

    public Material material() {
        return material;
    }

    public String text() {
        return displacement.text();
    }

    public double[] displacement(double[] x) {
        return displacement.at(x);
    }

    /** (∇u)ᵢⱼ = ∂ⱼuᵢ. */
    public double[][] gradient(double[] x) {
        double[] entries = gradient.at(x);
        double[][] rows = new double[x.length][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(entries, i * x.length, (i + 1) * x.length));
        return rows;
    }

    /** ∇ₛu as a Mandel vector; at finite strain, ∇u row by row. */
    public double[] strain(double[] x) {
        return strain.at(x);
    }

    /** A row for each component of u, then of the strain. They share most terms, so this costs little more than one. */
    public double[][] displacementAndStrain(double[][] points) {
        return both.atAll(points);
    }

    /** σ(x, ∇ₛu) as a Mandel vector; at finite strain, P row by row. */
    public double[] stress(double[] x) {
        requireUninverted(x);
        return stress.at(x);
    }

    /** f = −div σ. */
    public double[] bodyForce(double[] x) {
        requireUninverted(x);
        return force.at(x);
    }

    private void requireUninverted(double[] x) {
        double volume = material.kinematics() == Kinematics.SMALL ? 1 : Kinematics.FINITE.volumeRatio(strain(x));
        if (volume <= 0) {
            throw new BadInputException(
                    "the displacement \"" + text() + "\" turns the body inside out at " + VectorFormula.describe(x)
                            + ", where J = det(I + grad u) is " + Numbers.brief(volume) + "; it must be positive");
        }
    }

    /** The physical traction σn. */
    public double[] traction(double[] x, double[] normal) {
        double[][] rows = material.kinematics().toMatrix(stress(x));
        double[] traction = new double[x.length];
        Arrays.setAll(traction, i -> Mandel.contract(rows[i], normal));
        return traction;
    }

    /** The components of f, for printing as source code. */
    public List<Expr> bodyForceFormula() {
        return f;
    }

    /** A source file with the functions {@code body_force}, {@code displacement} and {@code stress}. */
    public String source(Language language) {
        int d = dimension();
        boolean finite = material.kinematics() == Kinematics.FINITE;
        return language.header(List.of(
                        "A manufactured solution, written by hho source.",
                        "Law: " + material.description(),
                        "Displacement: " + text()))
                + language.function(
                        "body_force",
                        finite ? "f = -div(stress), for a unit of volume at rest." : "f = -div(stress)",
                        d,
                        f)
                + language.function("displacement", "The exact displacement.", d, u)
                + language.function(
                        "stress",
                        finite
                                ? "The first Piola-Kirchhoff stress. The traction is stress * normal, on the body at rest."
                                : "The exact stress as a matrix. The traction is stress * normal.",
                        d,
                        sigma.entries());
    }
}
