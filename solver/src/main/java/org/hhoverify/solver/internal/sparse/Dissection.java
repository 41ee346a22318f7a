package org.hhoverify.solver.internal.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Nested dissection: the elements are halved again and again, and the nodes that two halves share go last. */
final class Dissection {
    /** A part with no more unknowns than this is one dense front: splitting it costs more than it saves. */
    private static final int LEAF_UNKNOWNS = 20;

    private final Incidence incidence;
    private final int blockSize;
    private final Bisector bisector;
    private final int[] elements;
    /** The depth of the front that eliminates a node, from 1; 0 until that is known. */
    private final int[] depthOf;

    private final int[] position;
    private final int[] listedBy;
    private final int[] boundary;
    private final List<Front> fronts = new ArrayList<>();
    private int numbered;

    private Dissection(BlockPattern pattern, int[][] orders) {
        incidence = pattern.incidence;
        blockSize = pattern.blockSize;
        bisector = new Bisector(incidence, orders);
        elements = orders[0];
        depthOf = new int[pattern.nodeCount];
        position = new int[pattern.nodeCount];
        listedBy = new int[pattern.nodeCount];
        boundary = new int[pattern.nodeCount];
        Arrays.fill(listedBy, -1);
    }

    static FrontTree of(BlockPattern pattern) {
        Sweeps sweeps = new Sweeps(pattern);
        return new Dissection(pattern, sweeps.orders).dissectAll(sweeps.componentStart);
    }

    private FrontTree dissectAll(int[] componentStart) {
        List<Front> roots = new ArrayList<>();
        for (int c = 0; c + 1 < componentStart.length; c++) {
            roots.add(dissect(componentStart[c], componentStart[c + 1], 1));
        }
        for (Front front : fronts) {
            for (int i = 0; i < front.boundary.length; i++) {
                front.boundary[i] = position[front.boundary[i]];
            }
            Arrays.sort(front.boundary);
        }
        for (int node = 0; node < position.length; node++) {
            if (incidence.elementsOf[node].length == 0) {
                position[node] = numbered;
                fronts.add(new Front(fronts.size(), new Front[0], numbered++, 1, new int[0]));
                roots.add(fronts.get(fronts.size() - 1));
            }
        }
        return new FrontTree(blockSize, fronts, roots, position);
    }

    private Front dissect(int from, int to, int depth) {
        if (to - from == 1 || hasFewUnknowns(from, to)) {
            return front(from, to, depth, new Front[0]);
        }
        int middle = bisector.split(from, to);
        for (int i = from; i < middle; i++) {
            for (int node : bisector.freeNodes(elements[i])) {
                separateIfShared(node, depth);
            }
        }
        return front(from, to, depth, new Front[] {dissect(from, middle, depth + 1), dissect(middle, to, depth + 1)});
    }

    private boolean hasFewUnknowns(int from, int to) {
        int unknowns = 0;
        for (int i = from; i < to && unknowns <= LEAF_UNKNOWNS; i++) {
            for (int node : bisector.freeNodes(elements[i])) {
                unknowns += incidence.elementsOf[node][0] == elements[i] ? blockSize : 0;
            }
        }
        return unknowns <= LEAF_UNKNOWNS;
    }

    private void separateIfShared(int node, int depth) {
        boolean shared = false;
        for (int element : incidence.elementsOf[node]) {
            shared |= !bisector.isFirst(element);
        }
        if (shared) {
            depthOf[node] = depth;
            for (int element : incidence.elementsOf[node]) {
                bisector.remove(element, node);
            }
        }
    }

    /** Numbers the pivots in the order of the parts below, so that each part meets them in long runs. */
    private Front front(int from, int to, int depth, Front[] children) {
        int index = fronts.size();
        int firstPivot = numbered;
        int boundarySize = 0;
        for (int i = from; i < to; i++) {
            for (int node : incidence.nodesOf[elements[i]]) {
                if (depthOf[node] <= depth && listedBy[node] != index) {
                    listedBy[node] = index;
                    if (depthOf[node] == 0 || depthOf[node] == depth) {
                        depthOf[node] = depth;
                        position[node] = numbered++;
                    } else {
                        boundary[boundarySize++] = node;
                    }
                }
            }
        }
        fronts.add(
                new Front(index, children, firstPivot, numbered - firstPivot, Arrays.copyOf(boundary, boundarySize)));
        return fronts.get(index);
    }
}
