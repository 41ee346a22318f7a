package org.hhoverify.solver.internal.newton;

import java.util.Arrays;

/** Values of all unknowns: those inside each element, and the shared ones. */
@SuppressWarnings("ArrayRecordComponent") // too large to copy, and never changed
public record State(double[][] interior, double[] shared) {
    /** One element's unknowns. */
    public double[] local(Nodes nodes, int element) {
        int size = interior[element].length;
        double[] local = Arrays.copyOf(interior[element], size + nodes.of(element).length * nodes.blockSize());
        nodes.gather(element, shared, local, size);
        return local;
    }

    /** This state plus a multiple of another. */
    public State plus(double factor, State other) {
        double[][] inside = new double[interior.length][];
        Arrays.setAll(inside, element -> plus(interior[element], factor, other.interior[element]));
        return new State(inside, plus(shared, factor, other.shared));
    }

    private static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            sum[i] = a[i] + factor * b[i];
        }
        return sum;
    }
}
