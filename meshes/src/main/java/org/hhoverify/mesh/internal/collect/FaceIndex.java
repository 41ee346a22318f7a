package org.hhoverify.mesh.internal.collect;

import java.util.Arrays;

/** Numbers lists of vertices in order of arrival. Two lists are the same if they hold the same vertices. */
public final class FaceIndex {
    private final Rows rows = new Rows();
    private final IntList hashes = new IntList();
    /** Open addressing; a slot holds a row number plus one, or zero. */
    private int[] slots = new int[16];

    /** The number of a list, which is {@code size()} before the call if the list is new. */
    public int add(int[] vertices) {
        int hash = hash(vertices);
        int slot = slot(vertices, hash);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        rows.add(vertices);
        hashes.add(hash);
        slots[slot] = size();
        if (2 * size() > slots.length) {
            grow();
        }
        return size() - 1;
    }

    /** The number of a list, or -1. */
    public int find(int[] vertices) {
        return slots[slot(vertices, hash(vertices))] - 1;
    }

    /** Each list as it was first added. */
    public Rows rows() {
        return rows;
    }

    public int size() {
        return rows.size();
    }

    private int slot(int[] vertices, int hash) {
        int slot = hash & (slots.length - 1);
        while (slots[slot] != 0 && !holds(slots[slot] - 1, vertices, hash)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private boolean holds(int row, int[] vertices, int hash) {
        return hashes.get(row) == hash && Arrays.equals(Ids.distinct(rows.get(row)), Ids.distinct(vertices));
    }

    private void grow() {
        slots = new int[2 * slots.length];
        for (int row = 0; row < size(); row++) {
            int slot = hashes.get(row) & (slots.length - 1);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = row + 1;
        }
    }

    /** A sum of scrambled ids, so that their order does not matter. */
    public static int hash(int... vertices) {
        long sum = 0;
        for (int vertex : vertices) {
            long mixed = (vertex + 1L) * 0x9E3779B97F4A7C15L;
            mixed = (mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L;
            sum += mixed ^ (mixed >>> 29);
        }
        return Long.hashCode(sum);
    }
}
