package org.hhoverify.mesh.internal.family;

import java.util.Arrays;
import java.util.function.Function;
import org.hhoverify.mesh.internal.collect.FaceIndex;

/** Numbers the points of an integer lattice as they are first used. */
final class Lattice {
    private final FaceIndex points = new FaceIndex();

    int id(int... point) {
        return points.add(key(point));
    }

    boolean has(int... point) {
        return points.find(key(point)) >= 0;
    }

    /** The place of each numbered point. */
    double[][] place(Function<int[], double[]> map) {
        double[][] vertices = new double[points.size()][];
        Arrays.setAll(vertices, v -> {
            int[] point = points.rows().get(v);
            Arrays.setAll(point, axis -> point[axis] / 3);
            return map.apply(point);
        });
        return vertices;
    }

    /** The points, with {@code steps} lattice steps to the unit length. */
    double[][] scaled(double steps) {
        return place(point -> Arrays.stream(point).mapToDouble(i -> i / steps).toArray());
    }

    /** The index ignores order, so each coordinate carries its axis. */
    private static int[] key(int[] point) {
        int[] key = new int[point.length];
        Arrays.setAll(key, axis -> 3 * point[axis] + axis);
        return key;
    }
}
