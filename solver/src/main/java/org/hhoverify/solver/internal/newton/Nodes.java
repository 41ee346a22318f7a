package org.hhoverify.solver.internal.newton;

import java.util.BitSet;

/** The unknowns that elements share, in blocks of equal size (a face's, or a vertex's), with their boundary data. */
public final class Nodes {
    private final int blockSize;
    private final int[][] ofElement;
    private final double[][] positions;
    private final BitSet fixed = new BitSet();
    /** The prescribed value of a fixed unknown, or the external force on a free one. */
    private final double[] data;

    public Nodes(int blockSize, int[][] ofElement, double[][] positions) {
        this.blockSize = blockSize;
        this.ofElement = ofElement;
        this.positions = positions;
        long unknowns = (long) blockSize * positions.length;
        HeapBudget.require(unknowns * Double.BYTES);
        data = new double[Math.toIntExact(unknowns)];
    }

    /** Prescribes an unknown, whatever loads it. */
    public void fix(int node, int index, double value) {
        fixed.set(node * blockSize + index);
        data[node * blockSize + index] = value;
    }

    /** Adds an external force to an unknown that is not fixed. */
    public void load(int node, int index, double force) {
        if (!isFixed(node * blockSize + index)) {
            data[node * blockSize + index] += force;
        }
    }

    public int blockSize() {
        return blockSize;
    }

    public int count() {
        return positions.length;
    }

    public int elementCount() {
        return ofElement.length;
    }

    /** The nodes of an element; not a copy. */
    public int[] of(int element) {
        return ofElement[element];
    }

    /** The global number of an element's i-th shared unknown. */
    public int unknown(int element, int i) {
        return ofElement[element][i / blockSize] * blockSize + i % blockSize;
    }

    public boolean isFixed(int unknown) {
        return fixed.get(unknown);
    }

    public double prescribed(int unknown) {
        return isFixed(unknown) ? data[unknown] : 0;
    }

    public double externalForce(int unknown) {
        return isFixed(unknown) ? 0 : data[unknown];
    }

    /** The unknowns of the condensed system. */
    public int freeUnknowns() {
        return data.length - fixed.cardinality();
    }

    boolean isAllFixed(int node) {
        return fixed.get(node * blockSize)
                && fixed.get(node * blockSize, (node + 1) * blockSize).cardinality() == blockSize;
    }

    double[] position(int node) {
        return positions[node];
    }

    /** Adds an element's values, from {@code from} on, to a global vector. */
    void scatter(int element, double[] local, int from, double[] global) {
        int next = from;
        for (int node : ofElement[element]) {
            for (int i = 0; i < blockSize; i++) {
                global[node * blockSize + i] += local[next++];
            }
        }
    }

    /** Copies an element's values from a global vector, to {@code from} on. */
    void gather(int element, double[] global, double[] local, int from) {
        int[] nodes = ofElement[element];
        for (int i = 0; i < nodes.length; i++) {
            System.arraycopy(global, nodes[i] * blockSize, local, from + i * blockSize, blockSize);
        }
    }
}
