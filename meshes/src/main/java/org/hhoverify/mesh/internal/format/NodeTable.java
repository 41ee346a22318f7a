package org.hhoverify.mesh.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.hhoverify.mesh.MeshException.Kind;

/** Nodes under the tags that a file gives them, which may be sparse and in any order. */
public final class NodeTable {
    private final List<double[]> points = new ArrayList<>();
    private long[] tags = new long[16];
    /** Only the nodes whose tag is not the first tag plus their position; most files have none. */
    private final Map<Long, Integer> scattered = new HashMap<>();

    /** Adds a node. One that is listed again at the same place, as partitions do, counts once. */
    public void add(long tag, double[] point, Tokens file) {
        int known = find(tag);
        if (known >= 0) {
            if (!Arrays.equals(points.get(known), point)) {
                throw file.error(Kind.MALFORMED, "node " + tag + " is defined twice, at different places");
            }
            return;
        }
        int index = points.size();
        if (index == tags.length) {
            tags = Arrays.copyOf(tags, 2 * index);
        }
        tags[index] = tag;
        points.add(point);
        if (tag - tags[0] != index) {
            scattered.put(tag, index);
        }
    }

    /** The position of the node with this tag. */
    public int index(long tag, Tokens file) {
        int index = find(tag);
        if (index < 0) {
            throw file.error(Kind.MISSING_VERTEX, "there is no node " + tag);
        }
        return index;
    }

    public double[][] points() {
        return points.toArray(double[][]::new);
    }

    /** From a position to its tag. */
    public IntFunction<String> labels() {
        long[] known = tags;
        return v -> Long.toString(known[v]);
    }

    private int find(long tag) {
        long offset = tag - tags[0];
        if (offset >= 0 && offset < points.size() && tags[(int) offset] == tag) {
            return (int) offset;
        }
        return scattered.getOrDefault(tag, -1);
    }
}
