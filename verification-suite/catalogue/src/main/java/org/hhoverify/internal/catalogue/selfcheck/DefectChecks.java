package org.hhoverify.internal.catalogue.selfcheck;

import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.Catalogue;
import org.hhoverify.internal.catalogue.contract.BuiltIn;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.engine.Engines;
import org.hhoverify.internal.catalogue.engine.Inspects;
import org.hhoverify.internal.check.Profile;
import org.hhoverify.internal.check.Suite;
import org.hhoverify.internal.experiment.NotApplicable;
import org.hhoverify.method.Capability;
import org.junit.jupiter.api.Test;

/** The catalogue's check of itself. */
@Inspects(Capability.PUBLISHED_HHO)
public final class DefectChecks extends Checks {
    /** The catalogue, then this check of it. */
    public static final Suite AFTER_THE_CATALOGUE =
            underTest -> Stream.of(Catalogue.CHECKS, Engines.suite(DefectChecks.class))
                    .flatMap(suite -> suite.checks(underTest).stream())
                    .toList();

    @Test
    @Check(
            id = "defects/matrix",
            claim = Claim.DEFECTS,
            statement =
                    "Every seeded defect makes a check fail, and every family of checks catches a defect with finite values.")
    void everyDefectIsCaught() {
        if (!BuiltIn.isUnderTest()) {
            throw new NotApplicable("the defects are seeded in the built-in hho, and another method is under test");
        }
        DefectMatrix matrix = underTest.profile() == Profile.QUICK
                ? DefectMatrix.measureKnownCatches(underTest.seed())
                : DefectMatrix.measure(underTest.seed(), defect -> {});
        matrix.judge(evidence);
    }
}
