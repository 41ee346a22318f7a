package org.hhoverify.internal.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.internal.collect.FaceIndex;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.format.StandardCell;
import org.hhoverify.mesh.internal.format.WholeFace;
import org.hhoverify.mesh.internal.geometry.Vectors;

/**
 * A mesh as standard elements. Cells keep their numbers. The nodes are the corners, in the order of the mesh's vertices,
 * and then the middles of the edges.
 */
public final class ElementMesh {
    private final Mesh mesh;
    private final int order;
    private final List<ElementMap> maps;
    private final int[][] cells;
    private final List<double[]> nodes = new ArrayList<>();
    private final int[] nodeOfVertex;
    private final FaceIndex edges = new FaceIndex();
    private final int cornerCount;

    private ElementMesh(Mesh mesh, int order, List<ElementMap> maps, int[][] corners) {
        this.mesh = mesh;
        this.order = order;
        this.maps = maps;
        nodeOfVertex = new int[mesh.vertexCount()];
        for (int vertex : Ids.distinct(corners)) {
            nodeOfVertex[vertex] = nodes.size();
            nodes.add(mesh.vertex(vertex));
        }
        cornerCount = nodes.size();
        cells = new int[corners.length][];
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = number(type(cell), corners[cell]);
        }
    }

    /**
     * Empty unless every cell is a standard element with a positive Jacobian at its corners.
     *
     * @param order 1 for linear elements, 2 for quadratic ones
     */
    public static Optional<ElementMesh> of(Mesh mesh, int order) {
        List<ElementMap> maps = new ArrayList<>();
        int[][] corners = new int[mesh.cellCount()][];
        for (int cell = 0; cell < corners.length; cell++) {
            Optional<StandardCell> standard = StandardCell.ofWarpedCell(mesh, cell);
            Optional<CellType> type = standard.flatMap(found -> CellType.of(found.shape()));
            if (type.isEmpty()) {
                return Optional.empty();
            }
            corners[cell] = standard.orElseThrow().corners();
            ElementMap map = new ElementMap(
                    type.get(),
                    Arrays.stream(corners[cell]).mapToObj(mesh::vertex).toArray(double[][]::new));
            if (!map.isValid()) {
                return Optional.empty();
            }
            maps.add(map);
        }
        return Optional.of(new ElementMesh(mesh, order, maps, corners));
    }

    public int nodeCount() {
        return nodes.size();
    }

    public double[] node(int node) {
        return nodes.get(node).clone();
    }

    public int cellCount() {
        return cells.length;
    }

    public CellType type(int cell) {
        return maps.get(cell).type;
    }

    public int[] cellNodes(int cell) {
        return cells[cell].clone();
    }

    /** Whether every element is an affine image of its reference cell. */
    public boolean isAffine() {
        return maps.stream().allMatch(ElementMap::isAffine);
    }

    /** The faces on the boundary, cell by cell. It changes nothing, since the cells have numbered every edge. */
    public List<Face> boundary() {
        List<Face> faces = new ArrayList<>();
        for (int cell = 0; cell < cells.length; cell++) {
            if (Arrays.stream(mesh.cellFaces(cell)).anyMatch(mesh::isBoundary)) {
                for (WholeFace face : WholeFace.ofCell(mesh, cell)) {
                    if (mesh.isBoundary(face.pieces()[0])) {
                        faces.add(new Face(number(CellType.ofFace(face.loop().length), face.loop()), face.pieces()));
                    }
                }
            }
        }
        return faces;
    }

    ElementMap map(int cell) {
        return maps.get(cell);
    }

    ReferenceElement reference(CellType type) {
        return ReferenceElement.of(type, order);
    }

    /** The nodes of a face that are its corners. */
    int[] corners(Face face) {
        return Arrays.stream(face.nodes()).filter(node -> node < cornerCount).toArray();
    }

    private int[] number(CellType type, int[] vertices) {
        int[] corners = Ids.pick(nodeOfVertex, vertices);
        return IntStream.concat(
                        Arrays.stream(corners),
                        reference(type).edges.stream().mapToInt(edge -> middle(Ids.pick(corners, edge))))
                .toArray();
    }

    private int middle(int[] ends) {
        int node = cornerCount + edges.add(ends);
        if (node == nodes.size()) {
            nodes.add(Vectors.between(nodes.get(ends[0]), nodes.get(ends[1]), 0.5));
        }
        return node;
    }
}
