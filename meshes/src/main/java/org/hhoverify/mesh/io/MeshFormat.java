package org.hhoverify.mesh.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.MeshException;
import org.hhoverify.mesh.MeshException.Kind;
import org.hhoverify.mesh.internal.format.Typ2Writer;
import org.hhoverify.mesh.internal.gmsh.MshWriter;
import org.hhoverify.mesh.internal.vtu.MeshToVtu;

/** The formats that a mesh can be written in. Each keeps the order of vertices and cells, and every digit. */
public enum MeshFormat {
    /** VTK's unstructured grid: any mesh, with its regions. */
    VTU,
    /** Gmsh 2.2 text: meshes of Gmsh's standard cells, with their regions. */
    MSH,
    /** The FVCA5 format: any 2D mesh, without its regions. */
    TYP2;

    /**
     * The format that a file name's extension stands for.
     *
     * @throws MeshException if it stands for none
     */
    public static MeshFormat of(String fileName) {
        for (MeshFormat format : values()) {
            if (fileName.toUpperCase(Locale.ROOT).endsWith("." + format.name())) {
                return format;
            }
        }
        throw new MeshException(Kind.UNSUPPORTED, fileName, "a mesh is written to a .vtu, .msh or .typ2 file");
    }

    /**
     * Writes the mesh, and leaves the stream open.
     *
     * @throws MeshException if this format cannot hold the mesh; nothing has then been written
     */
    public void write(Mesh mesh, OutputStream out) throws IOException {
        switch (this) {
            case VTU -> MeshToVtu.write(mesh, out);
            case MSH -> MshWriter.write(mesh, out);
            case TYP2 -> Typ2Writer.write(mesh, out);
        }
    }
}
