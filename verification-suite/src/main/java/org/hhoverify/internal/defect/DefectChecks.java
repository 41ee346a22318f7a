package org.hhoverify.internal.defect;

import org.hhoverify.internal.check.Check;
import org.hhoverify.internal.check.Checks;
import org.hhoverify.internal.check.Claim;
import org.hhoverify.internal.check.NotApplicable;
import org.junit.jupiter.api.Test;

/** The catalogue's check of itself. */
public final class DefectChecks extends Checks {
    @Test
    @Check(
            id = "defects/matrix",
            claim = Claim.DEFECTS,
            statement = "Every seeded defect makes a check fail, and every family of checks catches a defect.")
    void everyDefectIsCaught() {
        if (subject.papers() instanceof Defective) {
            throw new NotApplicable("the method under test is itself a seeded defect");
        }
        DefectMatrix.measure(subject.seed(), defect -> {}).judge(evidence);
    }
}
