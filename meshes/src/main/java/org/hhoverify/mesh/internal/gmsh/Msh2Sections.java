package org.hhoverify.mesh.internal.gmsh;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hhoverify.mesh.MeshException.Kind;
import org.hhoverify.mesh.internal.collect.FaceIndex;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.collect.IntList;

/** The sections of MSH 2.2, which writes an element once for each physical group that it is in. */
final class Msh2Sections {
    private final MshInput in;
    private final MshContent content;
    /** The corners of each distinct element, with the number and the group that it first had. */
    private final FaceIndex seen = new FaceIndex();

    private final IntList numbers = new IntList();
    private final IntList firstGroups = new IntList();
    private final Set<List<Integer>> laterGroups = new HashSet<>();

    Msh2Sections(MshInput in, MshContent content) {
        this.in = in;
        this.content = content;
    }

    /** Reads the body of a section, or returns false if it is not needed. */
    boolean read(String section) {
        switch (section) {
            case "$nodes" -> readNodes(false);
            case "$parametricnodes" -> readNodes(true);
            case "$elements" -> readElements();
            default -> {
                return false;
            }
        }
        return true;
    }

    private void readNodes(boolean parametric) {
        int count = in.tokens.count("the number of nodes");
        in.startData();
        for (int i = 0; i < count; i++) {
            content.nodes.add(in.tag("the tag of one of the declared nodes"), in.point(), in.tokens);
            if (parametric) {
                int dimension = in.dimension();
                in.integer("an entity tag");
                in.skipNumbers(dimension % 3, "a parametric coordinate");
            }
            in.endEntry("a node's coordinates");
        }
    }

    private void readElements() {
        int left = in.tokens.count("the number of elements");
        in.startData();
        while (left > 0) {
            left -= in.binary ? readBlock(left) : readLine();
        }
    }

    private int readLine() {
        long tag = in.tag("the tag of one of the declared elements");
        readElement(tag, in.elementType(), in.count("the number of an element's tags"));
        return 1;
    }

    private int readBlock(int left) {
        ElementType type = in.elementType();
        int count = in.count("the number of elements in a block");
        int tags = in.count("the number of an element's tags");
        if (count > left) {
            throw in.tokens.error(
                    Kind.MALFORMED, "a block has " + count + " elements, but only " + left + " more are declared");
        }
        for (int i = 0; i < count; i++) {
            readElement(in.tag("an element tag"), type, tags);
        }
        return count;
    }

    private void readElement(long tag, ElementType type, int tags) {
        int group = tags > 0 ? in.integer("a physical tag") : 0;
        for (int i = 1; i < tags; i++) {
            in.integer("an element's tag");
        }
        int[] nodes = content.readNodes(type);
        int[] corners = Ids.distinct(Arrays.copyOf(nodes, type.shape().corners()));
        int[] key = Arrays.copyOf(corners, corners.length + 1);
        key[corners.length] = -ElementType.numberOf(type.shape());
        int first = seen.add(key);
        // A repeat within one group is a second element, which the builder refuses as an overlap.
        boolean repeat =
                first < numbers.size() && firstGroups.get(first) != group && laterGroups.add(List.of(first, group));
        int element = repeat ? numbers.get(first) : content.add(tag, type.shape(), nodes);
        if (first == numbers.size()) {
            numbers.add(element);
            firstGroups.add(group);
        }
        content.group(element, type.shape(), group);
    }
}
