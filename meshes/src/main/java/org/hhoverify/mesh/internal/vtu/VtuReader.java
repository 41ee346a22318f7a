package org.hhoverify.mesh.internal.vtu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hhoverify.mesh.MeshBuilder;
import org.hhoverify.mesh.MeshException;
import org.hhoverify.mesh.MeshException.Kind;
import org.hhoverify.mesh.internal.collect.IntList;
import org.hhoverify.mesh.internal.format.Elements;
import org.hhoverify.mesh.internal.format.Tokens;
import org.hhoverify.mesh.internal.vtu.VtuDocument.Node;

/** Reads a VTK unstructured grid: text, base64 or appended data, with or without zlib, in one piece or several. */
public final class VtuReader {
    /** Cell arrays in which meshio, Gmsh and others keep group numbers. */
    private static final Set<String> GROUP_ARRAYS =
            Set.of("gmsh:physical", "CellEntityIds", "MaterialIDs", "medit:ref");
    /** The bit of {@code vtkGhostType} for a cell that another piece owns. */
    private static final int DUPLICATE_CELL = 1;

    private final VtuDocument document;
    private final Elements elements;
    private final List<double[]> points = new ArrayList<>();
    /** For each element, the number of its cell in the file. */
    private final IntList origins = new IntList();

    private int cellCount;

    private VtuReader(VtuDocument document) {
        this.document = document;
        elements = new Elements(document.source);
    }

    public static MeshBuilder read(String source, byte[] bytes) {
        VtuDocument document = new VtuDocument(source, bytes);
        List<Node> grids = document.root.all("UnstructuredGrid");
        if (!document.root.tag().equals("VTKFile") || grids.size() != 1) {
            String type = document.root.attributes().getOrDefault("type", document.root.tag());
            throw document.error(
                    Kind.UNSUPPORTED,
                    document.root,
                    "expected a VTKFile with one UnstructuredGrid, found " + Tokens.quote(type));
        }
        return new VtuReader(document).read(grids.get(0));
    }

    private MeshBuilder read(Node grid) {
        for (Node node : grid.all("Piece")) {
            Piece piece = new Piece(document, node, points.size(), cellCount);
            if (piece.count("NumberOfCells") > 0) {
                points.addAll(Arrays.asList(piece.points()));
                readCells(piece);
            }
        }
        if (elements.dimension() == 0) {
            throw new MeshException(Kind.MALFORMED, document.source, "the file has no surface or volume cells");
        }
        int[] cells = origins.toArray();
        MeshBuilder builder =
                elements.builder(points.toArray(double[][]::new), e -> "cell " + cells[e], Integer::toString);
        for (Node node : grid.arrays("FieldData")) {
            DataArray array = new DataArray(document, node);
            if (array.name().startsWith(MeshToVtu.FACE_REGION)) {
                builder.faceRegion(
                        array.name().substring(MeshToVtu.FACE_REGION.length()),
                        Polyhedra.loops(array.integers(DataArray.ANY_LENGTH), 0)
                                .orElseThrow(() -> array.error(Kind.MALFORMED, "is not a list of faces")));
            }
        }
        return builder;
    }

    private void readCells(Piece piece) {
        PieceCells cells = new PieceCells(piece);
        int[] ghosts = piece.find("CellData", "vtkGhostType")
                .map(array -> array.integers(cells.size()))
                .orElseGet(() -> new int[cells.size()]);
        int firstElement = elements.size();
        int[] dimensions = new int[cells.size()];
        for (int c = 0; c < cells.size(); c++) {
            if ((ghosts[c] & DUPLICATE_CELL) == 0) {
                dimensions[c] = cells.addTo(elements, c);
            }
            while (origins.size() < elements.size()) {
                origins.add(cellCount + c);
            }
        }
        for (DataArray array : piece.arrays("CellData")) {
            boolean flags = array.name().startsWith(MeshToVtu.CELL_REGION);
            if (flags || GROUP_ARRAYS.contains(array.name())) {
                int[] values = array.integers(cells.size());
                IntStream.range(firstElement, elements.size()).forEach(e -> {
                    int c = origins.get(e) - cellCount;
                    if (!flags) {
                        elements.group(dimensions[c], Integer.toString(values[c]), e);
                    } else if (values[c] != 0) {
                        elements.group(dimensions[c], array.name().substring(MeshToVtu.CELL_REGION.length()), e);
                    }
                });
            }
        }
        cellCount += cells.size();
    }
}
