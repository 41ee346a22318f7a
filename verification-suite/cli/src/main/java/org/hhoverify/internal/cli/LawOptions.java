package org.hhoverify.internal.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hhoverify.internal.formula.Constants;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.material.Material;
import org.hhoverify.solver.law.Kinematics;
import org.hhoverify.solver.law.Law;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a material. */
final class LawOptions {
    @Option(
            names = "--law",
            paramLabel = "LAW",
            description =
                    "linear (the default), hencky-exp, hencky-carreau, damage or second-order; at finite strain, neo-hookean, saint-venant-kirchhoff or mooney-rivlin.")
    private @Nullable String law;

    @Option(names = "--lambda", paramLabel = "L", description = "Lamé's first parameter.")
    private @Nullable Double lambda;

    @Option(names = "--mu", paramLabel = "M", description = "The shear modulus.")
    private @Nullable Double mu;

    @Option(names = "--young", paramLabel = "E", description = "Young's modulus, instead of --lambda and --mu.")
    private @Nullable Double young;

    @Option(names = "--poisson", paramLabel = "NU", description = "Poisson's ratio, with --young.")
    private @Nullable Double poisson;

    @Option(
            names = "--moduli",
            paramLabel = "A,B,C",
            split = ",",
            hideParamSyntax = true,
            description = "The moduli of the second-order law.")
    private double[] moduli = {};

    @Option(
            names = "--energy",
            paramLabel = "FORMULA",
            description =
                    "Instead of --law: a stored energy in I1, I2, I3, rho, d, x, y, z, and in lambda, mu, A, B, C if given.")
    private @Nullable String energy;

    @Option(
            names = "--finite",
            description = "The --energy is of finite strain, in J and the invariants I1, I2, I3 of C.")
    private boolean finite;

    @Option(
            names = "--plane-stress",
            description = "A thin plate, with σzz = 0, instead of plane strain. For the linear law.")
    private boolean planeStress;

    boolean isPlaneStress() {
        return planeStress;
    }

    /** Whether any of these options was given. */
    boolean isGiven() {
        return planeStress
                || finite
                || moduli.length > 0
                || Stream.of(law, lambda, mu, young, poisson, energy).anyMatch(Objects::nonNull);
    }

    /** An energy is checked at these points of the domain. */
    Material material(List<double[]> points) {
        Kinematics kinematics = finite ? Kinematics.FINITE : Kinematics.SMALL;
        Material material =
                energy == null ? named() : Material.fromEnergy(kinematics, energy, energyParameters(energy), points);
        return material.givenBy(youngAndPoisson());
    }

    /** Those of lambda, mu, E and nu that the options determine. */
    Map<String, Double> moduli() {
        Map<String, Double> all = new LinkedHashMap<>(lame());
        all.putAll(youngAndPoisson());
        return all;
    }

    private Map<String, Double> youngAndPoisson() {
        return young == null || poisson == null ? Map.of() : Map.of("E", young, "nu", poisson);
    }

    /** The law alone. An energy is not refused for its behaviour at rest, since that is to be checked. */
    Law uncheckedLaw() {
        return material(List.of()).law();
    }

    /** Whether the options choose a law, beyond giving moduli. */
    boolean namesALaw() {
        return law != null || energy != null || finite || moduli.length > 0;
    }

    /** Hooke's law with the moduli that the options give, if they give both. */
    Optional<Law> linearLaw() {
        return withLame("linear").map(Material::law);
    }

    private Material named() {
        if (finite && (law == null || !Material.finiteNames().contains(law.toLowerCase(Locale.ROOT)))) {
            throw new BadInputException(
                    "--finite goes with --energy, or with a --law of " + String.join(", ", Material.finiteNames()));
        }
        return withLame(law == null ? "linear" : law, moduli)
                .orElseThrow(() -> new BadInputException("the law needs --lambda and --mu, or --young and --poisson"));
    }

    private Optional<Material> withLame(String name, double... further) {
        Double first = lame().get("lambda");
        Double shear = lame().get("mu");
        return first == null || shear == null
                ? Optional.empty()
                : Optional.of(Material.named(name, first, shear, further));
    }

    private Map<String, Double> energyParameters(String formula) {
        if (law != null) {
            throw new BadInputException("give either --law or --energy, not both");
        }
        if (moduli.length != 0 && moduli.length != 3) {
            throw new BadInputException("--moduli takes three values A,B,C, but got " + moduli.length);
        }
        Map<String, Double> parameters = new LinkedHashMap<>(lame());
        parameters.putAll(Constants.namedIn(formula, youngAndPoisson()));
        for (int i = 0; i < moduli.length; i++) {
            parameters.put("ABC".substring(i, i + 1), moduli[i]);
        }
        return parameters;
    }

    /** Those of lambda and mu that the options determine. */
    private Map<String, Double> lame() {
        Map<String, Double> lame = new LinkedHashMap<>();
        if (lambda != null) {
            lame.put("lambda", lambda);
        }
        if (mu != null) {
            lame.put("mu", mu);
        }
        if (young == null && poisson == null) {
            return lame;
        }
        if (!lame.isEmpty()) {
            throw new BadInputException("give either --lambda and --mu, or --young and --poisson, not both");
        }
        if (young == null || poisson == null) {
            throw new BadInputException("--young and --poisson go together");
        }
        return Material.lame(young, poisson);
    }
}
