package org.hhoverify.solver.internal.sparse;

import java.util.Arrays;

/**
 * One step of the elimination: a dense matrix on a separator's nodes (the pivots), followed by the later nodes that the
 * part of the mesh below it touches (the boundary). Nodes are named by their position in the elimination order.
 */
final class Front {
    /** Its place in postorder, where its subtree takes the places from {@code subtreeStart} to here. */
    final int index;

    final int subtreeStart;
    final Front[] children;
    final int firstPivot;
    final int pivots;
    /** Ascending, once the dissection is complete. */
    final int[] boundary;
    /** The multiplications that Cholesky's method takes on its subtree, for one unknown a node. */
    final double subtreeWork;

    Front(int index, Front[] children, int firstPivot, int pivots, int[] boundary) {
        this.index = index;
        this.children = children;
        this.firstPivot = firstPivot;
        this.pivots = pivots;
        this.boundary = boundary;
        subtreeStart = children.length == 0 ? index : children[0].subtreeStart;
        double size = size();
        double rest = boundary.length;
        double work = (size * size * size - rest * rest * rest) / 6;
        for (Front child : children) {
            work += child.subtreeWork;
        }
        subtreeWork = work;
    }

    int size() {
        return pivots + boundary.length;
    }

    int position(int local) {
        return local < pivots ? firstPivot + local : boundary[local - pivots];
    }

    /** The inverse of {@link #position}. */
    int local(int position) {
        return position < firstPivot + pivots
                ? position - firstPivot
                : pivots + Arrays.binarySearch(boundary, position);
    }
}
