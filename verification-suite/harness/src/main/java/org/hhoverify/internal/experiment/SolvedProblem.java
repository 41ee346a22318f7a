package org.hhoverify.internal.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Capability;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.Spaces;
import org.hhoverify.solver.law.Kinematics;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.law.Mandel;
import org.hhoverify.solver.local.QuadratureRule;
import org.hipparchus.util.MathArrays;

/**
 * A solution, and everything that is measured of it. Each figure has one rule here, whichever command asks for it.
 *
 * @param seconds the wall time of the solve
 */
public record SolvedProblem(MethodAtDegree method, PosedProblem posed, Answer answer, double seconds) {
    public Solution solution() {
        return answer.solution();
    }

    public Mesh mesh() {
        return posed.mesh();
    }

    public boolean declares(Capability capability) {
        return method.solver().abilities().declares(capability);
    }

    /** Cells or faces to measure, in parallel if the solution allows it. */
    IntStream indices(int count) {
        IntStream all = IntStream.range(0, count);
        return declares(Capability.THREAD_SAFE) ? all.parallel() : all;
    }

    /** The linear systems solved. A history starts with the residual before the first. */
    public OptionalInt newtonIterations() {
        int iterations = solution()
                .reportedCost()
                .map(Solution.Cost::newtonIterations)
                .orElseGet(() -> solution().newtonResiduals().size() - 1);
        return iterations < 0 ? OptionalInt.empty() : OptionalInt.of(iterations);
    }

    /** The check is not applicable if the method does not tell. */
    public List<Double> newtonResiduals() {
        List<Double> history = solution().newtonResiduals();
        return required(Capability.NEWTON_HISTORY, history.isEmpty() ? Optional.empty() : Optional.of(history));
    }

    /** The check is not applicable if the method is not hybrid. */
    public Solution.LocalState localState(int cell) {
        return required(Capability.LOCAL_OPERATORS, solution().localState(cell));
    }

    public Optional<Tractions> tractions() {
        return given(Capability.TRACTIONS, solution().traction(0, mesh().cellFaces(0)[0]))
                .map(any -> new Tractions(this));
    }

    /** The check is not applicable without them. */
    public Tractions requiredTractions() {
        return required(Capability.TRACTIONS, tractions());
    }

    /** The force that a region's supports exert: as reported, or else from the tractions. */
    public Optional<double[]> reaction(String region) {
        return given(Capability.REACTIONS, solution().reportedReaction(region))
                .or(() -> tractions().map(tractions -> tractions.reaction(region)));
    }

    /** As a vector of the problem's kinematics. */
    public double[] strain(int cell, double[] x) {
        return posed.kinematics().of(solution().strain(cell, x));
    }

    /** Cauchy's stress, as a Mandel vector: at finite strain, P Fᵀ/J. It is not finite where J ≤ 0. */
    public double[] trueStress(int cell, double[] x) {
        return Cauchy.stress(posed.kinematics(), strain(cell, x), stress(cell, x));
    }

    /** What a reader of this solution should be warned of, in a sentence. */
    public Optional<String> instability() {
        return Optional.of(
                        "The tangent is not positive definite at the solution on " + posed.meshName()
                                + ", so this equilibrium is unstable: either the body would buckle, or the state is spurious. For a hybrid method, see if a larger gamma changes it.")
                .filter(any ->
                        posed.kinematics() == Kinematics.FINITE && solution().reportsIndefiniteTangent());
    }

    /** As a vector of the problem's kinematics: from a reported field, or else the law's response to the strain. */
    public double[] stress(int cell, double[] x) {
        return solution()
                .reportedStress(cell, x)
                .map(posed.kinematics()::of)
                .orElseGet(() -> posed.problem().law(cell).stress(x, strain(cell, x)));
    }

    /** The solver's own stress, if it reports one: at its own points, or else its field at some points of each cell. */
    public Optional<List<Answer.PointStress>> reportedStresses() {
        return given(Capability.STRESS, answer.stresses().or(this::sampledStresses));
    }

    private Optional<List<Answer.PointStress>> sampledStresses() {
        Stream<Integer> cells = indices(mesh().cellCount()).boxed();
        return solution()
                .reportedStress(0, mesh().cellCentroid(0))
                .map(any -> cells.flatMap(this::sampledStress).toList());
    }

    private Stream<Answer.PointStress> sampledStress(int cell) {
        QuadratureRule rule = Spaces.cellRule(mesh(), cell, 2);
        return Stream.of(rule.point(0), rule.point(rule.size() / 2), rule.point(rule.size() - 1))
                .map(x -> new Answer.PointStress(
                        cell,
                        x,
                        posed.kinematics() == Kinematics.SMALL
                                ? required(Capability.STRESS, solution().reportedStress(cell, x))
                                : Mandel.toMatrix(trueStress(cell, x))));
    }

    /** The stored energy: as reported, or else that of the strain. Empty if a law has none. */
    public OptionalDouble energy() {
        if (!hasEnergy()) {
            return OptionalDouble.empty();
        }
        Optional<Double> reported = solution().reportedEnergy().stream().boxed().findFirst();
        return given(Capability.ENERGY, reported)
                .map(OptionalDouble::of)
                .orElseGet(() -> energyOf(this::strain, Errors.ruleDegree(mesh(), method.order())));
    }

    /** ∫ Ψ of a strain, by a rule of this degree. Empty if a law has no energy. */
    public OptionalDouble energyOf(BiFunction<Integer, double[], double[]> strain, int degree) {
        IntToDoubleFunction ofCell = cell -> {
            QuadratureRule rule = Spaces.cellRule(mesh(), cell, degree);
            Law law = posed.problem().law(cell);
            return rule.integrate(q -> law.energy(rule.point(q), strain.apply(cell, rule.point(q))));
        };
        IntStream cells = IntStream.range(0, mesh().cellCount());
        return hasEnergy() ? OptionalDouble.of(cells.mapToDouble(ofCell).sum()) : OptionalDouble.empty();
    }

    private boolean hasEnergy() {
        return IntStream.range(0, mesh().cellCount())
                .allMatch(cell -> posed.problem().law(cell).hasEnergy());
    }

    /** The displacement at a point: the mean over the cells that touch it. */
    public double[] displacementAt(double[] probe) {
        int[] cells = posed.cellsAt(probe);
        double[] sum = Arrays.stream(cells)
                .mapToObj(cell -> solution().displacement(cell, probe))
                .reduce(MathArrays::ebeAdd)
                .orElseThrow();
        return MathArrays.scale(1.0 / cells.length, sum);
    }

    /** An output is used if it is given. One that is only declared is a failure, lest a check be skipped in silence. */
    private <T> Optional<T> given(Capability output, Optional<T> value) {
        if (value.isEmpty() && declares(output)) {
            throw new SolverFailure(method.solver().name() + " declares Capability." + output
                    + ", but its solution lacks " + output.description());
        }
        return value;
    }

    private <T> T required(Capability output, Optional<T> value) {
        return given(output, value).orElseThrow(() -> NotApplicable.lacking(method.solver(), output));
    }
}
