package org.hhoverify.solver.internal.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Elements and nodes on the unit square or cube. */
final class Grid {
    private static final int[][][] TRIANGLE_EDGES = {{{1, 0}, {2, 1}, {1, 1}}, {{1, 1}, {1, 2}, {0, 1}}};
    private static final int[][][] TRIANGLE_VERTICES = {{{0, 0}, {2, 0}, {2, 2}}, {{0, 0}, {2, 2}, {0, 2}}};
    private static final int[][][] SQUARE_EDGES = {{{1, 0}, {2, 1}, {1, 2}, {0, 1}}};
    private static final int[][][] CUBE_FACES = {{{0, 1, 1}, {2, 1, 1}, {1, 0, 1}, {1, 2, 1}, {1, 1, 0}, {1, 1, 2}}};

    private final int[][] elements;
    private final double[][] points;

    Grid(int[][] elements, double[][] points) {
        this.elements = elements;
        this.points = points;
    }

    int[][] elements() {
        return elements;
    }

    double[][] points() {
        return points;
    }

    static Grid triangleEdges(int n) {
        return tiled(n, 2, TRIANGLE_EDGES);
    }

    static Grid triangleVertices(int n) {
        return tiled(n, 2, TRIANGLE_VERTICES);
    }

    static Grid squareEdges(int n) {
        return tiled(n, 2, SQUARE_EDGES);
    }

    static Grid cubeFaces(int n) {
        return tiled(n, 3, CUBE_FACES);
    }

    /** Repeats a tile, whose nodes are given in half cells, n times along each axis. */
    private static Grid tiled(int n, int dimension, int[][][] tile) {
        Map<List<Integer>, Integer> ids = new HashMap<>();
        List<double[]> points = new ArrayList<>();
        List<int[]> elements = new ArrayList<>();
        for (int cell = 0; cell < Math.pow(n, dimension); cell++) {
            for (int[][] element : tile) {
                int[] nodes = new int[element.length];
                for (int i = 0; i < nodes.length; i++) {
                    List<Integer> place = new ArrayList<>();
                    for (int axis = 0, rest = cell; axis < dimension; axis++, rest /= n) {
                        place.add(2 * (rest % n) + element[i][axis]);
                    }
                    if (ids.putIfAbsent(place, points.size()) == null) {
                        points.add(
                                place.stream().mapToDouble(x -> x / (2.0 * n)).toArray());
                    }
                    nodes[i] = ids.get(place);
                }
                elements.add(nodes);
            }
        }
        return new Grid(elements.toArray(int[][]::new), points.toArray(double[][]::new));
    }

    Grid moved(UnaryOperator<double[]> map) {
        return new Grid(elements, Arrays.stream(points).map(map).toArray(double[][]::new));
    }

    Grid without(Predicate<double[]> fixed) {
        int[] id = new int[points.length];
        List<double[]> kept = new ArrayList<>();
        for (int node = 0; node < id.length; node++) {
            id[node] = fixed.test(points[node]) ? -1 : kept.size();
            if (id[node] >= 0) {
                kept.add(points[node]);
            }
        }
        return new Grid(renumbered(node -> id[node]), kept.toArray(double[][]::new));
    }

    /** Two copies in the same place, which share no node. */
    Grid doubled() {
        return new Grid(joined(elements, renumbered(node -> node + points.length)), joined(points, points));
    }

    BlockPattern pattern(int blockSize) {
        return BlockPattern.of(points.length, blockSize, elements, points);
    }

    private int[][] renumbered(IntUnaryOperator id) {
        return Arrays.stream(elements)
                .map(nodes -> Arrays.stream(nodes)
                        .map(node -> node < 0 ? -1 : id.applyAsInt(node))
                        .toArray())
                .toArray(int[][]::new);
    }

    private static <T> T[] joined(T[] first, T[] second) {
        T[] all = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, all, first.length, second.length);
        return all;
    }
}
