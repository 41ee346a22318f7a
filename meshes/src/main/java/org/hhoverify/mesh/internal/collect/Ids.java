package org.hhoverify.mesh.internal.collect;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Operations on short arrays of vertex numbers. None changes its argument. */
public final class Ids {
    private Ids() {}

    public static int[] map(int[] ids, IntUnaryOperator function) {
        int[] mapped = new int[ids.length];
        for (int i = 0; i < ids.length; i++) {
            mapped[i] = function.applyAsInt(ids[i]);
        }
        return mapped;
    }

    /** The entries of {@code ids} at the given positions. */
    public static int[] pick(int[] ids, int[] positions) {
        return map(positions, i -> ids[i]);
    }

    public static int[] reversed(int[] ids) {
        int[] reversed = new int[ids.length];
        Arrays.setAll(reversed, i -> ids[ids.length - 1 - i]);
        return reversed;
    }

    /** The numbers that occur in any row, ascending. */
    public static int[] distinct(int[]... rows) {
        int length = 0;
        for (int[] row : rows) {
            length += row.length;
        }
        int[] all = new int[length];
        for (int[] row : rows) {
            length -= row.length;
            System.arraycopy(row, 0, all, length, row.length);
        }
        Arrays.sort(all);
        int count = 0;
        for (int id : all) {
            if (count == 0 || all[count - 1] != id) {
                all[count++] = id;
            }
        }
        return Arrays.copyOf(all, count);
    }

    /** A closed loop without the entries that repeat their successor. */
    public static int[] withoutRepeats(int[] loop) {
        int[] kept = new int[loop.length];
        int count = 0;
        for (int i = 0; i < loop.length; i++) {
            if (loop[i] != loop[(i + 1) % loop.length]) {
                kept[count++] = loop[i];
            }
        }
        return count == kept.length ? kept : Arrays.copyOf(kept, count);
    }

    /** The pairs of successive entries of a closed loop. */
    public static int[][] edges(int[] loop) {
        int[][] edges = new int[loop.length][];
        Arrays.setAll(edges, i -> new int[] {loop[i], loop[(i + 1) % loop.length]});
        return edges;
    }

    /** The first position of an id, or -1. */
    public static int indexOf(int[] ids, int id) {
        for (int i = 0; i < ids.length; i++) {
            if (ids[i] == id) {
                return i;
            }
        }
        return -1;
    }
}
