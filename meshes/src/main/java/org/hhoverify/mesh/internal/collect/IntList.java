package org.hhoverify.mesh.internal.collect;

import java.util.Arrays;

/** A growing list of ints. */
public final class IntList {
    private int[] values = new int[8];
    private int size;

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size++] = value;
    }

    public void addAll(int[] more) {
        for (int value : more) {
            add(value);
        }
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public int size() {
        return size;
    }

    public int[] slice(int from, int to) {
        return Arrays.copyOfRange(values, from, to);
    }

    public int[] toArray() {
        return slice(0, size);
    }
}
