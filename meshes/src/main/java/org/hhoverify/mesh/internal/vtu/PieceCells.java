package org.hhoverify.mesh.internal.vtu;

import java.util.Arrays;
import org.hhoverify.mesh.MeshException.Kind;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.format.Elements;
import org.hhoverify.mesh.internal.format.Shape;
import org.jspecify.annotations.Nullable;

/** Turns the cells of a piece into elements. */
final class PieceCells {
    /** Pixels and voxels number their corners along the axes, not round their faces. */
    private static final int[] AXIS_ORDER = {0, 1, 3, 2, 4, 5, 7, 6};

    private final Piece piece;
    private final int pointCount;
    private final int[] types;
    private final int[][] connectivity;
    private @Nullable Polyhedra polyhedra;

    PieceCells(Piece piece) {
        this.piece = piece;
        pointCount = piece.count("NumberOfPoints");
        types = piece.cells("types").integers(piece.count("NumberOfCells"));
        connectivity = piece.rows("connectivity", "offsets", types.length);
    }

    int size() {
        return types.length;
    }

    /** Adds the elements of a cell, of which a strip or a polyline has several. Returns their dimension. */
    int addTo(Elements elements, int cell) {
        int[] nodes = global(cell, connectivity[cell]);
        int type = types[cell];
        switch (type) {
            case CellTypes.EMPTY, CellTypes.POLY_VERTEX -> {
                return 0;
            }
            case CellTypes.POLY_LINE, CellTypes.TRIANGLE_STRIP -> {
                Shape shape = type == CellTypes.POLY_LINE ? Shape.LINE : Shape.TRIANGLE;
                for (int end = shape.corners(); end <= nodes.length; end++) {
                    elements.add(shape, Arrays.copyOfRange(nodes, end - shape.corners(), end));
                }
                return shape.dimension();
            }
            case CellTypes.POLYGON, CellTypes.QUADRATIC_POLYGON -> {
                boolean curved = type == CellTypes.QUADRATIC_POLYGON;
                int corners = curved ? nodes.length / 2 : nodes.length;
                requireNodes(cell, corners >= 3);
                elements.add(2, new int[][] {Arrays.copyOf(nodes, corners)}, curved);
                return 2;
            }
            case CellTypes.PENTAGONAL_PRISM, CellTypes.HEXAGONAL_PRISM -> {
                int n = type == CellTypes.PENTAGONAL_PRISM ? 5 : 6;
                requireNodes(cell, nodes.length == 2 * n);
                elements.add(3, Shape.prism(Arrays.copyOf(nodes, n), Arrays.copyOfRange(nodes, n, 2 * n)), false);
                return 3;
            }
            case CellTypes.POLYHEDRON -> {
                polyhedra = polyhedra == null ? new Polyhedra(piece) : polyhedra;
                elements.add(
                        3,
                        Arrays.stream(polyhedra.faces(cell))
                                .map(f -> global(cell, f))
                                .toArray(int[][]::new),
                        false);
                return 3;
            }
            default -> {
                return addStandard(elements, cell, nodes);
            }
        }
    }

    private int addStandard(Elements elements, int cell, int[] nodes) {
        int type = types[cell];
        Shape shape = CellTypes.shape(type)
                .orElseThrow(() -> piece.error(Kind.UNSUPPORTED, cell, "the VTK cell type " + type + " is not read"));
        requireNodes(
                cell,
                type < CellTypes.FIRST_OF_HIGHER_ORDER
                        ? nodes.length == shape.corners()
                        : nodes.length >= shape.corners());
        boolean alongAxes = type == CellTypes.PIXEL || type == CellTypes.VOXEL;
        elements.add(shape, alongAxes ? Ids.pick(nodes, Arrays.copyOf(AXIS_ORDER, nodes.length)) : nodes);
        return shape.dimension();
    }

    private void requireNodes(int cell, boolean fits) {
        if (!fits) {
            throw piece.error(
                    Kind.MALFORMED,
                    cell,
                    "a cell of VTK type " + types[cell] + " cannot have " + connectivity[cell].length + " points");
        }
    }

    private int[] global(int cell, int[] points) {
        return Ids.map(points, point -> {
            if (point < 0 || point >= pointCount) {
                throw piece.error(
                        Kind.MISSING_VERTEX,
                        cell,
                        "there is no point " + point + "; they are numbered from 0 to " + (pointCount - 1));
            }
            return piece.firstPoint() + point;
        });
    }
}
