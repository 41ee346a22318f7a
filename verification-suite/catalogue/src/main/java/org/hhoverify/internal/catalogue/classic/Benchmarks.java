package org.hhoverify.internal.catalogue.classic;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hhoverify.internal.catalogue.classic.Benchmark.Reference;
import org.hhoverify.internal.catalogue.problem.Problems;
import org.hhoverify.internal.formula.Constants;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.Condition;
import org.hhoverify.internal.problem.MaterialRegion;
import org.hhoverify.internal.problem.Place;
import org.hhoverify.internal.problem.ProblemDescription;

/** The data and the references. A closed form is stated as the exact solution, so posing holds the loads against it. */
final class Benchmarks {
    private static final Condition SYMMETRY_IN_X = Condition.clamp("left", "x", 2);
    private static final Condition SYMMETRY_IN_Y = Condition.clamp("bottom", "y", 2);

    private Benchmarks() {}

    static List<Benchmark> compressible() {
        return List.of(
                cookInPlaneStress(),
                cookOfThePriorityProgramme(),
                cookWithASplitEnergy(),
                ellipticMembrane(),
                lame(),
                kirsch(),
                timoshenko());
    }

    private static Benchmark cookInPlaneStress() {
        return new Benchmark(
                "cook-plane-stress",
                "cook",
                4,
                "Cook's membrane in plane stress, E = 1, ν = 1/3. The left side is clamped, and a total load of 1 shears the right.",
                cook(linear(1, 1.0 / 3), "1/16").withPlaneStress(true),
                QuantityOfInterest.displacement('y', 48, 52),
                new Reference(23.97, 0.01, "the tutorial of FinEtools"));
    }

    static Benchmark cookNearlyIncompressible() {
        return new Benchmark(
                "cook-incompressible",
                "cook",
                4,
                "Cook's membrane in plane strain, E = 250, ν = 0.4999. The left side is clamped, and a traction of 6.25 shears the right.",
                cook(linear(250, 0.4999), "6.25"),
                QuantityOfInterest.displacement('y', 48, 60),
                new Reference(7.771, 0.001, "the documentation of DuMux"));
    }

    private static Benchmark cookOfThePriorityProgramme() {
        String energy = "mu/2*(I1 - 3) + lambda/4*(J^2 - 1) - (lambda/2 + mu)*log(J)";
        return new Benchmark(
                "cook-finite",
                "cook",
                3,
                "Cook's membrane at finite plane strain, λ = 432.099, μ = 185.185. W = " + energy
                        + ". The left side is clamped, and a dead traction of 20 shears the right.",
                cook(Material.fromFiniteEnergy(energy, Map.of("lambda", 432.099, "mu", 185.185)), "20"),
                QuantityOfInterest.displacement('y', 48, 60),
                new Reference(10.595, 0.001, "SPP 1748 (Schröder et al. 2021), as quoted by DuMux"));
    }

    private static Benchmark cookWithASplitEnergy() {
        String energy = "mu/2*(J^(-2/3)*I1 - 3) + kappa/4*(J^2 - 1 - 2*log(J))";
        double mu = 0.4225;
        double nu = 0.3;
        double kappa = 2 * mu * (1 + nu) / (3 * (1 - 2 * nu));
        return new Benchmark(
                "cook-finite-split",
                "cook",
                3,
                "Cook's membrane at finite plane strain, μ = 0.4225, ν = 0.3. W = " + energy
                        + ". The left side is clamped, and a dead traction of 1/16 shears the right.",
                cook(Material.fromFiniteEnergy(energy, Map.of("mu", mu, "kappa", kappa)), "1/16"),
                QuantityOfInterest.displacement('y', 48, 52),
                new Reference(14.74, 0.01, "the code gallery of deal.II"));
    }

    private static Benchmark ellipticMembrane() {
        Condition tension = Condition.traction("outer", "10*nx; 10*ny");
        return new Benchmark(
                "nafems-le1",
                "elliptic-ring",
                4,
                "NAFEMS LE1: a quarter of an elliptic membrane in plane stress, E = 210e3, ν = 0.3, with a tension of 10 on the outer arc.",
                Problems.loaded(linear(210e3, 0.3), SYMMETRY_IN_X, SYMMETRY_IN_Y, tension)
                        .withPlaneStress(true),
                QuantityOfInterest.stress('y', 2, 0),
                new Reference(92.7, 0.1, "NAFEMS, as quoted by FeenoX"));
    }

    private static Benchmark lame() {
        Constants names = Constants.of(Map.of("p", 100.0)).and("stretch", "1.3*p/(3*200e3)*(0.4 + 4/(x^2 + y^2))");
        return new Benchmark(
                "lame-cylinder",
                "ring",
                3,
                "A quarter of a cylinder with the radii 1 and 2 in plane strain, E = 200e3, ν = 0.3, under an inner pressure of 100.",
                solved(
                        linear(200e3, 0.3),
                        "stretch*x; stretch*y",
                        names,
                        SYMMETRY_IN_X,
                        SYMMETRY_IN_Y,
                        Condition.traction("inner", "-p*nx; -p*ny")),
                QuantityOfInterest.displacement('x', 1, 0),
                new Reference(1.3 * 100 * 4.4 / 600e3, 0, "Lamé's closed form, (1 + ν)(5 − 2ν) p/(3E)"));
    }

    private static Benchmark kirsch() {
        Constants names = Constants.of(Map.of("T", 100.0, "kappa", 3 - 4 * 0.3))
                .and("r", "sqrt(x^2 + y^2)")
                .and("t", "atan2(y, x)");
        return new Benchmark(
                "kirsch-plate",
                "plate-hole",
                4,
                "A quarter of an infinite plate in plane strain, E = 210e3, ν = 0.3, under a tension of 100 along x. The unit hole is free, and the exact traction acts where the plate is cut off.",
                solved(
                        linear(210e3, 0.3),
                        "T/(8*mu)*(r*(kappa + 1)*cos(t) + 2/r*((1 + kappa)*cos(t) + cos(3*t)) - 2/r^3*cos(3*t));"
                                + " T/(8*mu)*(r*(kappa - 3)*sin(t) + 2/r*((1 - kappa)*sin(t) + sin(3*t)) - 2/r^3*sin(3*t))",
                        names,
                        SYMMETRY_IN_X,
                        SYMMETRY_IN_Y,
                        Condition.traction("outer", Condition.EXACT)),
                QuantityOfInterest.stress('x', 0, 1),
                new Reference(300, 0, "Kirsch's closed form, three times the tension"));
    }

    private static Benchmark timoshenko() {
        Constants names = Constants.of(Map.of("P", 1000.0, "L", 48.0, "D", 12.0, "inertia", 144.0))
                .and("c", "P/(6*3e7*inertia)");
        return new Benchmark(
                "timoshenko-cantilever",
                "beam",
                3,
                "A cantilever of 48 × 12 in plane stress, E = 3e7, ν = 0.3. Its root is held to the exact displacement, and a parabolic shear of 1000 loads its end.",
                solved(
                                linear(3e7, 0.3),
                                "c*y*((6*L - 3*x)*x + 2.3*(y^2 - D^2/4)); -c*(0.9*y^2*(L - x) + 5.5*D^2*x/4 + (3*L - x)*x^2)",
                                names,
                                Condition.displacement("left", "", Condition.EXACT),
                                Condition.traction("right", "0; -P/(2*inertia)*(D^2/4 - y^2)"))
                        .withPlaneStress(true),
                QuantityOfInterest.displacement('y', 48, 0),
                new Reference(-8.9e-3, 0, "Timoshenko's closed form, P L³/(3EI) + (4 + 5ν) P D² L/(24EI)"));
    }

    private static ProblemDescription cook(Material material, String shear) {
        return Problems.loaded(material, Condition.clamp("left", "", 2), Condition.traction("right", "0; " + shear));
    }

    private static ProblemDescription solved(
            Material material, String exact, Constants names, Condition... conditions) {
        return new ProblemDescription(
                List.of(MaterialRegion.of(material, Optional.of(exact))),
                List.of(conditions),
                Optional.empty(),
                names,
                false,
                Place.NOWHERE);
    }

    static Material linear(double young, double poisson) {
        Map<String, Double> lame = Material.lame(young, poisson);
        return Material.named(
                "linear", Objects.requireNonNull(lame.get("lambda")), Objects.requireNonNull(lame.get("mu")));
    }
}
