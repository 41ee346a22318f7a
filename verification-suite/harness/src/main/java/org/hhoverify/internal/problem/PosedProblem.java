package org.hhoverify.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.internal.material.Material;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.internal.pieces.Locator;
import org.hhoverify.solver.law.Kinematics;
import org.hhoverify.solver.problem.Problem;

/**
 * A description on one mesh. A solver gets {@link #problem()} alone, which does not lead to the exact solution.
 *
 * @param materials that of each cell
 * @param supports the regions that are held
 * @param warnings what is allowed but likely a mistake, in sentences for the user
 * @param atRest whether the exact displacement was zero wherever it was tried
 * @param curvedBoundary empty if the exact displacement meets the conditions on the faces themselves
 */
public record PosedProblem(
        ProblemDescription description,
        String meshName,
        Mesh mesh,
        Problem problem,
        List<CellMaterial> materials,
        List<String> supports,
        List<String> warnings,
        boolean atRest,
        Optional<CurvedBoundary> curvedBoundary) {

    /**
     * What the cells of one material have in common.
     *
     * @param place where the exact displacement is stated, if it is
     */
    public record CellMaterial(Material material, Optional<Manufactured> exact, Place place) {
        Manufactured known() {
            return exact.orElseThrow();
        }
    }

    public Material material(int cell) {
        return materials.get(cell).material();
    }

    /** That of every material. */
    public Kinematics kinematics() {
        return material(0).kinematics();
    }

    public boolean hasExact() {
        return materials.get(0).exact().isPresent();
    }

    public Manufactured exact(int cell) {
        return materials.get(cell).known();
    }

    /** Refuses an exact displacement that any solver would reproduce. */
    public PosedProblem requireMotion() {
        if (atRest) {
            throw materials.get(0).place().error("it is zero wherever it was tried, so it would test nothing");
        }
        return this;
    }

    /** The cells that hold or touch a point. One outside the body is bad input. */
    public int[] cellsAt(double[] probe) {
        boolean fits = probe.length == mesh.dimension();
        int[] cells = fits ? Locator.cellsAt(mesh, probe) : new int[0];
        if (cells.length == 0) {
            throw new BadInputException("the probe " + Arrays.toString(probe)
                    + (fits ? " is outside the mesh" : " needs " + mesh.dimension() + " coordinates"));
        }
        return cells;
    }

    /** A line for each material, with its exact displacement, and one for each condition. */
    public List<String> summary() {
        Stream<String> laws = materials.stream()
                .distinct()
                .map(each -> each.material().description()
                        + each.exact()
                                .map(exact -> "; u = (" + exact.text().strip() + ")")
                                .orElse(""));
        Stream<String> conditions = description.conditions().isEmpty()
                ? Stream.of("boundary: held at exact")
                : description.conditions().stream().map(Condition::summary);
        return Stream.concat(laws, conditions).toList();
    }
}
