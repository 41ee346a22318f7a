package org.hhoverify.solver.internal.sparse;

import java.util.Arrays;

/** Which nodes a matrix couples. Unknown c of node n has the index n · blockSize + c. */
public final class BlockPattern {
    final int nodeCount;
    final int blockSize;
    final int[][] elementNodes;
    final double[][] coordinates;
    final Incidence incidence;
    /** For each node, the nodes that it is coupled to, itself included, ascending. */
    final int[][] neighbours;

    private BlockPattern(int nodeCount, int blockSize, int[][] elementNodes, double[][] coordinates) {
        this.nodeCount = nodeCount;
        this.blockSize = blockSize;
        this.elementNodes = elementNodes;
        this.coordinates = coordinates;
        incidence = new Incidence(nodeCount, elementNodes);
        neighbours = new int[nodeCount][];
        for (int node = 0; node < nodeCount; node++) {
            neighbours[node] = incidence.neighbours(node);
        }
    }

    /**
     * The pattern in which each element couples all its nodes. The arrays are kept, and must not change.
     *
     * @param elementNodes for each element its nodes, with −1 for one that is left out
     * @param nodeCoordinates for each node a point; these guide the ordering, and any points give a right solution
     */
    public static BlockPattern of(int nodeCount, int blockSize, int[][] elementNodes, double[][] nodeCoordinates) {
        if (blockSize < 1 || nodeCount < 0 || nodeCoordinates.length < nodeCount) {
            throw new IllegalArgumentException(
                    nodeCount + " nodes of " + blockSize + " unknowns, with " + nodeCoordinates.length + " points");
        }
        arrayLength((long) nodeCount * blockSize);
        return new BlockPattern(nodeCount, blockSize, elementNodes, nodeCoordinates);
    }

    public int nodeCount() {
        return nodeCount;
    }

    public int blockSize() {
        return blockSize;
    }

    /** The number of unknowns. */
    public int size() {
        return nodeCount * blockSize;
    }

    /** The memory that a {@link BlockMatrix} on this pattern takes. */
    public long matrixBytes(boolean symmetric) {
        long blocks = 0;
        for (int[] row : neighbours) {
            blocks += row.length;
        }
        return (symmetric ? (blocks + nodeCount) / 2 : blocks) * blockSize * blockSize * Double.BYTES;
    }

    /** Where {@code column} stands among the neighbours of {@code row}. */
    int rank(int row, int column) {
        return Arrays.binarySearch(neighbours[row], column);
    }

    void requireVector(double[] vector) {
        if (vector.length != size()) {
            throw new IllegalArgumentException("the vector has " + vector.length + " entries, not " + size());
        }
    }

    static int arrayLength(long entries) {
        if (entries > Integer.MAX_VALUE - 8) {
            throw new OutOfMemoryError(
                    "the sparse solver needs " + entries + " entries in one array, which Java does not allow");
        }
        return (int) entries;
    }
}
