package org.hhoverify.solver.internal.sparse;

/**
 * Finds the fewest nodes that separate the first elements of a sweep from the last ones, as a maximum flow in which each
 * node carries one path (Menger's theorem). Among the minimum cuts it takes a well-balanced one.
 */
final class MinimumCut {
    private static final int NONE = -1;
    private static final int SOURCE = Integer.MAX_VALUE;
    private static final int SINK_SIDE = Integer.MAX_VALUE - 1;

    private final int[][] nodesOf;
    private final int[][] elementsOf;
    /** The elements that a node's path comes from and goes to; equal if it carries none. */
    private final int[] pathFrom;

    private final int[] pathTo;
    /** An element is visited if its mark is at least the number of the current search. */
    private final int[] mark;

    private final boolean[] sink;
    private final int[] queue;
    private final int[] parent;
    private final int[] parentNode;
    private final int[] root;
    private final int[] pathEnd;
    private int search;
    private int queued;

    /** {@code nodesOf} is read anew by each call, and holds only nodes whose elements are all in one range. */
    MinimumCut(int[][] nodesOf, int[][] elementsOf) {
        this.nodesOf = nodesOf;
        this.elementsOf = elementsOf;
        pathFrom = new int[elementsOf.length];
        pathTo = new int[elementsOf.length];
        mark = new int[nodesOf.length];
        sink = new boolean[nodesOf.length];
        queue = new int[nodesOf.length];
        parent = new int[nodesOf.length];
        parentNode = new int[nodesOf.length];
        root = new int[nodesOf.length];
        pathEnd = new int[nodesOf.length];
    }

    /**
     * Splits order[from, to), with the elements before {@code sourceEnd} on the first side and those from {@code
     * sinkStart} on the second. Sets {@code first} for each, and returns the number of nodes in the cut.
     */
    int split(int[] order, int from, int sourceEnd, int sinkStart, int to, boolean[] first) {
        for (int i = from; i < to; i++) {
            reset(order[i], i < sourceEnd, i >= sinkStart);
        }
        int roots = 0;
        for (int i = from; i < sourceEnd; i++) {
            if (touchesOtherThanSources(order[i])) {
                queue[roots++] = order[i];
            }
        }
        int cut = 0;
        for (int added = addPaths(roots); added > 0; added = addPaths(roots)) {
            cut += added;
        }
        // What the last search reached must be on the first side, and what reaches a sink must be on the second.
        int size = sourceEnd - from + queued - roots;
        for (int i = sinkStart; i < to; i++) {
            claim(order[i], SINK_SIDE, pathTo, pathFrom);
        }
        for (int i = sourceEnd; i < sinkStart && 2 * size < to - from; i++) {
            size += claim(order[i], SOURCE, pathFrom, pathTo);
        }
        for (int i = from; i < to; i++) {
            first[order[i]] = mark[order[i]] == SOURCE || mark[order[i]] == search;
        }
        return cut;
    }

    private void reset(int element, boolean isSource, boolean isSink) {
        mark[element] = isSource ? SOURCE : 0;
        sink[element] = isSink;
        root[element] = element;
        for (int node : nodesOf[element]) {
            pathFrom[node] = NONE;
            pathTo[node] = NONE;
        }
    }

    private boolean touchesOtherThanSources(int element) {
        for (int node : nodesOf[element]) {
            for (int other : elementsOf[node]) {
                if (mark[other] != SOURCE) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Grows disjoint search trees from the sources at the head of the queue. Each that meets a sink adds a path. */
    private int addPaths(int roots) {
        search++;
        queued = roots;
        for (int i = 0; i < roots; i++) {
            pathEnd[queue[i]] = NONE;
        }
        for (int next = 0; next < queued; next++) {
            int element = queue[next];
            if (pathEnd[root[element]] == NONE) {
                if (sink[element]) {
                    pathEnd[root[element]] = element;
                } else {
                    visitNeighbours(element, search, pathFrom, pathTo);
                }
            }
        }
        int added = 0;
        for (int i = 0; i < roots; i++) {
            if (pathEnd[queue[i]] != NONE) {
                addPath(pathEnd[queue[i]]);
                added++;
            }
        }
        return added;
    }

    private void addPath(int end) {
        for (int element = end; mark[element] != SOURCE; element = parent[element]) {
            int node = parentNode[element];
            if (pathFrom[node] == pathTo[node]) {
                pathFrom[node] = parent[element];
                pathTo[node] = element;
            } else if (pathTo[node] == parent[element]) {
                pathTo[node] = element;
            } else {
                pathFrom[node] = parent[element];
            }
        }
    }

    /** Marks all unvisited elements that {@code start} reaches, and counts them. */
    private int claim(int start, int side, int[] tail, int[] head) {
        if (mark[start] >= search) {
            return 0;
        }
        mark[start] = side;
        queue[0] = start;
        queued = 1;
        for (int next = 0; next < queued; next++) {
            visitNeighbours(queue[next], side, tail, head);
        }
        return queued;
    }

    /** A node that carries a path is crossed only by undoing one end of that path. */
    private void visitNeighbours(int element, int newMark, int[] tail, int[] head) {
        for (int node : nodesOf[element]) {
            boolean open = tail[node] == head[node] || head[node] == element;
            for (int other : elementsOf[node]) {
                if (mark[other] < search && (open || other == tail[node])) {
                    mark[other] = newMark;
                    parent[other] = element;
                    parentNode[other] = node;
                    root[other] = root[element];
                    queue[queued++] = other;
                }
            }
        }
    }
}
