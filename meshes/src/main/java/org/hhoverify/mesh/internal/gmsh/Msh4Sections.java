package org.hhoverify.mesh.internal.gmsh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.hhoverify.mesh.MeshException.Kind;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.collect.IntList;
import org.hhoverify.mesh.internal.gmsh.MshContent.ModelTag;

/** The sections of MSH 4.1, in which elements belong to entities, and entities to physical groups. */
final class Msh4Sections {
    private final MshInput in;
    private final MshContent content;
    private final Map<ModelTag, int[]> physicals = new HashMap<>();

    Msh4Sections(MshInput in, MshContent content) {
        this.in = in;
        this.content = content;
    }

    /** Reads the body of a section, or returns false if it is not needed. */
    boolean read(String section) {
        switch (section) {
            case "$entities" -> readEntities(false);
            case "$partitionedentities" -> readEntities(true);
            case "$nodes" -> readBlocks("nodes", this::readNodeBlock);
            case "$elements" -> readBlocks("elements", this::readElementBlock);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void readEntities(boolean partitioned) {
        in.startData();
        if (partitioned) {
            in.tag("the number of partitions");
            for (int left = in.count("the number of ghost entities"); left > 0; left--) {
                in.integer("a ghost entity");
                in.integer("a partition");
            }
        }
        int[] counts = new int[4];
        for (int dimension = 0; dimension < 4; dimension++) {
            counts[dimension] = in.count("the number of entities");
        }
        for (int dimension = 0; dimension < 4; dimension++) {
            for (int i = 0; i < counts[dimension]; i++) {
                readEntity(dimension, partitioned);
            }
        }
    }

    private void readEntity(int dimension, boolean partitioned) {
        int tag = in.integer("an entity tag");
        int parentDimension = dimension;
        if (partitioned) {
            parentDimension = in.integer("the dimension of a parent entity");
            in.integer("a parent entity");
            list("partition tags");
        }
        in.skipNumbers(dimension == 0 ? 3 : 6, "a bound of an entity");
        int[] groups = Ids.distinct(list("physical tags"));
        // The cut between two partitions repeats the tags of the entity that it runs through.
        physicals.put(new ModelTag(dimension, tag), parentDimension == dimension ? groups : new int[0]);
        if (dimension > 0) {
            list("bounding entities");
        }
    }

    private int[] list(String what) {
        IntList values = new IntList();
        for (int left = in.count("the number of " + what); left > 0; left--) {
            values.add(in.integer("one of the " + what));
        }
        return values.toArray();
    }

    private void readBlocks(String items, IntSupplier block) {
        in.startData();
        int blocks = in.count("the number of blocks of " + items);
        int declared = in.count("the number of " + items);
        in.tag("the lowest tag");
        in.tag("the highest tag");
        long found = 0;
        for (int i = 0; i < blocks; i++) {
            found += block.getAsInt();
        }
        if (found != declared) {
            throw in.tokens.error(
                    Kind.MALFORMED,
                    "the section declares " + declared + " " + items + ", and its blocks hold " + found);
        }
    }

    private int readNodeBlock() {
        int dimension = in.dimension();
        in.integer("an entity tag");
        boolean parametric = in.integer("the parametric flag") != 0;
        List<Long> tags = new ArrayList<>();
        for (int left = in.count("the number of nodes in a block"); left > 0; left--) {
            tags.add(in.tag("a node tag"));
        }
        for (long tag : tags) {
            content.nodes.add(tag, in.point(), in.tokens);
            in.skipNumbers(parametric ? dimension : 0, "a parametric coordinate");
            in.endEntry("a node's coordinates");
        }
        return tags.size();
    }

    private int readElementBlock() {
        int[] groups = physicals.getOrDefault(new ModelTag(in.dimension(), in.integer("an entity tag")), new int[0]);
        ElementType type = in.elementType();
        int count = in.count("the number of elements in a block");
        for (int i = 0; i < count; i++) {
            int element = content.add(in.tag("an element tag"), type.shape(), content.readNodes(type));
            for (int group : groups) {
                content.group(element, type.shape(), group);
            }
        }
        return count;
    }
}
