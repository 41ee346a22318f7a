package org.hhoverify.internal.catalogue.finite;

import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.engine.Inspects;
import org.hhoverify.internal.catalogue.law.LawCase;
import org.hhoverify.internal.catalogue.law.LawProperties;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.material.Material;
import org.hhoverify.method.Capability;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.law.Laws;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The laws of finite strain, as the method implements them. */
@Inspects(Capability.LAWS)
public final class FiniteLawChecks extends Checks {
    /** Stretches from 0.4 to 1.6. */
    private static final double STRAIN = 0.6;

    private static final int TRIES = 50;

    static Stream<LawCase> laws() {
        return LawCase.all(CatalogueLaw.FINITE);
    }

    @ParameterizedTest
    @MethodSource("laws")
    @Check(
            id = "finite/law-properties",
            claim = Claim.FINITE_STRAIN,
            statement =
                    "The stress follows the law's formula and its energy, and the tangent the stress. The law is objective, free of stress at rest, and has its λ and μ there.")
    void hasTheLawsProperties(LawCase c) {
        underTest.with(Capability.FINITE_STRAIN);
        // With λ = 3μ or μ = 1 a misplaced modulus could hide.
        double lambda = 1.7e3;
        double mu = 0.6e3;
        Material material = c.law().isotropic(lambda, mu);
        Law law = underTest.with(Capability.LAWS).lawAsImplemented(material.law());
        LawProperties properties = new LawProperties(law, c.dimension(), STRAIN, Optional.of(Laws.linear(lambda, mu)));
        Random random = underTest.random(c);
        properties.all().forEach(property -> property.measure().accept(random, evidence));
        for (int i = 0; i < TRIES; i++) {
            double[] x = new double[c.dimension()];
            double[] gradient = properties.strain(random);
            evidence.atRoundOff(
                    "relative distance from the formula's stress",
                    MathArrays.distance(law.stress(x, gradient), material.stress(x, gradient))
                            / MathArrays.safeNorm(material.law().tangent(x, gradient)));
        }
    }
}
