package org.hhoverify.mesh.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.MeshException;
import org.hhoverify.mesh.MeshException.Kind;

/** Writes a 2D mesh as {@code .typ2}, which has no place for regions. */
public final class Typ2Writer {
    private Typ2Writer() {}

    public static void write(Mesh mesh, OutputStream stream) throws IOException {
        if (mesh.dimension() != 2) {
            throw new MeshException(Kind.UNSUPPORTED, "", ".typ2 holds 2D meshes only; write a .vtu file");
        }
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        out.write("Vertices\n" + mesh.vertexCount() + "\n");
        for (int v = 0; v < mesh.vertexCount(); v++) {
            double[] point = mesh.vertex(v);
            out.write(point[0] + " " + point[1] + "\n");
        }
        out.write("cells\n" + mesh.cellCount() + "\n");
        for (int c = 0; c < mesh.cellCount(); c++) {
            int[] loop = mesh.cellVertices(c);
            out.write(Integer.toString(loop.length));
            for (int v : loop) {
                out.write(" " + (v + 1));
            }
            out.write('\n');
        }
        out.flush();
    }
}
