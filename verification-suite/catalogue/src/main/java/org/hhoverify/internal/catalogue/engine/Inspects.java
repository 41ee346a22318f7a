package org.hhoverify.internal.catalogue.engine;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.hhoverify.method.Capability;

/** The checks of this class look at a method's insides, and fill their evidence at once. */
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Inspects {
    /** What a solver must declare for them to concern it. */
    Capability value();
}
