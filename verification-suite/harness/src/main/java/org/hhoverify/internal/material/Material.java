package org.hhoverify.internal.material;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hhoverify.internal.formula.Expr;
import org.hhoverify.internal.formula.Graph;
import org.hhoverify.internal.formula.Language;
import org.hhoverify.internal.formula.Tape;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.solver.law.Kinematics;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.law.Mandel;
import org.hipparchus.util.MathArrays;

/** A law for the solver, paired with its stress written symbolically, from which body forces are derived. */
public final class Material {
    /** The {@link #name()} of a user's energy at finite strain. */
    public static final String FINITE_ENERGY = "finite-energy";

    /** Where a law is checked when the domain is not known: inside the unit square and cube, on both sides of ½. */
    public static final List<double[]> UNIT_BOX = List.of(
            new double[] {0.25, 0.25},
            new double[] {0.75, 0.25},
            new double[] {0.25, 0.75},
            new double[] {0.75, 0.75},
            new double[] {0.25, 0.25, 0.25},
            new double[] {0.75, 0.25, 0.75},
            new double[] {0.25, 0.75, 0.75},
            new double[] {0.75, 0.75, 0.25});

    private final String name;
    private final String definition;
    private final Map<String, Double> parameters;
    private final Law law;
    private final StressFormula stress;
    private final List<Integer> dimensions;
    private Optional<Material> solid = Optional.empty();
    private Map<String, Double> youngAndPoisson = Map.of();
    private final Map<Integer, Tape> compiled = new ConcurrentHashMap<>();

    Material(
            String name,
            String definition,
            Map<String, Double> parameters,
            Law law,
            StressFormula stress,
            List<Integer> dimensions) {
        this.name = name;
        this.definition = definition;
        this.parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        this.law = law;
        this.stress = stress;
        this.dimensions = dimensions;
    }

    /** The laws of finite strain that {@link #named} knows. */
    public static List<String> finiteNames() {
        return NamedLaws.FINITE;
    }

    /** The laws of small strain that {@link #named} knows. */
    public static List<String> names() {
        return NamedLaws.NAMES;
    }

    /** Every {@link #name()} that a law of small strain can have. */
    public static List<String> smallStrainKinds() {
        return Stream.concat(names().stream(), Stream.of("energy", "tensor")).toList();
    }

    /** The same for finite strain. */
    public static List<String> finiteStrainKinds() {
        return Stream.concat(finiteNames().stream(), Stream.of(FINITE_ENERGY)).toList();
    }

    /** A built-in law. The moduli are A, B, C for {@code second-order}, and none otherwise. */
    public static Material named(String law, double lambda, double mu, double... moduli) {
        return NamedLaws.material(law, lambda, mu, moduli);
    }

    /** The parameters {@code lambda} and {@code mu} of Young's modulus and Poisson's ratio, in 3D or plane strain. */
    public static Map<String, Double> lame(double young, double poisson) {
        if (!(young > 0 && Double.isFinite(young))) {
            throw new BadInputException("Young's modulus must be positive and finite, not " + young);
        }
        if (!(poisson > -1 && poisson < 0.5)) {
            throw new BadInputException("Poisson's ratio must lie strictly between -1 and 0.5, not " + poisson);
        }
        double mu = young / (2 * (1 + poisson));
        return Map.of("lambda", 2 * mu * poisson / (1 - 2 * poisson), "mu", mu);
    }

    /** An energy in {@code I1 I2 I3 rho d x y z} and the parameters, on the unit square or cube. */
    public static Material fromEnergy(String formula, Map<String, Double> parameters) {
        return fromEnergy(Kinematics.SMALL, formula, parameters, UNIT_BOX);
    }

    /** A finite-strain energy in the invariants {@code I1 I2 I3} of C, in {@code J x y z} and the parameters. */
    public static Material fromFiniteEnergy(String formula, Map<String, Double> parameters) {
        return fromEnergy(Kinematics.FINITE, formula, parameters, UNIT_BOX);
    }

    /** Either on any domain: stability is checked at these points, and the shear modulus is their mean. */
    public static Material fromEnergy(
            Kinematics kinematics, String formula, Map<String, Double> parameters, List<double[]> points) {
        Map<String, Double> sorted = new TreeMap<>(parameters);
        return new Material(
                kinematics == Kinematics.SMALL ? "energy" : FINITE_ENERGY,
                (kinematics == Kinematics.SMALL ? "energy " : "finite-strain energy ") + formula,
                sorted,
                new EnergyLaw(kinematics, formula, sorted, points),
                Energy.stress(kinematics, formula, sorted),
                List.of(2, 3));
    }

    /** The tangent of any law at rest, as a Mandel matrix row by row: the linear law to which it reduces. */
    public static double[] stiffnessAtRest(Law law, double[] x) {
        int d = x.length;
        Kinematics kinematics = law.kinematics();
        double[] tangent = law.tangent(x, new double[kinematics.size(d)]);
        if (kinematics == Kinematics.SMALL) {
            return tangent;
        }
        int n = Mandel.size(d);
        double[] symmetric = new double[n * n];
        for (int entry = 0; entry < tangent.length; entry++) {
            int i = entry / (d * d * d);
            int j = entry / (d * d) % d;
            int k = entry / d % d;
            int l = entry % d;
            symmetric[Mandel.index(d, i, j) * n + Mandel.index(d, k, l)] +=
                    Mandel.weight(i, j) * Mandel.weight(k, l) * tangent[entry];
        }
        return symmetric;
    }

    /** A linear law whose Mandel matrix holds formulas in {@code x y z}, on the unit square or cube. */
    public static Material tensor(List<List<String>> mandelEntries) {
        return tensor(mandelEntries, Map.of(), UNIT_BOX);
    }

    /** The same on any domain: stability is checked at these points, and the shear modulus is their mean. */
    public static Material tensor(
            List<List<String>> mandelEntries, Map<String, Double> parameters, List<double[]> points) {
        return TensorLaw.material(mandelEntries, new TreeMap<>(parameters), points);
    }

    /**
     * A thin plate of this material. With σzz = 0 the linear law is that of plane strain with 2λμ/(λ + 2μ) for λ, so any
     * solver of plane strain can take it.
     */
    public Material inPlaneStress() {
        if (!name.equals("linear")) {
            throw new BadInputException("plane stress is for the linear law only, not for '" + name + "'");
        }

        Material plate = NamedLaws.plate(
                Objects.requireNonNull(parameters.get("lambda")), Objects.requireNonNull(parameters.get("mu")));
        plate.solid = Optional.of(this);
        return plate;
    }

    /** This material, with {@code E} and {@code nu} as the user gave them, or with neither. */
    public Material givenBy(Map<String, Double> moduli) {
        Material given = new Material(name, definition, parameters, law, stress, dimensions);
        given.youngAndPoisson = Map.copyOf(moduli);
        return given;
    }

    /** They are never derived from λ and μ, since to SymPy {@code E} is Euler's number. */
    Map<String, Double> youngAndPoisson() {
        return youngAndPoisson;
    }

    public boolean isInPlaneStress() {
        return solid.isPresent();
    }

    /** The material as the user stated it: for a plate, the solid that it is made of. */
    public Material stated() {
        return solid.orElse(this);
    }

    /** The name of a built-in law, or {@code energy}, {@code tensor} or {@link #FINITE_ENERGY}. */
    public String name() {
        return name;
    }

    public Law law() {
        return law;
    }

    public Kinematics kinematics() {
        return law.kinematics();
    }

    /** The constants of the law, such as {@code lambda} and {@code mu}. An exact displacement may use those of {@link #stated()}. */
    public Map<String, Double> parameters() {
        return parameters;
    }

    /** One line, such as "linear, lambda = 1, mu = 2". */
    public String description() {
        if (solid.isPresent()) {
            return solid.get().description() + ", in plane stress";
        }
        return definition.replaceAll("\\s+", " ")
                + parameters.entrySet().stream()
                        .map(entry -> ", " + entry.getKey() + " = "
                                + entry.getValue().toString().replaceFirst("\\.0$", ""))
                        .collect(Collectors.joining());
    }

    /** The function {@code energy} of a user's finite-strain energy, as source code; nothing for any other law. */
    public String energySource(Language language, int dimension) {
        return law instanceof EnergyLaw own && kinematics() == Kinematics.FINITE
                ? Energy.source(own.formula(), parameters, language, dimension)
                : "";
    }

    /** Refuses a dimension that the law was not written for. */
    public void requireDimension(int dimension) {
        if (!dimensions.contains(dimension)) {
            throw new BadInputException((isInPlaneStress() ? "plane stress" : "the " + name) + " is for "
                    + dimensions.get(0) + "D, but the problem is " + dimension + "D");
        }
    }

    /** The stress from the symbolic form, which for a built-in law shares no code with {@link #law()}. */
    public double[] stress(double[] x, double[] strain) {
        return compiled.computeIfAbsent(x.length, this::compile).at(MathArrays.concatenate(x, strain));
    }

    Tensor stress(List<Expr> x, Tensor strain) {
        requireDimension(x.size());
        return stress.at(x, strain);
    }

    private Tape compile(int dimension) {
        Graph graph = new Graph();
        List<Expr> x = graph.variables(0, dimension);
        List<Expr> strain = graph.variables(dimension, kinematics().size(dimension));
        return new Tape(
                x.size() + strain.size(),
                stress(x, Tensor.fromVector(kinematics(), dimension, strain)).toVector(kinematics()));
    }
}
