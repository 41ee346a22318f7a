package org.hhoverify.mesh.internal.collect;

/** Rows of ints of any lengths, stored end to end. Rows go in and come out as copies. */
public final class Rows {
    private final IntList starts = new IntList();
    private final IntList values = new IntList();

    public Rows() {
        starts.add(0);
    }

    public void add(int[] row) {
        values.addAll(row);
        starts.add(values.size());
    }

    public int[] get(int row) {
        return values.slice(starts.get(row), starts.get(row + 1));
    }

    public int size() {
        return starts.size() - 1;
    }
}
