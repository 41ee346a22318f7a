package org.hhoverify.internal.exchange;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.hhoverify.internal.exchange.ReferenceElement.RulePoint;
import org.hhoverify.solver.problem.Problem;

/** The supports and loads of a problem at the nodes of its elements. */
public final class NodalLoads {
    private final Problem problem;
    private final ElementMesh elements;
    private final List<Face> boundary;

    public NodalLoads(Problem problem, ElementMesh elements) {
        this.problem = problem;
        this.elements = elements;
        boundary = elements.boundary();
    }

    /** The value of each held component, under the key d · node + component. Where faces disagree, the first counts. */
    public SortedMap<Integer, Double> held() {
        SortedMap<Integer, Double> held = new TreeMap<>();
        for (Face face : boundary) {
            int[] fixed = face.fixed(problem);
            for (int node : fixed.length == 0 ? new int[0] : face.nodes()) {
                double[] value = face.displacement(problem, elements.node(node));
                Arrays.stream(fixed).forEach(c -> held.putIfAbsent(value.length * node + c, value[c]));
            }
        }
        return held;
    }

    /** ∫ f Nᵢ over the body, for each node i. */
    public double[][] bodyForces() {
        double[][] forces = new double[elements.nodeCount()][problem.mesh().dimension()];
        for (int c = 0; c < elements.cellCount(); c++) {
            int cell = c;
            add(forces, elements.map(cell), elements.cellNodes(cell), x -> problem.bodyForce(cell, x));
        }
        return forces;
    }

    /** ∫ t Nᵢ over the boundary, for each node i. */
    public double[][] tractionForces() {
        double[][] forces = new double[elements.nodeCount()][problem.mesh().dimension()];
        for (Face face : boundary) {
            if (face.isLoadable(problem)) {
                double[][] corners = Arrays.stream(elements.corners(face))
                        .mapToObj(elements::node)
                        .toArray(double[][]::new);
                ElementMap map = new ElementMap(CellType.ofFace(corners.length), corners);
                add(forces, map, face.nodes(), x -> face.traction(problem, x));
            }
        }
        return forces;
    }

    /** In reference coordinates, where the shape functions are polynomials even if the element is distorted. */
    private void add(double[][] forces, ElementMap map, int[] nodes, UnaryOperator<double[]> density) {
        for (RulePoint point : elements.reference(map.type).rule) {
            double[] load = density.apply(map.point(point.place()));
            double weight = point.weight() * map.jacobian(point.place());
            for (int i = 0; i < nodes.length; i++) {
                for (int c = 0; c < load.length; c++) {
                    forces[nodes[i]][c] += weight * point.shapes()[i] * load[c];
                }
            }
        }
    }
}
