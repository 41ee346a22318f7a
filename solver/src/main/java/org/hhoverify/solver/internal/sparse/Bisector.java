package org.hhoverify.solver.internal.sparse;

/** Splits a set of elements into two parts of similar size that share few nodes. */
final class Bisector {
    /** The least share of the elements in either part. */
    private static final double SMALLEST_SHARE = 0.35;
    /** On fewer elements, a minimum cut costs more time than it saves. */
    private static final int SMALLEST_FOR_FLOW = 100;

    private final int[][] orders;
    /** For each element, its nodes that are in no separator yet. */
    private final int[][] freeNodes;

    private final int[] degree;
    private final int[] seen;
    private final boolean[] first;
    private final int[] second;
    private final MinimumCut minimumCut;
    private double bestCost;
    private int bestOrder;
    private int bestMiddle;

    Bisector(Incidence incidence, int[][] orders) {
        this.orders = orders;
        freeNodes = incidence.nodesOf.clone();
        degree = new int[incidence.elementsOf.length];
        for (int node = 0; node < degree.length; node++) {
            degree[node] = incidence.elementsOf[node].length;
        }
        seen = new int[degree.length];
        first = new boolean[freeNodes.length];
        second = new int[freeNodes.length];
        minimumCut = new MinimumCut(freeNodes, incidence.elementsOf);
    }

    int[] freeNodes(int element) {
        return freeNodes[element];
    }

    /** Whether the last split put the element in its first part. */
    boolean isFirst(int element) {
        return first[element];
    }

    /** Takes a node that has joined a separator out of an element. */
    void remove(int element, int node) {
        int[] rest = new int[freeNodes[element].length - 1];
        int count = 0;
        for (int other : freeNodes[element]) {
            if (other != node) {
                rest[count++] = other;
            }
        }
        freeNodes[element] = rest;
    }

    /** Splits the places [from, to) of all orders alike, and returns where the second part starts. */
    int split(int from, int to) {
        int margin = Math.max(1, (int) (SMALLEST_SHARE * (to - from)));
        bestCost = Double.POSITIVE_INFINITY;
        for (int i = 0; i < orders.length; i++) {
            sweep(i, from, to, margin);
        }
        int[] order = orders[bestOrder];
        if (to - from < SMALLEST_FOR_FLOW || !flowImproves(order, from, to, margin)) {
            for (int i = from; i < to; i++) {
                first[order[i]] = i < bestMiddle;
            }
        }
        int middle = from;
        for (int[] each : orders) {
            middle = partition(each, from, to);
        }
        return middle;
    }

    /** Tries every cut along one order. A node is in the cut from its first element until its last. */
    private void sweep(int index, int from, int to, int margin) {
        int[] order = orders[index];
        int cut = 0;
        for (int middle = from + 1; middle <= to; middle++) {
            for (int node : freeNodes[order[middle - 1]]) {
                int before = seen[node];
                int after = before + 1 == degree[node] ? 0 : before + 1;
                seen[node] = after;
                cut += (-after >>> 31) - (-before >>> 31);
            }
            if (middle >= from + margin && middle <= to - margin && cost(cut, middle - from, to - middle) < bestCost) {
                bestCost = cost(cut, middle - from, to - middle);
                bestOrder = index;
                bestMiddle = middle;
            }
        }
    }

    private boolean flowImproves(int[] order, int from, int to, int margin) {
        int cut = minimumCut.split(order, from, from + margin, to - margin, to, first);
        int size = 0;
        for (int i = from; i < to; i++) {
            size += first[order[i]] ? 1 : 0;
        }
        return cost(cut, size, to - from - size) < bestCost;
    }

    /** The ratio cut; the half makes empty cuts compete on balance. */
    private static double cost(int cut, int firstSize, int secondSize) {
        return (cut + 0.5) / ((double) firstSize * secondSize);
    }

    private int partition(int[] order, int from, int to) {
        int middle = from;
        int moved = 0;
        for (int i = from; i < to; i++) {
            int element = order[i];
            int isFirst = first[element] ? 1 : 0;
            order[middle] = element;
            second[moved] = element;
            middle += isFirst;
            moved += 1 - isFirst;
        }
        System.arraycopy(second, 0, order, middle, moved);
        return middle;
    }
}
