package org.hhoverify.solver.internal.sparse;

import java.util.Arrays;

/** Which nodes each element has, and the reverse, without repeats or left-out nodes. */
final class Incidence {
    final int[][] nodesOf;
    final int[][] elementsOf;

    Incidence(int nodeCount, int[][] elementNodes) {
        nodesOf = new int[elementNodes.length][];
        int[] degree = new int[nodeCount];
        int[] lastElement = new int[nodeCount];
        Arrays.fill(lastElement, -1);
        for (int element = 0; element < nodesOf.length; element++) {
            nodesOf[element] = distinctNodes(element, elementNodes[element], lastElement, degree);
        }
        elementsOf = new int[nodeCount][];
        for (int node = 0; node < nodeCount; node++) {
            elementsOf[node] = new int[degree[node]];
        }
        for (int element = nodesOf.length - 1; element >= 0; element--) {
            for (int node : nodesOf[element]) {
                elementsOf[node][--degree[node]] = element;
            }
        }
    }

    private static int[] distinctNodes(int element, int[] listed, int[] lastElement, int[] degree) {
        int[] nodes = new int[listed.length];
        int count = 0;
        for (int node : listed) {
            if (node < -1 || node >= degree.length) {
                throw new IllegalArgumentException(
                        "element " + element + " has node " + node + ", but there are " + degree.length + " nodes");
            }
            if (node >= 0 && lastElement[node] != element) {
                lastElement[node] = element;
                degree[node]++;
                nodes[count++] = node;
            }
        }
        return count == nodes.length ? nodes : Arrays.copyOf(nodes, count);
    }

    /** The nodes that share an element with {@code node}, and itself, ascending. */
    int[] neighbours(int node) {
        int count = 1;
        for (int element : elementsOf[node]) {
            count += nodesOf[element].length;
        }
        int[] all = new int[count];
        all[--count] = node;
        for (int element : elementsOf[node]) {
            count -= nodesOf[element].length;
            System.arraycopy(nodesOf[element], 0, all, count, nodesOf[element].length);
        }
        Arrays.sort(all);
        for (int i = 1; i < all.length; i++) {
            if (all[i] != all[count]) {
                all[++count] = all[i];
            }
        }
        return Arrays.copyOf(all, count + 1);
    }
}
