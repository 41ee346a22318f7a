package org.hhoverify.internal.catalogue.classic;

import org.hhoverify.internal.problem.ProblemDescription;

/**
 * A problem with one figure that is known from elsewhere.
 *
 * @param family of quadrangles; that of triangles has {@code -triangles} after it
 * @param level the finest that a method of order 2 needs
 * @param data the problem in words
 */
record Benchmark(
        String name,
        String family,
        int level,
        String data,
        ProblemDescription problem,
        QuantityOfInterest quantity,
        Reference reference) {

    /** @param precision one unit in the last digit that the source prints, or zero for a closed form */
    record Reference(double value, double precision, String source) {}
}
