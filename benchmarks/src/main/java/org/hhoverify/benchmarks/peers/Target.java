package org.hhoverify.benchmarks.peers;

import java.util.List;

/**
 * The times faster than GetFEM that the solver aims at on 14,336 triangles: about 2, 1.5 and 1 times DiSk++'s speed.
 *
 * @param heapMegabytes DiSk++'s peak memory on that problem
 */
record Target(int degree, int core, int warm, int cold, int heapMegabytes) {
    /** The level of the triangular family that has those triangles. */
    static final int LEVEL = 5;

    static final List<Target> ALL =
            List.of(new Target(1, 19, 10, 6, 155), new Target(2, 31, 15, 10, 294), new Target(3, 46, 25, 16, 512));
}
