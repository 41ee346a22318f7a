package org.hhoverify.solver.internal.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.hhoverify.solver.internal.parallel.Workers;

/** The elimination order and its fronts, with one root for each connected part of the mesh. */
final class FrontTree {
    private static final int SUBTREES_PER_THREAD = 4;
    /** Less work than this, in multiplications, is not worth waking a thread for. */
    private static final double SMALLEST_SHARED_WORK = 1e6;

    final int blockSize;
    /** In postorder. */
    final List<Front> fronts;

    final List<Front> roots;
    final int[] positionOf;
    final int[] nodeAt;

    FrontTree(int blockSize, List<Front> fronts, List<Front> roots, int[] positionOf) {
        this.blockSize = blockSize;
        this.fronts = fronts;
        this.roots = roots;
        this.positionOf = positionOf;
        nodeAt = new int[positionOf.length];
        for (int node = 0; node < nodeAt.length; node++) {
            nodeAt[positionOf[node]] = node;
        }
    }

    /** The multiplications of Cholesky's method. */
    double work() {
        double work = 0;
        for (Front root : roots) {
            work += root.subtreeWork;
        }
        return work * blockSize * blockSize * blockSize;
    }

    /** The entries in the pivot rows of all fronts. */
    long factorEntries() {
        long blocks = 0;
        for (Front front : fronts) {
            blocks += (long) front.pivots * front.size();
        }
        return blocks * blockSize * blockSize;
    }

    /** The unknowns of the largest front. */
    int largestFront() {
        int largest = 0;
        for (Front front : fronts) {
            largest = Math.max(largest, front.size());
        }
        return largest * blockSize;
    }

    /** Hands out whole subtrees to the threads, then the fronts above them one by one, children first. */
    void eliminate(Workers workers, Consumer<Front> subtree, BiConsumer<Front, Workers> single) {
        double share = Math.max(SMALLEST_SHARED_WORK, work() / SUBTREES_PER_THREAD / workers.threads());
        double limit = workers.threads() == 1 ? Double.POSITIVE_INFINITY : share / blockSize / blockSize / blockSize;
        List<Front> subtrees = new ArrayList<>();
        List<Front> above = new ArrayList<>();
        for (Front root : roots) {
            divide(root, limit, subtrees, above);
        }
        subtrees.sort((a, b) -> Double.compare(b.subtreeWork, a.subtreeWork));
        workers.forEach(subtrees.size(), i -> subtree.accept(subtrees.get(i)));
        for (Front front : above) {
            single.accept(front, workers);
        }
    }

    private static void divide(Front front, double limit, List<Front> subtrees, List<Front> above) {
        if (front.subtreeWork <= limit) {
            subtrees.add(front);
            return;
        }
        for (Front child : front.children) {
            divide(child, limit, subtrees, above);
        }
        above.add(front);
    }
}
