package org.hhoverify.internal.catalogue;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.problem.Case;
import org.hhoverify.internal.catalogue.problem.Patch;
import org.hhoverify.internal.catalogue.problem.Solutions;
import org.hhoverify.internal.check.Check;
import org.hhoverify.internal.check.Checks;
import org.hhoverify.internal.check.Claim;
import org.hhoverify.internal.check.RoundOff;
import org.hhoverify.internal.methods.HybridMethod;
import org.hhoverify.internal.methods.HybridSolution;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.internal.hho.HybridField;
import org.hhoverify.solver.internal.kernel.Block;
import org.hhoverify.solver.internal.newton.Discretization;
import org.hhoverify.solver.internal.newton.Element;
import org.hhoverify.solver.internal.newton.Nodes;
import org.hhoverify.solver.internal.parallel.Workers;
import org.hhoverify.solver.problem.Problem;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.la4j.LinearAlgebra;
import org.la4j.Matrix;
import org.la4j.Vector;

final class CondensationChecks extends Checks {
    private static final int MOST_ITERATIONS = 12;

    static Stream<Case> cases() {
        return Coverage.ofCoarseMeshes(Coverage.ALL_LAWS).filter(c -> c.dimension() == 2 || c.degree() <= 2);
    }

    @ParameterizedTest
    @MethodSource("cases")
    @Check(
            id = "condensation/same-solution",
            claim = Claim.CONDENSATION,
            statement =
                    "On a patch of cells, the condensed sparse solve gives the solution of the whole dense system in cell and face unknowns.")
    void condensedEqualsUncondensed(Case c) {
        HybridMethod method = subject.hybrid();
        Mesh patch = Patch.of(c.family().coarsest(), c.dimension() == 2 ? 5 : 3);
        Problem problem = Solutions.dirichlet(patch, Solutions.smooth(c.material(), c.dimension()));
        HybridField condensed = ((HybridSolution) subject.solve(problem, c.degree())).field();
        Uncondensed whole = new Uncondensed(method.discretize(problem, method.settings(c.degree())));
        double step = 1;
        for (int i = 0; i < MOST_ITERATIONS && step > RoundOff.LOCAL; i++) {
            step = whole.newtonStep();
        }
        evidence.atMost(
                "distance between the solutions",
                Unknowns.distance(condensed, whole::local),
                RoundOff.ofSolve(patch, c.degree() + 1),
                RoundOff.OF_SOLVE);
    }

    /** All unknowns in one vector, the shared ones first, and Newton's step on them by la4j's dense LU. */
    private static final class Uncondensed {
        private final Nodes nodes;
        private final Element[] elements;
        private final int[][] numbers;
        private final int shared;
        private final double[] u;

        Uncondensed(Discretization discretization) {
            nodes = discretization.nodes();
            elements = discretization.elements(new Workers(1));
            shared = nodes.count() * nodes.blockSize();
            numbers = new int[elements.length][];
            int next = shared;
            for (int index = 0; index < elements.length; index++) {
                int e = index;
                IntStream own = IntStream.range(next, next + elements[e].interiorSize());
                IntStream onFaces = IntStream.range(0, nodes.of(e).length * nodes.blockSize())
                        .map(i -> nodes.unknown(e, i));
                numbers[e] = IntStream.concat(own, onFaces).toArray();
                next += elements[e].interiorSize();
            }
            u = new double[next];
        }

        double[] local(int element) {
            return Arrays.stream(numbers[element]).mapToDouble(i -> u[i]).toArray();
        }

        /** Takes a step, and returns its size relative to the state's. */
        double newtonStep() {
            double[] change = new double[u.length];
            Arrays.setAll(change, i -> isFree(i) ? 0 : nodes.prescribed(i) - u[i]);
            double[][] tangent = new double[u.length][u.length];
            double[] right = new double[u.length];
            for (int e = 0; e < elements.length; e++) {
                Block block = elements[e].tangent(local(e));
                double[] force = elements[e].force(local(e));
                double[] load = Arrays.copyOf(elements[e].load(), force.length);
                for (int i = 0; i < force.length; i++) {
                    right[numbers[e][i]] += load[i] - force[i];
                    for (int j = 0; j < force.length; j++) {
                        tangent[numbers[e][i]][numbers[e][j]] += block.get(i, j);
                        right[numbers[e][i]] -= block.get(i, j) * change[numbers[e][j]];
                    }
                }
            }
            int[] free = IntStream.range(0, u.length).filter(this::isFree).toArray();
            Matrix matrix = Matrix.from2DArray(tangent).select(free, free);
            // la4j's thresholds are absolute, so the matrix is brought to order one.
            double size = matrix.max();
            Vector solution = matrix.divide(size)
                    .withSolver(LinearAlgebra.FORWARD_BACK_SUBSTITUTION)
                    .solve(Vector.fromArray(right).select(free).divide(size));
            for (int i = 0; i < free.length; i++) {
                change[free[i]] = solution.get(i);
            }
            Arrays.setAll(u, i -> u[i] + change[i]);
            return MathArrays.safeNorm(change) / MathArrays.safeNorm(u);
        }

        private boolean isFree(int unknown) {
            return unknown >= shared || !nodes.isFixed(unknown);
        }
    }
}
