package org.hhoverify.internal.methods.nodal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.MeshBuilder;
import org.hhoverify.solver.internal.quadrature.Quadrature;
import org.hhoverify.solver.internal.quadrature.Simplices;
import org.hhoverify.solver.problem.VectorField;
import org.hipparchus.util.MathArrays;

/** Quadrature points with weights that sum to the measure, and the values there of some scalar functions. */
@SuppressWarnings("ArrayRecordComponent") // read in hot loops and never changed
record Rule(double[][] points, double[] weights, double[][] values) {
    private static final Map<List<Integer>, Rule> OF_UNIT_SIMPLICES = new ConcurrentHashMap<>();

    /** On a simplex, whose barycentric coordinates are the functions. */
    static Rule onSimplex(double[][] corners, double measure, int degree) {
        Rule unit =
                OF_UNIT_SIMPLICES.computeIfAbsent(List.of(corners.length - 1, degree), key -> unit(key.get(0), degree));
        double[][] points = new double[unit.size()][corners[0].length];
        for (int q = 0; q < points.length; q++) {
            for (int i = 0; i < corners.length; i++) {
                for (int axis = 0; axis < corners[i].length; axis++) {
                    points[q][axis] += unit.values[q][i] * corners[i][axis];
                }
            }
        }
        return new Rule(points, MathArrays.scale(measure, unit.weights), unit.values);
    }

    static Rule of(Quadrature rule, UnaryOperator<double[]> functions) {
        double[][] points =
                IntStream.range(0, rule.size()).mapToObj(rule::point).toArray(double[][]::new);
        return new Rule(points, MathArrays.scale(rule.measure(), rule.shares()), points).with(functions);
    }

    /** The same points with other functions, each a function of these. */
    Rule with(UnaryOperator<double[]> functions) {
        double[][] mapped = new double[size()][];
        Arrays.setAll(mapped, q -> functions.apply(values[q]));
        return new Rule(points, weights, mapped);
    }

    int size() {
        return weights.length;
    }

    /** ∫ f φᵢ, with component c in entry i·d + c. */
    double[] moments(VectorField f) {
        int d = points[0].length;
        double[] moments = new double[values[0].length * d];
        for (int q = 0; q < size(); q++) {
            double[] value = f.at(points[q]);
            for (int entry = 0; entry < moments.length; entry++) {
                moments[entry] += weights[q] * values[q][entry / d] * value[entry % d];
            }
        }
        return moments;
    }

    /** The solver's own rule, read off a mesh of one simplex. Its weights sum to one. */
    private static Rule unit(int dimension, int degree) {
        Mesh mesh = dimension == 3
                ? MeshBuilder.polyhedra(new double[][] {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, new int[][][] {
                            {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {0, 3, 2}}
                        })
                        .build()
                : MeshBuilder.polygons(new double[][] {{0, 0}, {1, 0}, {0, 1}}, new int[][] {{0, 1, 2}})
                        .build();
        Quadrature rule = (dimension == 1
                        ? Simplices.ofFace(mesh, mesh.faceRegion("bottom")[0])
                        : Simplices.ofCell(mesh, 0))
                .quadrature(degree);
        Rule barycentric = of(rule, x -> {
            double[] coordinates = Arrays.copyOf(x, dimension + 1);
            coordinates[dimension] = 1 - Arrays.stream(x).sum();
            return coordinates;
        });
        return new Rule(barycentric.points, rule.shares(), barycentric.values);
    }
}
