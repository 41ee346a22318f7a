package org.hhoverify.internal.cli;

import java.io.PrintWriter;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.io.Meshes;
import picocli.CommandLine.Option;

/** How a command reads its mesh. */
final class MeshOptions {
    static final String MESH_HELP =
            "A .msh, .vtu, .vtk, .inp, .mesh, .typ1, .typ2 or RF (.node, .ele) file, or family:level such as triangular:3.";

    @Option(
            names = "--keep-cracks",
            description = "Leave faces that touch without sharing vertices as the sides of a crack.")
    private boolean keepCracks;

    boolean keepsCracks() {
        return keepCracks;
    }

    /** Loads the mesh, and tells the user what was changed to make it. */
    Mesh load(String spec, PrintWriter err) {
        Mesh mesh = Meshes.load(spec, keepCracks);
        mesh.notes().forEach(note -> err.println("hho: " + spec + ": " + note));
        return mesh;
    }
}
