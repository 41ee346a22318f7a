package org.hhoverify.mesh.internal.vtu;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.collect.IntList;
import org.hhoverify.mesh.internal.format.Shape;

/**
 * Writes points, cells and named arrays as a compressed VTU file. Add all cells before any cell array. ParaView takes
 * three components for a vector, and six (xx, yy, zz, xy, yz, xz) or nine for a tensor. meshio cannot read a file in
 * which polyhedra are mixed with other cells.
 */
public final class VtuWriter {
    private final double[][] points;
    private final IntList connectivity = new IntList();
    private final IntList offsets = new IntList();
    private final ByteArrayOutputStream types = new ByteArrayOutputStream();
    private final IntList faces = new IntList();
    private final IntList faceOffsets = new IntList();
    private final ByteArrayOutputStream fieldData = new ByteArrayOutputStream();
    private final ByteArrayOutputStream pointData = new ByteArrayOutputStream();
    private final ByteArrayOutputStream cellData = new ByteArrayOutputStream();

    /** Points with two or three coordinates. */
    public VtuWriter(double[][] points) {
        this.points = points;
    }

    /** Adds a line, a triangle, a tetrahedron or another standard cell, with its corners in Gmsh's order. */
    public VtuWriter cell(Shape shape, int... corners) {
        return add(CellTypes.of(shape), CellTypes.inVtkOrder(shape, corners), -1);
    }

    public VtuWriter polygon(int... loop) {
        return add(loop.length == 3 ? CellTypes.of(Shape.TRIANGLE) : CellTypes.POLYGON, loop, -1);
    }

    /** Adds a polyhedron, whose face loops should look outward. */
    public VtuWriter polyhedron(int[][] faceLoops) {
        faces.add(faceLoops.length);
        for (int[] face : faceLoops) {
            faces.add(face.length);
            faces.addAll(face);
        }
        return add(CellTypes.POLYHEDRON, Ids.distinct(faceLoops), faces.size());
    }

    /** Adds an array with a row of components for each point. */
    public VtuWriter pointData(String name, double[][] values) {
        pointData.writeBytes(reals(name, values, points.length));
        return this;
    }

    /** Adds an array with a row of components for each cell. */
    public VtuWriter cellData(String name, double[][] values) {
        cellData.writeBytes(reals(name, values, types.size()));
        return this;
    }

    /** Adds an integer for each cell. */
    public VtuWriter cellData(String name, int[] values) {
        requireLength(name, values.length, types.size());
        cellData.writeBytes(integers(name, values));
        return this;
    }

    /** Adds integers that belong to the grid as a whole. */
    public VtuWriter fieldData(String name, int[] values) {
        fieldData.writeBytes(
                array("Int32", name, " NumberOfTuples=\"" + values.length + "\"", EncodedArray.of(values)));
        return this;
    }

    /** Writes the file, and leaves the stream open. */
    public void writeTo(OutputStream out) throws IOException {
        out.write(bytes("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"1.0\""
                + " byte_order=\"LittleEndian\" header_type=\"UInt32\" compressor=\"vtkZLibDataCompressor\">\n"
                + "<UnstructuredGrid>\n"));
        section(out, "FieldData", fieldData.toByteArray());
        out.write(bytes("<Piece NumberOfPoints=\"" + points.length + "\" NumberOfCells=\"" + types.size() + "\">\n"));
        section(out, "Points", array("Float64", "Points", " NumberOfComponents=\"3\"", EncodedArray.of(points, 3)));
        section(out, "Cells", cells());
        section(out, "PointData", pointData.toByteArray());
        section(out, "CellData", cellData.toByteArray());
        out.write(bytes("</Piece>\n</UnstructuredGrid>\n</VTKFile>\n"));
        out.flush();
    }

    private VtuWriter add(int type, int[] nodes, int faceOffset) {
        types.write(type);
        connectivity.addAll(nodes);
        offsets.add(connectivity.size());
        faceOffsets.add(faceOffset);
        return this;
    }

    private byte[] cells() {
        ByteArrayOutputStream cells = new ByteArrayOutputStream();
        cells.writeBytes(integers("connectivity", connectivity.toArray()));
        cells.writeBytes(integers("offsets", offsets.toArray()));
        cells.writeBytes(array("UInt8", "types", "", EncodedArray.of(types.toByteArray())));
        if (faces.size() > 0) {
            cells.writeBytes(integers("faces", faces.toArray()));
            cells.writeBytes(integers("faceoffsets", faceOffsets.toArray()));
        }
        return cells.toByteArray();
    }

    private static byte[] reals(String name, double[][] rows, int count) {
        requireLength(name, rows.length, count);
        int components = count == 0 ? 1 : rows[0].length;
        for (double[] row : rows) {
            requireLength("a row of " + name, row.length, components);
        }
        String shape = components == 1 ? "" : " NumberOfComponents=\"" + components + "\"";
        return array("Float64", name, shape, EncodedArray.of(rows, components));
    }

    private static byte[] integers(String name, int[] values) {
        return array("Int32", name, "", EncodedArray.of(values));
    }

    private static void requireLength(String name, int length, int expected) {
        if (length != expected) {
            throw new IllegalArgumentException(name + " has " + length + " entries, not " + expected);
        }
    }

    private static byte[] array(String type, String name, String attributes, byte[] encoded) {
        String escaped = name.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}\\uFFFE\\uFFFF]", " ");
        ByteArrayOutputStream xml = new ByteArrayOutputStream();
        xml.writeBytes(bytes(
                "<DataArray type=\"" + type + "\" Name=\"" + escaped + "\"" + attributes + " format=\"binary\">\n"));
        xml.writeBytes(encoded);
        xml.writeBytes(bytes("\n</DataArray>\n"));
        return xml.toByteArray();
    }

    private static void section(OutputStream out, String tag, byte[] content) throws IOException {
        if (content.length > 0) {
            out.write(bytes("<" + tag + ">\n"));
            out.write(content);
            out.write(bytes("</" + tag + ">\n"));
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }
}
