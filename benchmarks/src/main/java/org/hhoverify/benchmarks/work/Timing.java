package org.hhoverify.benchmarks.work;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Wall-clock times of work that is long enough to need no JMH. */
public final class Timing {
    @SuppressWarnings("UnusedVariable") // written so that the JIT compiler must compute the result
    private static volatile @Nullable Object sink;

    private Timing() {}

    /** Starts from a collected heap, so that the work pays for its own garbage alone. */
    public static double seconds(Supplier<?> work) {
        System.gc();
        long start = System.nanoTime();
        sink = work.get();
        double seconds = (System.nanoTime() - start) * 1e-9;
        sink = null;
        return seconds;
    }

    /**
     * For each measurement, the median of {@code repeats} values, after as many that warm the JVM up. They take turns,
     * so that a change in the machine's speed falls on all alike.
     */
    public static double[] warmMedians(int repeats, DoubleSupplier... measurements) {
        double[][] values = new double[measurements.length][repeats];
        for (int round = 0; round < 2 * repeats; round++) {
            for (int i = 0; i < measurements.length; i++) {
                values[i][round % repeats] = measurements[i].getAsDouble();
            }
        }
        return Arrays.stream(values).mapToDouble(Timing::median).toArray();
    }

    public static double median(double... values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
