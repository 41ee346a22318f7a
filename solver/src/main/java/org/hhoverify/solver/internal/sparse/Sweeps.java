package org.hhoverify.solver.internal.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Orders of the elements, each of which sweeps the mesh in some direction, so that its first half is a candidate for a
 * bisection. Some follow the coordinates. Others follow distances in the mesh's graph, which distortion does not change.
 */
final class Sweeps {
    private static final int DIGIT_BITS = 10;
    private static final int DIGITS = 3;

    /** In every order, connected component c takes the places from componentStart[c] to componentStart[c + 1]. */
    final int[] componentStart;

    final int[][] orders;
    private final Incidence incidence;
    private final int count;
    private final int[] component;
    private final int[] queue;

    Sweeps(BlockPattern pattern) {
        incidence = pattern.incidence;
        count = incidence.nodesOf.length;
        component = new int[count];
        queue = new int[count];
        componentStart = findComponents();
        int dimension = pattern.nodeCount == 0 ? 0 : Math.min(3, pattern.coordinates[0].length);
        double[][] axes = new double[dimension][];
        List<double[]> keys = new ArrayList<>();
        for (int a = 0; a < dimension; a++) {
            axes[a] = centres(pattern.coordinates, a);
            keys.add(axes[a]);
            for (int b = 0; b < a; b++) {
                keys.add(plus(axes[a], 1, axes[b]));
                keys.add(plus(axes[a], -1, axes[b]));
            }
        }
        addGraphAxes(axes, keys);
        orders = new int[keys.size()][];
        for (int i = 0; i < orders.length; i++) {
            orders[i] = sortedBy(keys.get(i));
        }
    }

    private int[] findComponents() {
        int[] start = new int[count + 1];
        int components = 0;
        double[] distance = new double[count];
        for (int element = 0; element < count; element++) {
            if (distance[element] == 0) {
                int reached = spread(element, distance);
                for (int i = 0; i < reached; i++) {
                    component[queue[i]] = components;
                }
                start[components + 1] = start[components] + reached;
                components++;
            }
        }
        return Arrays.copyOf(start, components + 1);
    }

    /** Sums the distances to the corners with signs; on any distortion of a grid this gives the grid's own indices. */
    private void addGraphAxes(double[][] axes, List<double[]> keys) {
        double[][] graphAxes = new double[axes.length][count];
        for (int corner = 0; corner < 1 << axes.length; corner++) {
            double[] height = new double[count];
            for (int a = 0; a < axes.length; a++) {
                height = plus(height, sign(corner, a), axes[a]);
            }
            double[] distance = distanceFromHighest(height);
            for (int a = 0; a < axes.length; a++) {
                graphAxes[a] = plus(graphAxes[a], sign(corner, a), distance);
            }
            if (corner == 0) {
                // The one sweep that needs no meaning in the coordinates.
                keys.add(distanceFromHighest(distance));
            }
        }
        keys.addAll(Arrays.asList(graphAxes));
    }

    private static int sign(int corner, int axis) {
        return 1 - 2 * ((corner >> axis) & 1);
    }

    private double[] distanceFromHighest(double[] height) {
        int[] highest = new int[componentStart.length - 1];
        Arrays.fill(highest, -1);
        for (int element = 0; element < count; element++) {
            int best = highest[component[element]];
            if (best < 0 || height[element] > height[best]) {
                highest[component[element]] = element;
            }
        }
        double[] distance = new double[count];
        for (int source : highest) {
            spread(source, distance);
        }
        return distance;
    }

    /** Breadth-first search, with distances from 1. Returns the number of elements that it leaves in the queue. */
    private int spread(int source, double[] distance) {
        distance[source] = 1;
        queue[0] = source;
        int end = 1;
        for (int next = 0; next < end; next++) {
            end = visitNeighbours(queue[next], distance, end);
        }
        return end;
    }

    private int visitNeighbours(int element, double[] distance, int end) {
        for (int node : incidence.nodesOf[element]) {
            for (int other : incidence.elementsOf[node]) {
                if (distance[other] == 0) {
                    distance[other] = distance[element] + 1;
                    queue[end++] = other;
                }
            }
        }
        return end;
    }

    private double[] centres(double[][] coordinates, int axis) {
        double[] centres = new double[count];
        for (int element = 0; element < count; element++) {
            int[] nodes = incidence.nodesOf[element];
            for (int node : nodes) {
                centres[element] += coordinates[node][axis] / nodes.length;
            }
        }
        return centres;
    }

    private static double[] plus(double[] x, int sign, double[] y) {
        double[] sum = new double[x.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = x[i] + sign * y[i];
        }
        return sum;
    }

    /** A radix sort by component, then by key. */
    private int[] sortedBy(double[] key) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double value : key) {
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        int[] order = new int[count];
        int[] level = new int[count];
        for (int element = 0; element < count; element++) {
            order[element] = element;
            level[element] = (int) ((key[element] - low) / (high - low) * ((1 << (DIGITS * DIGIT_BITS)) - 1));
        }
        for (int digit = 0; digit < DIGITS; digit++) {
            order = sortedByDigit(order, level, digit * DIGIT_BITS, (1 << DIGIT_BITS) - 1);
        }
        int components = componentStart.length - 1;
        return components <= 1 ? order : sortedByDigit(order, component, 0, 2 * Integer.highestOneBit(components) - 1);
    }

    private static int[] sortedByDigit(int[] order, int[] level, int shift, int mask) {
        int[] start = new int[mask + 2];
        for (int value : level) {
            start[((value >> shift) & mask) + 1]++;
        }
        for (int digit = 0; digit < mask; digit++) {
            start[digit + 1] += start[digit];
        }
        int[] sorted = new int[order.length];
        for (int element : order) {
            sorted[start[(level[element] >> shift) & mask]++] = element;
        }
        return sorted;
    }
}
