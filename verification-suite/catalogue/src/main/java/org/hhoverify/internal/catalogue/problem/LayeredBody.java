package org.hhoverify.internal.catalogue.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.Condition;
import org.hhoverify.internal.problem.MaterialRegion;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.problem.ProblemOnMesh;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.internal.derived.DerivedMeshes;
import org.hhoverify.solver.law.Mandel;

/**
 * Three bonded layers of different materials, with a displacement that is a polynomial in each, so that a method of
 * that order must get every figure right to round-off.
 *
 * <p>The middle layer has u = P. One beyond the plane x = c has u = P + (x − c) a, which is continuous there. So is
 * the traction, if diag(λ + 2μ, μ, μ) a is the jump of σ(∇P) eₓ that the change of material would make alone.
 */
public final class LayeredBody {
    /** The supports do not touch, so that no node of a nodal method shares its reaction between two. */
    public static final List<String> SUPPORTS = List.of("left", "right");

    private record Lame(double lambda, double mu) {
        Material material() {
            return Material.named("linear", lambda, mu);
        }
    }

    private static final Lame MIDDLE = new Lame(1.3, 2.1);
    private static final Lame FIRST = new Lame(4.7, 0.9);
    private static final Lame LAST = new Lame(0.6, 5.2);

    /** Pᵢ = (0.1 + 0.05 i) + Σⱼ Gᵢⱼ xⱼ + (0.2 + Σⱼ Bᵢⱼ xⱼ)ᵖ/8. No two entries agree, nor any of their symmetric parts. */
    private static final double[][] G = {{0.31, 0.52, -0.17}, {-0.11, -0.23, 0.37}, {0.43, -0.07, 0.13}};

    private static final double[][] B = {{0.6, -0.5, 0.3}, {0.4, 0.7, -0.8}, {-0.9, 0.2, 0.5}};

    private final int dimension;
    private final int power;

    public LayeredBody(int dimension, int power) {
        this.dimension = dimension;
        this.power = power;
    }

    public static ProblemOnMesh pose(ProblemDescription problem, Family family) {
        return problem.at(family.label() + ", in three layers", mesh(family));
    }

    /** A box of unequal cells and sides, with faces on the planes x = ⅓ and x = ⅔. */
    private static Mesh mesh(Family family) {
        boolean inQuarters = family == Family.NONMATCHING;
        Mesh mesh = DerivedMeshes.moved(inQuarters ? family.coarsest() : family.withSide(3), x -> {
            double[] graded = x.clone();
            // This cubic takes ¼ to ⅓, and ¾ to ⅔.
            graded[0] += inQuarters ? 8 * x[0] * (1 - x[0]) * (1 - 2 * x[0]) / 9 : 0;
            for (int axis = 1; axis < x.length; axis++) {
                graded[axis] = x[axis] * (1.4 - 0.4 * axis + 0.3 * x[axis] * (3 - axis));
            }
            return graded;
        });
        return mesh.withCellRegion("outer", cell -> Math.abs(mesh.cellCentroid(cell)[0] - 0.5) > 1.0 / 6)
                .withCellRegion("last", cell -> mesh.cellCentroid(cell)[0] > 2.0 / 3);
    }

    /** The materials overlap, and so do their body forces: the later must hold. */
    public ProblemDescription layered() {
        return layers(MIDDLE.material(), i -> traction(MIDDLE, i));
    }

    /** With a middle layer of any uniform law between the linear ones. The power must be 1, for a constant stress. */
    public ProblemDescription around(Material middle) {
        double[][] stress = Mandel.toMatrix(
                Manufactured.of(middle, vector(this::polynomial)).stress(new double[dimension]));
        return layers(middle, i -> "(" + stress[i][0] + ")");
    }

    private ProblemDescription layers(Material middle, IntFunction<String> traction) {
        return held(List.of(
                MaterialRegion.of(middle, Optional.of(vector(this::polynomial))),
                MaterialRegion.of(FIRST.material(), Optional.of(beyond("1/3", FIRST, traction)), "outer"),
                MaterialRegion.of(LAST.material(), Optional.of(beyond("2/3", LAST, traction)), "last")));
    }

    /** The same box in one material, with u = P. */
    public ProblemDescription uniform(Material material) {
        return held(List.of(MaterialRegion.of(material, Optional.of(vector(this::polynomial)))));
    }

    /** A wrong support that a later one replaces, and two further tractions on the top that cancel. */
    private ProblemDescription held(List<MaterialRegion> materials) {
        IntFunction<String> pull = i -> "(" + (i + 1) + " + x*ny)";
        return ProblemDescription.of(
                materials,
                Optional.empty(),
                Condition.clamp("left", "y", dimension),
                Problems.LEFT_HELD,
                Problems.held("right", dimension == 2 ? "y" : "xz"),
                Condition.traction("top", vector(pull)),
                Problems.EXACT_TRACTIONS,
                Condition.traction("top", vector(i -> "-" + pull.apply(i))));
    }

    private String beyond(String plane, Lame layer, IntFunction<String> middleTraction) {
        return vector(i -> polynomial(i) + " + (x - " + plane + ")*(" + middleTraction.apply(i) + " - "
                + traction(layer, i) + ")/" + (i == 0 ? layer.lambda + 2 * layer.mu : layer.mu));
    }

    /** Component i of σ(∇P) eₓ. */
    private String traction(Lame material, int i) {
        String divergence = Formulas.sum(dimension, j -> derivative(j, j));
        return "(" + material.mu + "*(" + derivative(i, 0) + " + " + derivative(0, i) + ")"
                + (i == 0 ? " + " + material.lambda + "*(" + divergence + ")" : "") + ")";
    }

    private String polynomial(int i) {
        return affine(0.1 + 0.05 * i, G[i]) + " + " + wave(i, power) + "/8";
    }

    /** ∂ⱼPᵢ. */
    private String derivative(int i, int j) {
        return "(" + G[i][j] + ") + (" + (power * B[i][j] / 8) + ")*" + wave(i, power - 1);
    }

    private String wave(int i, int exponent) {
        return exponent == 0 ? "1" : "(" + affine(0.2, B[i]) + ")^" + exponent;
    }

    private String affine(double constant, double[] slope) {
        return constant + " + " + Formulas.sum(dimension, j -> "(" + slope[j] + ")*" + "xyz".charAt(j));
    }

    private String vector(IntFunction<String> component) {
        return Formulas.vector(dimension, component);
    }
}
