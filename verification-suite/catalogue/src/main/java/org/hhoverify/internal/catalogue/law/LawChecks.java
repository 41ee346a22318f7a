package org.hhoverify.internal.catalogue.law;

import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.engine.Inspects;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.catalogue.problem.Coverage;
import org.hhoverify.internal.catalogue.problem.Vectors;
import org.hhoverify.internal.material.Material;
import org.hhoverify.method.Capability;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.law.Mandel;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.la4j.Matrix;

/** The laws are what they are stated to be, and their energy, stress and tangent agree. */
@Inspects(Capability.LAWS)
public final class LawChecks extends Checks {
    private static final int TRIES = 200;
    /** Exact to round-off for these analytic integrands, on a step of a twentieth of the strain. */
    private static final GaussIntegrator PATH = new GaussIntegratorFactory().legendre(12, 0, 1);

    static Stream<LawCase> laws() {
        return LawCase.all(Coverage.ALL_LAWS);
    }

    static Stream<LawCase> isotropicLaws() {
        return laws().filter(c -> c.law() != CatalogueLaw.ANISOTROPIC);
    }

    static Stream<LawCase> hyperelasticLaws() {
        return laws().filter(c -> c.law() != CatalogueLaw.DAMAGE);
    }

    @ParameterizedTest
    @MethodSource("laws")
    @Check(
            id = "laws/formula",
            claim = Claim.LAWS,
            statement = "The stress is that of the law's formula, evaluated symbolically.")
    void stressFollowsItsFormula(LawCase c) {
        compareWithFormula(c, c.material());
    }

    @ParameterizedTest
    @MethodSource("isotropicLaws")
    @Check(
            id = "laws/other-moduli",
            claim = Claim.LAWS,
            statement = "The stress follows its formula for a negative, zero or large λ too, in small and large units.")
    void stressFollowsItsFormulaForOtherModuli(LawCase c) {
        for (double[] lame : new double[][] {{-0.6e-9, 1e-9}, {0, 0.3}, {3e12, 8e10}}) {
            compareWithFormula(c, c.law().isotropic(lame[0], lame[1]));
        }
    }

    private void compareWithFormula(LawCase c, Material material) {
        Law law = underTest.with(Capability.LAWS).lawAsImplemented(material.law());
        Strains strains = new Strains(c.dimension(), underTest.random(c));
        for (int i = 0; i < TRIES; i++) {
            double[] x = strains.point();
            double[] e = strains.upTo(10);
            double[] stated = material.stress(x, e);
            evidence.atRoundOff(
                    "relative error of the stress", MathArrays.distance(law.stress(x, e), stated) / scale(law, x, e));
        }
    }

    @ParameterizedTest
    @MethodSource("hyperelasticLaws")
    @Check(
            id = "laws/stress-is-derivative",
            claim = Claim.LAWS,
            statement = "The stress is the derivative of the energy: Ψ(b) − Ψ(a) = ∫ σ : de from a to b, and Ψ(0) = 0.")
    void stressIsTheDerivativeOfTheEnergy(LawCase c) {
        Law law = underTest.with(Capability.LAWS).lawAsImplemented(c.material().law());
        Strains strains = new Strains(c.dimension(), underTest.random(c));
        for (int i = 0; i < TRIES; i++) {
            double[] x = strains.point();
            double[] a = strains.upTo(10);
            double[] step = strains.ofNorm(MathArrays.safeNorm(a) / 20);
            double work = PATH.integrate(t -> Mandel.contract(law.stress(x, along(a, t, step)), step));
            double gain = law.energy(x, along(a, 1, step)) - law.energy(x, a);
            double size = scale(law, x, a) * MathArrays.safeNorm(a);
            evidence.atRoundOff("relative error of the work", Math.abs(gain - work) / size);
            evidence.atRoundOff("relative energy at rest", Math.abs(law.energy(x, new double[a.length])) / size);
        }
    }

    @ParameterizedTest
    @MethodSource("laws")
    @Check(
            id = "laws/tangent-is-derivative",
            claim = Claim.LAWS,
            statement = "The tangent is the derivative of the stress: σ(b) − σ(a) = ∫ C de from a to b.")
    void tangentIsTheDerivativeOfTheStress(LawCase c) {
        Law law = underTest.with(Capability.LAWS).lawAsImplemented(c.material().law());
        Strains strains = new Strains(c.dimension(), underTest.random(c));
        for (int i = 0; i < TRIES; i++) {
            double[] x = strains.point();
            double[] a = strains.upTo(10);
            double[] step = strains.ofNorm(MathArrays.safeNorm(a) / 20);
            double[] reached = law.stress(x, a);
            for (int q = 0; q < PATH.getNumberOfPoints(); q++) {
                Matrix tangent =
                        Matrix.from1DArray(a.length, a.length, law.tangent(x, along(a, PATH.getPoint(q), step)));
                reached = along(reached, PATH.getWeight(q), Vectors.times(tangent, step));
            }
            double error = MathArrays.distance(reached, law.stress(x, along(a, 1, step)));
            evidence.atRoundOff("relative error of the increment", error / scale(law, x, a));
        }
    }

    /** The size of the terms of the stress, which may cancel in the stress itself. */
    private static double scale(Law law, double[] x, double[] e) {
        return MathArrays.safeNorm(law.stress(x, e)) + 2 * law.shearModulus() * MathArrays.safeNorm(e);
    }

    private static double[] along(double[] from, double t, double[] step) {
        return MathArrays.ebeAdd(from, MathArrays.scale(t, step));
    }
}
