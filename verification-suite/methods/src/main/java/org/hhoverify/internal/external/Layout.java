package org.hhoverify.internal.external;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hhoverify.internal.exchange.ElementMesh;
import org.hhoverify.internal.exchange.Face;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.internal.quadrature.Quadrature;
import org.hhoverify.solver.internal.quadrature.Simplices;

/**
 * How a job numbers its nodes, faces and points. Writing and reading each derive it from the problem, so that nothing
 * that a solver could have changed is trusted.
 *
 * @param fitDegree of the polynomials that stand for boundary data, and for a displacement known at quadrature points
 * @param elements empty if the solver gets polytopes
 */
record Layout(Mesh mesh, int degree, int fitDegree, Optional<ElementMesh> elements) {
    /** The points of each cell at which the displacement is wanted, unless it is wanted at the nodes. */
    List<Quadrature> rules() {
        return IntStream.range(0, mesh.cellCount())
                .mapToObj(cell -> Simplices.ofCell(mesh, cell).quadrature(2 * fitDegree))
                .toList();
    }

    /** The boundary faces of standard elements, or all faces of polytopes. */
    List<Face> faces() {
        return elements.map(ElementMesh::boundary)
                .orElseGet(() -> IntStream.range(0, mesh.faceCount())
                        .mapToObj(face -> new Face(mesh.faceVertices(face), new int[] {face}))
                        .toList());
    }

    /** What has a reaction, ascending: the held nodes of standard elements, or the held faces of polytopes. */
    int[] supports(IntPredicate isHeld) {
        return faces().stream()
                .filter(face -> isHeld.test(face.pieces()[0]))
                .flatMapToInt(face -> Arrays.stream(elements.isPresent() ? face.nodes() : face.pieces()))
                .distinct()
                .sorted()
                .toArray();
    }

    /** Where one of the {@link #supports} is. */
    double[] position(int support) {
        return elements.map(own -> own.node(support)).orElseGet(() -> mesh.faceCentroid(support));
    }
}
