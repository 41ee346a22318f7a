package org.hhoverify.mesh;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.hhoverify.mesh.internal.collect.IntList;
import org.hhoverify.mesh.internal.collect.Rows;

/** Cells that do not yet share their faces. Each is a list of vertex loops; in 2D, of its sides in order. */
final class Cells {
    private final IntList firstFace = new IntList();
    private final Rows faces = new Rows();

    Cells(int count, IntFunction<int[][]> cell) {
        firstFace.add(0);
        for (int c = 0; c < count; c++) {
            for (int[] face : cell.apply(c)) {
                faces.add(face);
            }
            firstFace.add(faces.size());
        }
    }

    int size() {
        return firstFace.size() - 1;
    }

    int[][] get(int cell) {
        int first = firstFace.get(cell);
        int[][] loops = new int[firstFace.get(cell + 1) - first][];
        Arrays.setAll(loops, i -> faces.get(first + i));
        return loops;
    }

    /** The vertex loop of a polygon with these sides. */
    static int[] loop(int[][] sides) {
        int[] loop = new int[sides.length];
        Arrays.setAll(loop, i -> sides[i][0]);
        return loop;
    }
}
