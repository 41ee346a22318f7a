package org.hhoverify.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.hhoverify.internal.experiment.Answer;
import org.hhoverify.internal.experiment.Cauchy;
import org.hhoverify.internal.experiment.Errors;
import org.hhoverify.internal.experiment.MeasuredLevel;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.experiment.Uncertainty;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.internal.result.Cause;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.Spaces;
import org.hhoverify.solver.law.Mandel;
import org.hhoverify.solver.local.QuadratureRule;
import org.hhoverify.solver.problem.Problem;
import org.hhoverify.solver.problem.VectorField;
import org.hipparchus.util.MathArrays;

/** Judges the stress, the reactions and the energy that a solver reports, against the exact solution. */
record ReportedOutputs(SolvedProblem solved, Mesh mesh) {
    /** A point's error can be some times the mean one, and an element's internal modes do not show in its nodes. */
    private static final double MARGIN = 10;

    private static final String BASIS =
            "ten times the relative strain error with its floor, times the contrast of the moduli or what a nonlinear law makes of it";

    /** The bound follows from the measured displacement, so it is round-off in a patch test and shrinks with h. */
    static void judge(SolvedProblem solved, MeasuredLevel level, Evidence evidence) {
        Errors errors = level.errors();
        // Under a rigid motion there is no stress, and what is left of it is measured against μ u/L.
        double strain = errors.strainNorm() + 1e-3 * errors.displacementNorm() / level.bodySize();
        Uncertainty ofStrain = level.noise()
                .inStrain()
                .plus(errors.strain())
                .times(1 / strain)
                .plus(level.roundOff())
                .times(level.contrast());
        double stress =
                2 * level.shearModulus() * strain / Math.sqrt(solved.mesh().measure());
        ReportedOutputs outputs = new ReportedOutputs(solved, solved.mesh());
        Optional<List<Answer.PointStress>> points = solved.reportedStresses();
        // A law that stiffens magnifies the strain's error by more than its contrast at rest.
        double ofTheLaw = points.isEmpty() || outputs.isLinear()
                ? 0
                : outputs.stressError(points.get(), outputs::byTheLaw, stress);
        Uncertainty bound =
                ofStrain.plus(Math.max(0, ofTheLaw - ofStrain.granted())).times(MARGIN);
        ObjDoubleConsumer<String> record = (name, error) -> evidence.atMost("relative " + name, error, bound, BASIS);
        points.ifPresent(at -> evidence.about(
                Cause.STRESS,
                () -> record.accept(
                        "error of the returned stress", outputs.stressError(at, Answer.PointStress::stress, stress))));
        Optional<List<Answer.PointForce>> reactions = solved.answer().reactions();
        reactions.ifPresent(at -> evidence.about(
                Cause.REACTIONS,
                () -> record.accept("imbalance of the returned reactions", outputs.imbalance(at, stress))));
        OptionalDouble energy = solved.solution().reportedEnergy();
        OptionalDouble exact = energy.isPresent() ? outputs.exactEnergy() : OptionalDouble.empty();
        if (exact.isPresent()) {
            double scale = Math.max(exact.getAsDouble(), level.shearModulus() * strain * strain);
            double error = Math.abs(energy.getAsDouble() - exact.getAsDouble()) / scale;
            evidence.about(Cause.ENERGY, () -> record.accept("error of the returned energy", error));
        }
    }

    /** In the root mean square over the body, whose cells weigh by their size and not by their number of points. */
    private double stressError(
            List<Answer.PointStress> points, Function<Answer.PointStress, double[][]> found, double leastScale) {
        int[] counts = new int[mesh.cellCount()];
        points.forEach(point -> counts[point.cell()]++);
        double error = 0;
        double size = 0;
        for (Answer.PointStress point : points) {
            try {
                Manufactured known = solved.posed().exact(point.cell());
                double[] exact =
                        Cauchy.stress(solved.posed().kinematics(), known.strain(point.x()), known.stress(point.x()));
                double weight = mesh.cellMeasure(point.cell()) / counts[point.cell()];
                error += weight * Math.pow(MathArrays.distance(exact, Mandel.of(found.apply(point))), 2);
                size += weight * Mandel.contract(exact, exact);
            } catch (BadInputException atASingularity) {
                // The exact stress is infinite here, so the point is left out.
            }
        }
        return Math.sqrt(error / Math.max(size, mesh.measure() * leastScale * leastScale));
    }

    private boolean isLinear() {
        return solved.posed().materials().stream()
                .allMatch(cell -> cell.material().law().isLinear());
    }

    private double[][] byTheLaw(Answer.PointStress point) {
        double[] strain = solved.strain(point.cell(), point.x());
        double[] stress = solved.posed().problem().law(point.cell()).stress(point.x(), strain);
        return Mandel.toMatrix(Cauchy.stress(solved.posed().kinematics(), strain, stress));
    }

    /** The sum of the reactions and the loads, relative to that of the reactions' sizes. */
    private double imbalance(List<Answer.PointForce> reactions, double leastStress) {
        Problem problem = solved.posed().problem();
        double[] sum = new double[mesh.dimension()];
        double size = 0;
        for (Answer.PointForce reaction : reactions) {
            Arrays.setAll(sum, c -> sum[c] + reaction.force()[c]);
            size += MathArrays.safeNorm(reaction.force());
        }
        for (int index = 0; index < mesh.cellCount(); index++) {
            int cell = index;
            add(sum, Spaces.cellRule(mesh, cell, degree()), x -> problem.bodyForce(cell, x), c -> true);
        }
        IntStream.range(0, mesh.faceCount()).filter(mesh::isBoundary).forEach(face -> {
            QuadratureRule rule = Spaces.faceRule(mesh, face, degree());
            add(sum, rule, x -> problem.traction(face, x), c -> !problem.isFixed(face, c));
        });
        return MathArrays.safeNorm(sum) / Math.max(size, leastStress * Math.pow(mesh.measure(), 1 - 1.0 / sum.length));
    }

    private static void add(double[] sum, QuadratureRule rule, VectorField force, IntPredicate acts) {
        for (int q = 0; q < rule.size(); q++) {
            double[] value = force.at(rule.point(q));
            for (int c = 0; c < sum.length; c++) {
                sum[c] += acts.test(c) ? rule.weight(q) * value[c] : 0;
            }
        }
    }

    private OptionalDouble exactEnergy() {
        return solved.energyOf((cell, x) -> solved.posed().exact(cell).strain(x), degree());
    }

    /** Exact for the energy of a patch test. */
    private int degree() {
        return 2 * solved.method().order();
    }
}
