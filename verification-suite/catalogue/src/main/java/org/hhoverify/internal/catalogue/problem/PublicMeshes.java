package org.hhoverify.internal.catalogue.problem;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hhoverify.internal.experiment.NotApplicable;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.io.Meshes;

/** Third-party meshes, which do not ship with the suite. The system property {@code hho.shared} names their folder. */
public final class PublicMeshes {
    private static final Map<String, Mesh> LOADED = new ConcurrentHashMap<>();

    private PublicMeshes() {}

    /** The check is not applicable if no folder is named. A named folder that lacks the file is an error. */
    public static Mesh load(String file) {
        String folder = System.getProperty("hho.shared", "");
        if (folder.isEmpty()) {
            throw new NotApplicable("needs the public mesh meshes/" + file + "; name its folder in HHO_SHARED");
        }
        return LOADED.computeIfAbsent(Path.of(folder, "meshes", file).toString(), Meshes::load);
    }
}
