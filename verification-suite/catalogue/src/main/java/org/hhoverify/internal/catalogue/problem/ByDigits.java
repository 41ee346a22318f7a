package org.hhoverify.internal.catalogue.problem;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hhoverify.internal.result.Tags;

/** A case, and whether it takes the problem whose errors stay above the last of a few printed digits. That one has its own id. */
public record ByDigits(Case setting, boolean few) {
    public static Stream<ByDigits> of(Stream<Case> cases, Predicate<Case> hasSuchAProblem) {
        return cases.map(c -> new ByDigits(c, Coverage.underTest().fewDigits() && hasSuchAProblem.test(c)));
    }

    @Override
    public String toString() {
        return setting + (few ? Tags.FEW_DIGITS : "");
    }
}
