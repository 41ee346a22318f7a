package org.hhoverify.internal.external;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hhoverify.internal.exchange.CellType;
import org.hhoverify.internal.exchange.ElementMesh;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Capability;

/**
 * Which files a solver reads and writes.
 *
 * @param version of the exchange: 1 or 2
 * @param cells the standard elements that it gets; none if it takes any polytope
 * @param nodalLoads whether it asks for held values and consistent forces at the nodes
 * @param nodalResults whether it returns the displacement at the nodes, and not at quadrature points
 */
record Format(int version, Set<CellType> cells, boolean nodalLoads, boolean nodalResults) {
    /** What a solver may return beside the displacement, each in a file of its name. */
    static final List<Capability> OUTPUTS = List.of(Capability.STRESS, Capability.ENERGY, Capability.REACTIONS);

    static String label(Capability output) {
        return output.name().toLowerCase(Locale.ROOT);
    }

    static String file(Capability output) {
        return label(output) + ".txt";
    }

    /** The mesh as the solver's standard elements; empty if it takes polytopes, or not these cells. */
    Optional<ElementMesh> elements(Mesh mesh, int degree) {
        return cells.isEmpty()
                ? Optional.empty()
                : ElementMesh.of(mesh, degree == 2 ? 2 : 1)
                        .filter(own ->
                                IntStream.range(0, own.cellCount()).allMatch(cell -> cells.contains(own.type(cell))));
    }
}
