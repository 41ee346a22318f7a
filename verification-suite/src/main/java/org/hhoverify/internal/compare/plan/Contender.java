package org.hhoverify.internal.compare.plan;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.hhoverify.internal.methods.MethodOptions;
import org.hhoverify.internal.run.Methods;
import org.hhoverify.method.Method;

/**
 * A method at one degree.
 *
 * @param number the same for a method in every case; it picks the colour
 */
public record Contender(String method, int degree, int number) {
    public boolean isBuiltIn() {
        return Methods.builtIn().contains(method);
    }

    /** On one thread, if it is built in. */
    public Method create(OptionalDouble gamma) {
        return Methods.named(
                method, new MethodOptions(isBuiltIn() ? gamma : OptionalDouble.empty(), OptionalInt.empty(), 1));
    }

    public String label() {
        return method + (method.equals("lagrange") ? " P" : " k=") + degree;
    }
}
