package org.hhoverify.solver.internal.newton;

import org.hhoverify.solver.problem.ProblemException;

/** Refuses a job that cannot fit in the heap, before it starts. */
final class HeapBudget {
    /** A collector needs room to work: with less, a job crawls and then fails. */
    private static final double HEADROOM = 1.25;

    private static final long MEGABYTE = 1 << 20;

    private HeapBudget() {}

    static void require(long bytes) {
        long needed = (long) (HEADROOM * bytes) / MEGABYTE + 1;
        long available = Runtime.getRuntime().maxMemory() / MEGABYTE;
        if (needed > available) {
            throw new ProblemException("this solve needs a heap of about " + needed + " MB, and has " + available
                    + " MB; raise it (-Xmx" + (needed + needed / 4) + "m, in HHO_JAVA_OPTS for the hho command), "
                    + "or take a coarser mesh or a lower degree");
        }
    }
}
