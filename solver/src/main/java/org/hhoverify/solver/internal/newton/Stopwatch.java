package org.hhoverify.solver.internal.newton;

import java.util.function.Supplier;

/** Adds up the wall time of some pieces of work. */
final class Stopwatch {
    private long nanoseconds;

    <T> T time(Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        nanoseconds += System.nanoTime() - start;
        return result;
    }

    double seconds() {
        return nanoseconds * 1e-9;
    }
}
