package org.hhoverify.internal.catalogue.contract;

import java.util.Optional;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.problem.Coverage;
import org.hhoverify.internal.methods.Hho;

/** These checks call the solver itself, so a run on another method must not count them as its passes. */
public final class BuiltIn {
    private BuiltIn() {}

    public static boolean isUnderTest() {
        return Coverage.underTest().solver().insides().equals(Optional.of(Hho.WITH_DEFAULTS));
    }

    static <T> Stream<T> only(Stream<T> cases) {
        return isUnderTest() ? cases : Stream.empty();
    }
}
