package org.hhoverify.internal.compare;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.reports.internal.text.Numbers;

/**
 * A problem on one mesh, ready to solve.
 *
 * @param series what the setups of a track share: the family's name, or in a sweep the mesh's
 * @param law empty unless the case has several
 * @param constants the swept constant and its value, if there is one
 */
public record Setup(
        String series, String law, Map<String, Double> constants, OptionalDouble gamma, PosedProblem posed) {

    public String mesh() {
        return posed.meshName();
    }

    public Mesh body() {
        return posed.problem().mesh();
    }

    /** The value of the swept constant. */
    public double swept() {
        return constants.values().iterator().next();
    }

    /** Such as "voronoi:3, second-order". */
    public String label() {
        return mesh()
                + (law.isEmpty() ? "" : ", " + law)
                + constants.entrySet().stream()
                        .map(c -> ", " + c.getKey() + " = " + Numbers.brief(c.getValue()))
                        .collect(Collectors.joining());
    }
}
