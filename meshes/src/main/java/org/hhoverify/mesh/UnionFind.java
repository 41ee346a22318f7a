package org.hhoverify.mesh;

import java.util.Arrays;

/** Disjoint sets of numbers. The root of a set is its smallest member. */
final class UnionFind {
    private final int[] parents;

    UnionFind(int size) {
        parents = new int[size];
        Arrays.setAll(parents, i -> i);
    }

    int root(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** Whether the two were in different sets. */
    boolean join(int first, int second) {
        int a = root(first);
        int b = root(second);
        parents[Math.max(a, b)] = Math.min(a, b);
        return a != b;
    }
}
