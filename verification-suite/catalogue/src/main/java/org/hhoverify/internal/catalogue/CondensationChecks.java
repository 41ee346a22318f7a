package org.hhoverify.internal.catalogue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.problem.Case;
import org.hhoverify.internal.catalogue.problem.Coverage;
import org.hhoverify.internal.catalogue.problem.Problems;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.RoundOff;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.internal.derived.DerivedMeshes;
import org.hhoverify.method.Capability;
import org.hhoverify.solver.local.LocalOperators;
import org.hhoverify.solver.local.LocalSpace;
import org.hhoverify.solver.problem.Problem;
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
            needs = Capability.LOCAL_OPERATORS,
            claim = Claim.CONDENSATION,
            statement =
                    "On a patch of cells, the condensed sparse solve gives the solution of the whole dense system in cell and face unknowns.")
    void condensedEqualsUncondensed(Case c) {
        Mesh patch = DerivedMeshes.patch(c.family().coarsest(), c.dimension() == 2 ? 5 : 3);
        ProblemDescription problem = Problems.dirichlet(c.material(), Problems.waves(c.dimension(), 1));
        expect(c.degree(), problem.at("a patch", patch), condensed -> {
            WholeSystem whole = new WholeSystem(c.method(), condensed.posed().problem());
            double step = 1;
            for (int i = 0; i < MOST_ITERATIONS && step > RoundOff.LOCAL; i++) {
                step = whole.newtonStep();
            }
            Unknowns.compare(condensed, whole::local, evidence);
        });
    }

    /** Σ_T a_T(u, v) = ∫ f · v_T with u_F = π_F g on the boundary, and Newton's step on it by la4j's dense LU. */
    private static final class WholeSystem {
        private final List<LocalOperators> cells;

        /** Where each entry of each local vector stands in the whole: the faces first, then the cells. */
        private final int[][] numbers;

        private final Map<Integer, Double> prescribed = new HashMap<>();
        private final Vector load;
        private Vector u;

        WholeSystem(MethodAtDegree method, Problem problem) {
            Mesh mesh = problem.mesh();
            cells = IntStream.range(0, mesh.cellCount())
                    .mapToObj(cell -> method.operators(mesh, cell, problem.law(cell)))
                    .toList();
            int inCell = cells.get(0).space().offset(0);
            int onFace = cells.get(0).space().offset(1) - inCell;
            u = Vector.zero(mesh.faceCount() * onFace + mesh.cellCount() * inCell);
            load = u.copy();
            numbers = new int[cells.size()][];
            for (int index = 0; index < numbers.length; index++) {
                int cell = index;
                LocalSpace space = cells.get(cell).space();
                int[] faces = mesh.cellFaces(cell);
                numbers[cell] = IntStream.range(-inCell, faces.length * onFace)
                        .map(i -> i < 0
                                ? mesh.faceCount() * onFace + (cell + 1) * inCell + i
                                : faces[i / onFace] * onFace + i % onFace)
                        .toArray();
                int degree = cells.get(cell).quadratureDegree();
                space.cellBasis()
                        .projection(x -> problem.bodyForce(cell, x), space.cellRule(degree), space.cellDegree())
                        .each((i, f) -> load.set(numbers[cell][i], mesh.cellMeasure(cell) * f));
                for (int side = 0; side < faces.length; side++) {
                    int face = faces[side];
                    if (mesh.isBoundary(face)) {
                        space.faceBasis(side)
                                .projection(
                                        x -> problem.displacement(face, x),
                                        space.faceRule(side, degree),
                                        space.degree())
                                .each((i, g) -> prescribed.put(face * onFace + i, g));
                    }
                }
            }
        }

        Vector local(int cell) {
            return u.select(numbers[cell]);
        }

        /** Takes a step, and returns its size relative to the state's. */
        double newtonStep() {
            Matrix tangent = Matrix.from2DArray(new double[u.length()][u.length()]);
            Vector imbalance = load.copy();
            for (int cell = 0; cell < numbers.length; cell++) {
                int[] at = numbers[cell];
                LocalOperators own = cells.get(cell);
                own.force(local(cell)).each((i, force) -> imbalance.set(at[i], imbalance.get(at[i]) - force));
                own.tangent(local(cell)).each((i, j, k) -> tangent.set(at[i], at[j], tangent.get(at[i], at[j]) + k));
            }
            Vector change = Vector.zero(u.length());
            prescribed.forEach((i, g) -> change.set(i, g - u.get(i)));
            int[] free = IntStream.range(0, u.length())
                    .filter(i -> !prescribed.containsKey(i))
                    .toArray();
            // la4j's thresholds are absolute, so the matrix is brought to order one.
            double size = tangent.max();
            Vector right = imbalance.subtract(tangent.multiply(change)).select(free);
            tangent.select(free, free)
                    .divide(size)
                    .withSolver(LinearAlgebra.FORWARD_BACK_SUBSTITUTION)
                    .solve(right.divide(size))
                    .each((i, value) -> change.set(free[i], value));
            u = u.add(change);
            return change.norm() / u.norm();
        }
    }
}
