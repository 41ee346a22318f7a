package org.hhoverify.mesh;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.hhoverify.mesh.MeshException.Kind;

/** How messages name the source, its cells and its vertices. */
record Labels(String source, IntFunction<String> cell, IntFunction<String> vertex) {
    static final Labels BY_INDEX = new Labels("", c -> "cell " + c, Integer::toString);
    private static final int LISTED_VERTICES = 12;

    MeshException at(Kind kind, String place, String cause) {
        return new MeshException(
                kind, source.isEmpty() || place.isEmpty() ? source + place : source + ", " + place, cause);
    }

    MeshException atCell(Kind kind, int index, String cause) {
        return at(kind, cell.apply(index), cause);
    }

    /** Such as "(4, 7, 9)". */
    String vertices(int... ids) {
        return Arrays.stream(ids)
                .limit(LISTED_VERTICES)
                .mapToObj(vertex)
                .collect(Collectors.joining(", ", "(", ids.length > LISTED_VERTICES ? ", ...)" : ")"));
    }

    /** Such as "1 face" and "3 faces". */
    static String count(int count, String one, String many) {
        return count + " " + (count == 1 ? one : many);
    }
}
