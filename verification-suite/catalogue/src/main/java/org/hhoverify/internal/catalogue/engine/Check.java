package org.hhoverify.internal.catalogue.engine;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.hhoverify.method.Capability;
import org.junit.jupiter.api.extension.ExtendWith;

/** Makes a Jupiter test or a jqwik property a check. Its body states problems and an expectation, unless its class {@link Inspects}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@ExtendWith(CheckExtension.class)
public @interface Check {
    /** The start of the id, from the family of checks on. The test's arguments complete it. */
    String id();

    Claim claim();

    /** What the check asserts, in a sentence. */
    String statement();

    /** What a solver must offer for the check to concern it. */
    Capability[] needs() default {};

    /** A tag beside those of the id. */
    String topic() default "";
}
