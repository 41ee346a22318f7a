package org.hhoverify.internal.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hhoverify.internal.formula.Constants;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.material.Material;
import org.hhoverify.mesh.Mesh;

/**
 * An elasticity problem as formulas on named regions, for any mesh that has those regions.
 *
 * @param materials where regions overlap, the later holds; either all have an exact displacement, or none has
 * @param conditions a later displacement holds, and tractions add. With an exact displacement and no condition, the
 *     whole boundary is held to it
 * @param bodyForce empty where it follows from the exact displacement
 * @param planeStress whether each material is a thin plate's, with σzz = 0; else a 2D problem is in plane strain
 * @param boundaryPlace takes the blame for a fault of the conditions as a whole
 */
public record ProblemDescription(
        List<MaterialRegion> materials,
        List<Condition> conditions,
        Optional<Stated> bodyForce,
        Constants names,
        boolean planeStress,
        Place boundaryPlace) {

    /** The problem that has this displacement as its solution, in one material. */
    public static ProblemDescription manufactured(Material material, String exact, Condition... conditions) {
        return of(List.of(MaterialRegion.of(material, Optional.of(exact))), Optional.empty(), conditions);
    }

    public static ProblemDescription of(
            List<MaterialRegion> materials, Optional<String> bodyForce, Condition... conditions) {
        return new ProblemDescription(
                materials, List.of(conditions), bodyForce.map(Stated::of), Constants.NONE, false, Place.NOWHERE);
    }

    /** Those of the names that are numbers. */
    public Map<String, Double> constants() {
        return names.numbers();
    }

    public ProblemDescription withPlaneStress(boolean thin) {
        return new ProblemDescription(materials, conditions, bodyForce, names, thin, boundaryPlace);
    }

    /** The same with the moduli of its one material as names for its loads and supports. */
    public ProblemDescription withModuli(Map<String, Double> moduli) {
        return new ProblemDescription(
                materials, conditions, bodyForce, names.orElse(moduli), planeStress, boundaryPlace);
    }

    public boolean hasExact() {
        return materials.get(0).exact().isPresent();
    }

    /** The same supports and loads on a body of another material, with no exact displacement. */
    public ProblemDescription withMaterial(Material material) {
        return new ProblemDescription(
                List.of(MaterialRegion.of(material, Optional.empty())),
                conditions,
                bodyForce,
                names,
                planeStress,
                boundaryPlace);
    }

    /** Poses it on a mesh. Its data are tried at sample points, and held against the exact displacement. */
    public PosedProblem on(String meshName, Mesh mesh) {
        return new Posing(this, mesh).pose(meshName, () -> otherPlane(mesh));
    }

    /** The same as data, which costs nothing until it is posed. */
    public ProblemOnMesh at(String meshName, Mesh mesh) {
        return new ProblemOnMesh(this, meshName, mesh);
    }

    /** Advice, if the exact displacement is right in plane stress where plane strain is stated, or the reverse. */
    public Optional<String> otherPlane(Mesh mesh) {
        try {
            PosedProblem other = new Posing(withPlaneStress(!planeStress), mesh).pose("", Optional::empty);
            // A coarse mesh of a curved boundary lets more through than advice should rest on.
            return Optional.of(
                            planeStress
                                    ? "the solution is right in plane strain, so leave out plane_stress = true"
                                    : "the solution is right in plane stress, so state plane_stress = true at the top of the file")
                    .filter(any -> other.curvedBoundary().stream()
                            .allMatch(curved -> curved.atVertices().size() <= CurvedBoundary.NEGLIGIBLE));
        } catch (BadInputException wrongThereToo) {
            return Optional.empty();
        }
    }
}
