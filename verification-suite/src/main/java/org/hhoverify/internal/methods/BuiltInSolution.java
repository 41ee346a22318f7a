package org.hhoverify.internal.methods;

import java.util.OptionalDouble;
import org.hhoverify.method.Solution;

/** A solution from the library's own Newton solver. It tells its cost, and can be read from many threads. */
public interface BuiltInSolution extends Solution {
    Effort effort();

    /** The total stored energy; empty if a law has none. */
    OptionalDouble energy();
}
