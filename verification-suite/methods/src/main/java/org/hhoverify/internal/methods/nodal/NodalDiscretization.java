package org.hhoverify.internal.methods.nodal;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.methods.HybridVariant;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Method;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.internal.newton.Discretization;
import org.hhoverify.solver.internal.newton.Element;
import org.hhoverify.solver.internal.newton.Equations;
import org.hhoverify.solver.internal.newton.Newton;
import org.hhoverify.solver.internal.newton.Nodes;
import org.hhoverify.solver.internal.parallel.Workers;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.problem.Problem;
import org.hhoverify.solver.problem.ProblemException;

/** A displacement whose trace on each face is Lagrange's. Dirichlet data are interpolated at the nodes. */
abstract class NodalDiscretization implements Discretization {
    /** Object headers, the rule and the small arrays of one element. */
    private static final int OVERHEAD_BYTES = 1000;

    final Shapes shapes;
    private final Problem problem;
    private final MethodOptions options;
    private final double[][] positions;
    private final Nodes nodes;

    /** @param elements the vertices of each */
    NodalDiscretization(Problem problem, int degree, MethodOptions options, Stream<int[]> elements) {
        this.problem = problem;
        this.options = options;
        shapes = new Shapes(degree);
        Numbering numbering = new Numbering(problem.mesh(), degree);
        int[][] ofElement = elements.map(numbering::of).toArray(int[][]::new);
        positions = numbering.positions();
        nodes = new Nodes(problem.mesh().dimension(), ofElement, positions);
        for (int face = 0; face < problem.mesh().faceCount(); face++) {
            impose(face, numbering);
        }
    }

    /** Where a point lies: its element, and there the values of the shape functions and of the strain's functions. */
    @SuppressWarnings("ArrayRecordComponent") // handed on at once
    record Place(int element, double[] shapes, double[] strainBasis) {}

    static void requireSupport(Method method, Problem problem, int degree) {
        if (!method.degrees().contains(degree) || !method.supports(problem.mesh())) {
            throw new ProblemException(method.name() + " has the degrees " + method.degrees()
                    + ", and does not support this mesh at degree " + degree);
        }
    }

    abstract NodalElement element(int index);

    abstract Place locate(int cell, double[] x);

    /** For loads and boundary data: the rule of a hybrid method whose displacement has the same degree. */
    final int loadDegree(Law law) {
        return HybridVariant.settings(options, shapes.degree())
                .quadratureDegree()
                .orElse(2 * shapes.degree() + (law.isLinear() ? 0 : 2));
    }

    /** The least exact rule where the stress is a polynomial. */
    final int stressDegree(Law law) {
        return law.isUniform() && (law.isLinear() || shapes.degree() == 1) ? 2 * shapes.degree() - 2 : loadDegree(law);
    }

    final double[][] points(int[] vertices) {
        return Arrays.stream(vertices).mapToObj(vertex -> positions[vertex]).toArray(double[][]::new);
    }

    private void impose(int face, Numbering numbering) {
        Mesh mesh = problem.mesh();
        int d = mesh.dimension();
        if (!mesh.isBoundary(face) && IntStream.range(0, d).noneMatch(c -> problem.isFixed(face, c))) {
            return;
        }
        int[] vertices = mesh.faceVertices(face);
        int[] onFace = numbering.of(vertices);
        double[] forces = Rule.onSimplex(
                        points(vertices), mesh.faceMeasure(face), loadDegree(problem.law(mesh.faceOwner(face))))
                .with(shapes::at)
                .moments(x -> problem.traction(face, x));
        for (int i = 0; i < onFace.length; i++) {
            double[] displacement = problem.displacement(face, positions[onFace[i]]);
            for (int c = 0; c < d; c++) {
                if (problem.isFixed(face, c)) {
                    nodes.fix(onFace[i], c, displacement[c]);
                } else {
                    nodes.load(onFace[i], c, forces[i * d + c]);
                }
            }
        }
    }

    final Solution solve() {
        Equations equations = new Equations(this, new Workers(options.threads()));
        return new NodalSolution(this, equations, new Newton().solve(equations));
    }

    @Override
    public final Problem problem() {
        return problem;
    }

    @Override
    public final Nodes nodes() {
        return nodes;
    }

    @Override
    public final Element[] elements(Workers workers) {
        Element[] elements = new Element[nodes.elementCount()];
        workers.forEach(elements.length, e -> elements[e] = element(e));
        return elements;
    }

    /** No element keeps more than a square matrix of its size. */
    @Override
    public final long elementBytes() {
        return IntStream.range(0, nodes.elementCount())
                .mapToLong(e -> (long) nodes.of(e).length * nodes.blockSize())
                .map(size -> OVERHEAD_BYTES + Double.BYTES * size * size)
                .sum();
    }
}
