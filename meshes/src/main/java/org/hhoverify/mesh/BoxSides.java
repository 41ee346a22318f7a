package org.hhoverify.mesh;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.hhoverify.mesh.internal.geometry.Points;

/** The regions that every mesh has: the sides of its bounding box, and its whole boundary. */
final class BoxSides {
    private static final String[][] NAMES = {{"left", "right"}, {"bottom", "top"}, {"back", "front"}};
    /** Relative to the box's width: coordinates that were saved in single precision still lie on their side. */
    private static final double ON_SIDE = 1e-6;
    /** A face on a side looks out of the box. This tells it from a tiny face at a corner. */
    private static final double LEAST_COSINE = 0.999;

    private BoxSides() {}

    /** Adds each region whose name is still free. */
    static void addTo(Map<String, int[]> regions, Points points, Topology topology, Geometry geometry) {
        int[] boundary = topology.boundary();
        int d = points.dimension();
        for (int axis = 0; axis < d; axis++) {
            int a = axis;
            double[][] ranges = Arrays.stream(boundary)
                    .mapToObj(f -> range(points.get(topology.face(f)), a))
                    .toArray(double[][]::new);
            double[] box = {range(ranges, 0)[0], range(ranges, 1)[1]};
            double tolerance = ON_SIDE * (box[1] - box[0]) + points.rounding();
            for (int end = 0; end < 2; end++) {
                int e = end;
                int[] side = IntStream.range(0, boundary.length)
                        .filter(i -> Math.abs(ranges[i][1 - e] - box[e]) <= tolerance)
                        .map(i -> boundary[i])
                        .filter(f -> (2 * e - 1) * geometry.faceNormals[d * f + a] > LEAST_COSINE)
                        .toArray();
                regions.putIfAbsent(NAMES[axis][end], side);
            }
        }
        regions.putIfAbsent("boundary", boundary);
    }

    private static double[] range(double[][] points, int axis) {
        double[] range = {points[0][axis], points[0][axis]};
        for (double[] point : points) {
            range[0] = Math.min(range[0], point[axis]);
            range[1] = Math.max(range[1], point[axis]);
        }
        return range;
    }
}
