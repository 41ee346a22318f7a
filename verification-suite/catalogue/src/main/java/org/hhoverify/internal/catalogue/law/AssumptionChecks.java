package org.hhoverify.internal.catalogue.law;

import java.util.Arrays;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.engine.Inspects;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.experiment.RoundOff;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.method.Capability;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.law.Mandel;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The paper's assumptions on σ: with constants from theory where they hold, and a counterexample where they do not. */
@Inspects(Capability.LAWS)
public final class AssumptionChecks extends Checks {
    private static final int TRIES = 4000;
    /** The damage law is coercive and strongly monotone on bounded strains only. */
    private static final double LARGEST_STRAIN = 10;

    private static final String FROM_THEORY = "from the eigenvalues of the tangent";
    /** Relative: a difference of two stresses a twentieth apart keeps all but two digits. */
    private static final double SLACK = 100 * RoundOff.LOCAL;

    static Stream<LawCase> admissibleLaws() {
        return LawCase.all(
                CatalogueLaw.LINEAR,
                CatalogueLaw.ANISOTROPIC,
                CatalogueLaw.HENCKY_EXP,
                CatalogueLaw.HENCKY_CARREAU,
                CatalogueLaw.DAMAGE);
    }

    static Stream<LawCase> secondOrder() {
        return LawCase.all(CatalogueLaw.SECOND_ORDER);
    }

    static Stream<LawCase> damage() {
        return LawCase.all(CatalogueLaw.DAMAGE);
    }

    @ParameterizedTest
    @MethodSource("admissibleLaws")
    @Check(
            id = "laws/assumptions",
            claim = Claim.LAWS,
            statement =
                    "For |e| ≤ 10 the law has linear growth, and is coercive, monotone, Lipschitz continuous and strongly monotone.")
    void assumptionsHold(LawCase c) {
        Extremes found = search(c, c.material(), LARGEST_STRAIN);
        double bulk = c.dimension() * CatalogueLaw.LAMBDA + 2 * CatalogueLaw.MU;
        double shear = 2 * CatalogueLaw.MU;
        double upper = (1 + SLACK)
                * switch (c.law()) {
                    case ANISOTROPIC -> CatalogueLaw.ANISOTROPIC_GREATEST;
                    // 2Φ′ + 4ρΦ″ is largest at ρ = 3/2.
                    case HENCKY_EXP -> Math.max(bulk, shear * (2 + 2 * Math.exp(-1.5)));
                    default -> bulk;
                };
        double coercive = (1 - SLACK)
                * switch (c.law()) {
                    case ANISOTROPIC -> CatalogueLaw.ANISOTROPIC_LEAST;
                    case HENCKY_CARREAU -> shear / 2;
                    case DAMAGE -> shear / Math.sqrt(1 + LARGEST_STRAIN);
                    default -> shear;
                };
        double strong =
                c.law() == CatalogueLaw.DAMAGE ? coercive * damageMargin(bulk / shear, LARGEST_STRAIN) : coercive;
        evidence.atMost("growth: |σ(τ)|/|τ|", found.growth, upper, FROM_THEORY);
        evidence.atLeast("coercivity: σ(τ):τ/|τ|²", found.coercivity, coercive, FROM_THEORY);
        evidence.atLeast("monotonicity: Δσ:Δτ/|Δτ|²", found.monotonicity, 0, "the definition");
        evidence.atMost("Lipschitz continuity: |Δσ|/|Δτ|", found.lipschitz, upper, FROM_THEORY);
        evidence.atLeast("strong monotonicity: Δσ:Δτ/|Δτ|²", found.monotonicity, strong, FROM_THEORY);
    }

    @ParameterizedTest
    @MethodSource("secondOrder")
    @Check(
            id = "laws/counterexample",
            claim = Claim.LAWS,
            statement =
                    "With the paper's moduli, a search finds strains at which the second-order law is neither coercive nor monotone, and its growth has no bound.")
    void secondOrderLawBreaksTheAssumptions(LawCase c) {
        Material iron = Material.named("second-order", 11e5, 82e4, new double[] {11e6, -48e5, 13.2e5});
        Extremes found = search(c, iron, 1);
        evidence.atMost("least σ(τ):τ/|τ|²", found.coercivity, 0, "a negative value refutes coercivity");
        evidence.atMost("least Δσ:Δτ/|Δτ|²", found.monotonicity, 0, "a negative value refutes monotonicity");
        evidence.atLeast(
                "rise of |σ(τ)|/|τ| from |τ| = 1 to 1e4",
                search(c, iron, 1e4).growth / found.growth,
                100,
                "halfway in decades from bounded (1) to quadratic (1e4)");
        evidence.show(found.counterexample());
    }

    @ParameterizedTest
    @MethodSource("damage")
    @Check(
            id = "laws/counterexample/large-lambda",
            claim = Claim.LAWS,
            statement =
                    "At large strains the damage law is monotone while (dλ + 2μ)/2μ < 34; a search refutes it at λ/μ = 1000. It is not uniformly coercive.")
    void damageLawIsNotMonotoneAtLargeLambda(LawCase c) {
        Extremes below = search(c, Material.named("damage", 60.0 / c.dimension(), 1), 1e6);
        Extremes above = search(c, Material.named("damage", 1000, 1), 1e6);
        evidence.atLeast(
                "least Δσ:Δτ/|Δτ|² at (dλ + 2μ)/2μ = 31", below.monotonicity, 0, "the tangent is positive definite");
        evidence.atMost(
                "least Δσ:Δτ/|Δτ|² at λ/μ = 1000", above.monotonicity, 0, "a negative value refutes monotonicity");
        evidence.atMost(
                "least σ(τ):τ/|τ|² over 2μ, for |τ| ≤ 1e6",
                below.coercivity / 2,
                0.03,
                "halfway in decades from bounded (1) to |τ|^(−1/2)");
        evidence.show(above.counterexample());
    }

    /**
     * The tangent is f C (I − θ ê ⊗ ê), with θ = |e|/(2 + 2|e|). By Kantorovich's inequality it keeps this share of
     * f C, where κ is the condition number of C.
     */
    private static double damageMargin(double kappa, double strain) {
        return 1 - strain / (4 + 4 * strain) * (1 + (kappa + 1) / (2 * Math.sqrt(kappa)));
    }

    private Extremes search(LawCase c, Material material, double radius) {
        Law law = underTest.with(Capability.LAWS).lawAsImplemented(material.law());
        Strains strains = new Strains(c.dimension(), underTest.random(c));
        Extremes found = new Extremes();
        for (int i = 0; i < TRIES; i++) {
            double[] tau = strains.upTo(0.95 * radius);
            double[] eta = i % 2 == 0
                    ? strains.upTo(radius)
                    : MathArrays.ebeAdd(tau, strains.ofNorm(MathArrays.safeNorm(tau) / 20));
            double[] x = strains.point();
            found.include(tau, law.stress(x, tau), eta, law.stress(x, eta));
        }
        return found;
    }

    /** The extreme quotients over the pairs of strains tried. */
    private static final class Extremes {
        private double growth;
        private double lipschitz;
        private double coercivity = Double.POSITIVE_INFINITY;
        private double monotonicity = Double.POSITIVE_INFINITY;
        private String leastMonotone = "";

        void include(double[] tau, double[] atTau, double[] eta, double[] atEta) {
            double[] step = MathArrays.ebeSubtract(tau, eta);
            double[] change = MathArrays.ebeSubtract(atTau, atEta);
            double quotient = Mandel.contract(change, step) / Mandel.contract(step, step);
            if (quotient < monotonicity) {
                leastMonotone = "τ = " + Arrays.deepToString(Mandel.toMatrix(tau)) + "\nη = "
                        + Arrays.deepToString(Mandel.toMatrix(eta));
            }
            monotonicity = Math.min(monotonicity, quotient);
            coercivity = Math.min(coercivity, Mandel.contract(atTau, tau) / Mandel.contract(tau, tau));
            growth = Math.max(growth, MathArrays.safeNorm(atTau) / MathArrays.safeNorm(tau));
            lipschitz = Math.max(lipschitz, MathArrays.safeNorm(change) / MathArrays.safeNorm(step));
        }

        Exhibit counterexample() {
            return new Exhibit.Text("Counterexample: (σ(τ) − σ(η)) : (τ − η) < 0", leastMonotone);
        }
    }
}
