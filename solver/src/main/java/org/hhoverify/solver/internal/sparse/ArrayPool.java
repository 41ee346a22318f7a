package org.hhoverify.solver.internal.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Work arrays for one thread. Fronts add up to many times the factors, so fresh ones would keep the collector busy. */
final class ArrayPool {
    /** In ascending order of length. */
    private final List<double[]> free = new ArrayList<>();

    /** An array that starts with {@code length} zeros. */
    double[] take(int length) {
        for (int i = 0; i < free.size(); i++) {
            if (free.get(i).length >= length) {
                Arrays.fill(free.get(i), 0, length, 0);
                return free.remove(i);
            }
        }
        if (!free.isEmpty()) {
            // The new array takes the place of one that was too short.
            free.remove(free.size() - 1);
        }
        return new double[length];
    }

    void giveBack(double[] array) {
        int place = 0;
        while (place < free.size() && free.get(place).length < array.length) {
            place++;
        }
        free.add(place, array);
    }
}
