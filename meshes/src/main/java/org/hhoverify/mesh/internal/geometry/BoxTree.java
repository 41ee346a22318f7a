package org.hhoverify.mesh.internal.geometry;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/** Finds the boxes that meet a given one. A box is its lowest and highest coordinate on each axis in turn. */
public final class BoxTree {
    private static final int LEAF_SIZE = 8;

    private final int width;
    private final double[] boxes;
    private final int[] order;
    /** The bounds of each node. Node n has the children 2n and 2n + 1, which halve its stretch of the order. */
    private final double[] nodes;

    public BoxTree(int dimension, int count, IntFunction<double[]> box) {
        width = 2 * dimension;
        boxes = new double[width * count];
        order = new int[count];
        for (int i = 0; i < count; i++) {
            System.arraycopy(box.apply(i), 0, boxes, width * i, width);
            order[i] = i;
        }
        nodes = new double[width * 4 * Integer.highestOneBit(count / LEAF_SIZE + 1)];
        build(1, 0, count);
    }

    /** The box of some points, with a margin on every side. */
    public static double[] around(double margin, double[]... points) {
        double[] box = new double[2 * points[0].length];
        for (int axis = 0; axis < points[0].length; axis++) {
            double low = points[0][axis];
            double high = low;
            for (double[] point : points) {
                low = Math.min(low, point[axis]);
                high = Math.max(high, point[axis]);
            }
            box[2 * axis] = low - margin;
            box[2 * axis + 1] = high + margin;
        }
        return box;
    }

    public void forEachMeeting(double[] box, IntConsumer action) {
        visit(1, 0, order.length, box, action);
    }

    private void visit(int node, int from, int to, double[] box, IntConsumer action) {
        if (!meets(nodes, node, box)) {
            return;
        }
        if (to - from > LEAF_SIZE) {
            visit(2 * node, from, (from + to) >>> 1, box, action);
            visit(2 * node + 1, (from + to) >>> 1, to, box, action);
            return;
        }
        for (int i = from; i < to; i++) {
            if (meets(boxes, order[i], box)) {
                action.accept(order[i]);
            }
        }
    }

    private boolean meets(double[] stored, int index, double[] box) {
        for (int i = 0; i < width; i += 2) {
            if (stored[width * index + i] > box[i + 1] || stored[width * index + i + 1] < box[i]) {
                return false;
            }
        }
        return true;
    }

    private void build(int node, int from, int to) {
        double[] spreads = new double[width / 2];
        Arrays.setAll(spreads, axis -> bound(node, from, to, 2 * axis));
        if (to - from > LEAF_SIZE) {
            int widest = 0;
            for (int axis = 1; axis < spreads.length; axis++) {
                widest = spreads[axis] > spreads[widest] ? axis : widest;
            }
            int middle = (from + to) >>> 1;
            select(from, to - 1, middle, 2 * widest);
            build(2 * node, from, middle);
            build(2 * node + 1, middle, to);
        }
    }

    /** Sets a node's bounds on one axis, and returns how far its boxes' low ends are spread. */
    private double bound(int node, int from, int to, int slot) {
        double low = Double.POSITIVE_INFINITY;
        double highestLow = Double.NEGATIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = from; i < to; i++) {
            low = Math.min(low, key(i, slot));
            highestLow = Math.max(highestLow, key(i, slot));
            high = Math.max(high, key(i, slot + 1));
        }
        nodes[width * node + slot] = low;
        nodes[width * node + slot + 1] = high;
        return highestLow - low;
    }

    /** Hoare's selection: afterwards no key before the rank is larger than one after it. */
    private void select(int first, int last, int rank, int slot) {
        int low = first;
        int high = last;
        long scramble = rank;
        while (low < high) {
            // Grids come in orders that defeat a fixed choice of pivot.
            scramble = scramble * 6364136223846793005L + 1442695040888963407L;
            double pivot = key(low + (int) ((scramble >>> 33) % (high - low + 1)), slot);
            int i = low;
            int j = high;
            while (i <= j) {
                while (key(i, slot) < pivot) {
                    i++;
                }
                while (key(j, slot) > pivot) {
                    j--;
                }
                if (i <= j) {
                    int swapped = order[i];
                    order[i++] = order[j];
                    order[j--] = swapped;
                }
            }
            low = j < rank ? i : low;
            high = rank < i ? j : high;
        }
    }

    private double key(int position, int slot) {
        return boxes[width * order[position] + slot];
    }
}
