package org.hhoverify.mesh.internal.vtu;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.internal.collect.IntList;
import org.hhoverify.mesh.internal.format.StandardCell;

/** A mesh as a VTU grid with the same vertices and cells. */
public final class MeshToVtu {
    /** Starts the name of a cell array that is 1 in a region and 0 outside. */
    static final String CELL_REGION = "cells:";
    /** Starts the name of a field array that has, for each face of a region, its size and then its vertices. */
    static final String FACE_REGION = "faces:";

    private MeshToVtu() {}

    /** Writes the mesh with its regions. */
    public static void write(Mesh mesh, OutputStream out) throws IOException {
        VtuWriter writer = grid(mesh);
        for (String name : mesh.cellRegionNames()) {
            int[] flags = new int[mesh.cellCount()];
            for (int c : mesh.cellRegion(name)) {
                flags[c] = 1;
            }
            writer.cellData(CELL_REGION + name, flags);
        }
        for (String name : mesh.faceRegionNames()) {
            IntList faces = new IntList();
            for (int f : mesh.faceRegion(name)) {
                faces.add(mesh.faceVertices(f).length);
                faces.addAll(mesh.faceVertices(f));
            }
            if (faces.size() > 0) {
                writer.fieldData(FACE_REGION + name, faces.toArray());
            }
        }
        writer.writeTo(out);
    }

    /** A writer that holds the vertices and cells. If one solid is not a standard one, all are written as polyhedra. */
    public static VtuWriter grid(Mesh mesh) {
        double[][] points = new double[mesh.vertexCount()][];
        Arrays.setAll(points, mesh::vertex);
        VtuWriter writer = new VtuWriter(points);
        boolean polyhedra = mesh.dimension() == 3
                && IntStream.range(0, mesh.cellCount())
                        .anyMatch(c -> StandardCell.ofCell(mesh, c).isEmpty());
        for (int c = 0; c < mesh.cellCount(); c++) {
            int cell = c;
            if (polyhedra) {
                writer.polyhedron(StandardCell.outwardFaces(mesh, cell));
            } else {
                StandardCell.ofCell(mesh, cell)
                        .ifPresentOrElse(
                                standard -> writer.cell(standard.shape(), standard.corners()),
                                () -> writer.polygon(mesh.cellVertices(cell)));
            }
        }
        return writer;
    }
}
