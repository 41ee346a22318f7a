package org.hhoverify.internal.defect;

import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.method.Method;

/** Mistakes that are easy to make in an HHO code. Each wraps one part of the sound method. */
public enum Defect {
    NO_STABILISATION("s_T is left out", SchemeDefects::noStabilisation),
    PLAIN_STABILISATION("s_T penalises v_F − v_T, without the correction from r_T", SchemeDefects::plainStabilisation),
    WRONG_POWER_OF_H("s_T is weighted by γ h_F, not γ/h_F", SchemeDefects::wrongPowerOfH),
    FLIPPED_NORMAL("one normal of one cell points inwards", SchemeDefects::flippedNormal),
    UNDER_INTEGRATION("quadrature has degree 2k − 1", SchemeDefects::underIntegration),
    TRANSPOSED_CLOSURE("the skew closure of r_T has the sign printed in the paper", SchemeDefects::transposedClosure),
    HANGING_NODE_IGNORED("a cell's boundary integrals stop at a hanging node", SchemeDefects::hangingNodeIgnored),
    TRACTION_WITHOUT_RESIDUAL("tractions are π_T σ n, without R_TF", SchemeDefects::tractionWithoutResidual),
    WRONG_TANGENT("the tangent is taken at a shear strain that lacks its factor √2", LawDefects::wrongTangent),
    MISSING_FACTOR_TWO("the hencky-exp stress lacks a factor 2, as printed in the paper", LawDefects::missingFactorTwo),
    GAMMA_GROWS_WITH_LAMBDA("γ is λ + 2μ, not 2μ", LawDefects::gammaGrowsWithLambda),
    WRONG_NEUMANN_SIGN("tractions are applied with the sign of the paper's T_TF", SolveDefects::wrongNeumannSign),
    MIDPOINT_DIRICHLET("Dirichlet data are taken at the middle of each face", SolveDefects::midpointDirichlet),
    NEWTON_STOPPED_EARLY("Newton stops when the residual has fallen a thousandfold", SolveDefects::newtonStoppedEarly),
    NAN_IN_ONE_CELL("one unknown of one cell comes back as NaN", SolveDefects::nanInOneCell),
    GAMMA_WITH_FLOOR("γ is at least 1e-6, in whatever units", LawDefects::gammaWithFloor),
    DOUBLED_STRESS("the reported stress is twice the law's", SolveDefects::doubledStress),
    TRANSPOSED_PIOLA("at finite strain, P is contracted with ∇v on the wrong index", FiniteDefects::transposedPiola),
    NO_GEOMETRIC_STIFFNESS(
            "at finite strain, the tangent lacks the term of the stress", FiniteDefects::noGeometricStiffness),
    WRONG_VOLUMETRIC_TERM("the neo-Hookean energy has (J − 1)² for (ln J)²", FiniteDefects::wrongVolumetricTerm),
    LOAD_ON_DEFORMED_BODY(
            "at finite strain, loads are taken per deformed area and volume", FiniteDefects::loadOnDeformedBody);

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // a reference to a static method
    private final Function<Defective.Seed, Method> method;

    Defect(String description, Function<Defective.Seed, Method> method) {
        this.description = description;
        this.method = method;
    }

    public static Defect named(String name) {
        return Stream.of(values())
                .filter(defect -> defect.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no defect '" + name + "'; there are "
                        + Stream.of(values()).map(Defect::toString).collect(Collectors.joining(", "))));
    }

    public String description() {
        return description;
    }

    /** HHO with this defect. */
    public Method method(MethodOptions options) {
        return method.apply(new Defective.Seed(this, options));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
