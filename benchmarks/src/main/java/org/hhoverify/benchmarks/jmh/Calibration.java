package org.hhoverify.benchmarks.jmh;

import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The machine's speed at work like a cell's: a small dense product into a new array. It uses none of the solver's code.
 * Changing it voids every stored run, so it needs a new {@link Results#VERSION}.
 */
@State(Scope.Benchmark)
public class Calibration {
    private static final int SIZE = 32;

    private final double[] a = new SplittableRandom(1).doubles(SIZE * SIZE).toArray();
    private final double[] b = new SplittableRandom(2).doubles(SIZE * SIZE).toArray();

    @Benchmark
    public double[] product() {
        double[] c = new double[SIZE * SIZE];
        for (int i = 0; i < SIZE; i++) {
            for (int k = 0; k < SIZE; k++) {
                for (int j = 0; j < SIZE; j++) {
                    c[i * SIZE + j] += a[i * SIZE + k] * b[k * SIZE + j];
                }
            }
        }
        return c;
    }
}
