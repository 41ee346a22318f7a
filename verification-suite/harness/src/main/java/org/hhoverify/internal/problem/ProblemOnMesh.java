package org.hhoverify.internal.problem;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hhoverify.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/** A description and a mesh, posed when first needed. Equal ones state the same problem. */
public final class ProblemOnMesh {
    private final ProblemDescription description;
    private final String meshName;
    private final Mesh mesh;
    private @Nullable PosedProblem posed;

    ProblemOnMesh(ProblemDescription description, String meshName, Mesh mesh) {
        this.description = description;
        this.meshName = meshName;
        this.mesh = mesh;
    }

    public ProblemOnMesh(PosedProblem posed) {
        this(posed.description(), posed.meshName(), posed.mesh());
        this.posed = posed;
    }

    public synchronized PosedProblem posed() {
        if (posed == null) {
            posed = description.on(meshName, mesh);
        }
        return posed;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof ProblemOnMesh other
                && meshName.equals(other.meshName)
                && description.equals(other.description)
                && (mesh == other.mesh || Arrays.deepEquals(content(mesh), content(other.mesh)));
    }

    @Override
    public int hashCode() {
        return Objects.hash(description, meshName, mesh.cellCount());
    }

    private static Object[] content(Mesh mesh) {
        return new Object[] {
            IntStream.range(0, mesh.vertexCount()).mapToObj(mesh::vertex).toArray(),
            IntStream.range(0, mesh.faceCount()).mapToObj(mesh::faceVertices).toArray(),
            IntStream.range(0, mesh.cellCount()).mapToObj(mesh::cellFaces).toArray(),
            mesh.faceRegionNames().stream()
                    .map(name -> new Object[] {name, mesh.faceRegion(name)})
                    .toArray(),
            mesh.cellRegionNames().stream()
                    .map(name -> new Object[] {name, mesh.cellRegion(name)})
                    .toArray()
        };
    }
}
