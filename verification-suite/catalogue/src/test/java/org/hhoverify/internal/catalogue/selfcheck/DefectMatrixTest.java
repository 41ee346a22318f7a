package org.hhoverify.internal.catalogue.selfcheck;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hhoverify.internal.catalogue.Catalogue;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.internal.check.Profile;
import org.hhoverify.internal.defect.Defect;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefectMatrixTest {
    @ParameterizedTest
    @CsvSource({"WRONG_NEUMANN_SIGN, true", "NAN_IN_ONE_CELL, false"})
    void aNanFailsACheckButDoesNotShowThatItSeesAnything(Defect defect, boolean counts) {
        MethodUnderTest underTest = new MethodUnderTest(
                defect.method(MethodOptions.DEFAULTS), Profile.QUICK, MethodUnderTest.DEFAULT_SEED, false);

        CheckResult result = Catalogue.CHECKS
                .results(underTest, "patch/affine/2d/cartesian/k1/linear"::equals)
                .get(0);

        assertEquals(Status.FAIL, result.status());
        assertEquals(counts, result.failsOnItsNumbers());
    }
}
