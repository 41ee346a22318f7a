package org.hhoverify.solver.internal.sparse;

import java.util.Arrays;

/** Zeroed room for the pivot rows of every front. It is cut from a few large arrays, which the collector seldom copies. */
final class PanelStore {
    /** 256 MB: small enough to find room in any generation of a heap that is nearly full. */
    private static final int SLAB_ENTRIES = 1 << 25;

    /** By the index of the front. */
    final double[][] array;

    final int[] start;

    PanelStore(FrontTree tree) {
        array = new double[tree.fronts.size()][];
        start = new int[array.length];
        int first = 0;
        long used = 0;
        for (Front front : tree.fronts) {
            start[front.index] = (int) used;
            used += (long) front.pivots * front.size() * tree.blockSize * tree.blockSize;
            if (used >= SLAB_ENTRIES || front.index == array.length - 1) {
                Arrays.fill(array, first, front.index + 1, new double[BlockPattern.arrayLength(used)]);
                first = front.index + 1;
                used = 0;
            }
        }
    }
}
