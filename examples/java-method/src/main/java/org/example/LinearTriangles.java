package org.example;

import java.util.stream.IntStream;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Method;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.problem.Problem;

/** Conforming P1 elements on triangles, for linear laws. The default degree and orders of a method are theirs. */
public final class LinearTriangles implements Method {
    @Override
    public boolean supports(Mesh mesh) {
        return mesh.dimension() == 2
                && IntStream.range(0, mesh.cellCount()).allMatch(cell -> mesh.cellVertices(cell).length == 3);
    }

    @Override
    public boolean supports(Law law) {
        return law.isLinear();
    }

    @Override
    public Solution solve(Problem problem, int degree) {
        Mesh mesh = problem.mesh();
        LinearSystem system = new LinearSystem(2 * mesh.vertexCount());
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            addCell(problem, cell, system);
        }
        for (int face = 0; face < mesh.faceCount(); face++) {
            addFace(problem, face, system);
        }
        return new Field(mesh, system.solve());
    }

    /** ∫ σ(∇ₛu) : ∇ₛv and ∫ f · v, by a three-point rule of degree 2. */
    private static void addCell(Problem problem, int cell, LinearSystem system) {
        Triangle triangle = new Triangle(problem.mesh(), cell);
        double weight = problem.mesh().cellMeasure(cell) / 3;
        for (int q = 0; q < 3; q++) {
            double[] x = triangle.quadraturePoint(q);
            double[] force = problem.bodyForce(cell, x);
            for (int i = 0; i < 6; i++) {
                system.addLoad(triangle.unknown(i), weight * force[i % 2] * triangle.shape(i / 2, x));
                double[] stress = problem.law(cell).stress(x, triangle.strain(i));
                for (int j = 0; j < 6; j++) {
                    double[] strain = triangle.strain(j);
                    double work = stress[0] * strain[0] + stress[1] * strain[1] + stress[2] * strain[2];
                    system.addStiffness(triangle.unknown(j), triangle.unknown(i), weight * work);
                }
            }
        }
    }

    /** Prescribed values at the two ends, and ∫ t · v by the midpoint rule. */
    private static void addFace(Problem problem, int face, LinearSystem system) {
        Mesh mesh = problem.mesh();
        double[] traction = problem.traction(face, mesh.faceCentroid(face));
        for (int vertex : mesh.faceVertices(face)) {
            for (int c = 0; c < 2; c++) {
                if (problem.isFixed(face, c)) {
                    system.fix(2 * vertex + c, problem.displacement(face, mesh.vertex(vertex))[c]);
                } else {
                    system.addLoad(2 * vertex + c, traction[c] * mesh.faceMeasure(face) / 2);
                }
            }
        }
    }

    private record Field(Mesh mesh, double[] values) implements Solution {
        @Override
        public double[] displacement(int cell, double[] x) {
            Triangle triangle = new Triangle(mesh, cell);
            double[] u = new double[2];
            for (int i = 0; i < 6; i++) {
                u[i % 2] += values[triangle.unknown(i)] * triangle.shape(i / 2, x);
            }
            return u;
        }

        @Override
        public double[][] strain(int cell, double[] x) {
            Triangle triangle = new Triangle(mesh, cell);
            double[][] gradient = new double[2][2];
            for (int i = 0; i < 6; i++) {
                for (int axis = 0; axis < 2; axis++) {
                    gradient[i % 2][axis] += values[triangle.unknown(i)] * triangle.gradient(i / 2)[axis];
                }
            }
            return gradient;
        }

        @Override
        public int unknowns() {
            return values.length;
        }
    }
}
