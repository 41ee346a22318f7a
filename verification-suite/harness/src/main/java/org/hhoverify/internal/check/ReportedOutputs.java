package org.hhoverify.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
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
import org.hhoverify.solver.law.Kinematics;
import org.hhoverify.solver.law.Mandel;
import org.hipparchus.util.MathArrays;

/** Judges the stress, the reactions and the energy that a solver reports, against the exact solution. */
public record ReportedOutputs(SolvedProblem solved, Mesh mesh) {
    /** A point's error can be some times the mean one, and an element's internal modes do not show in its nodes. */
    private static final double MARGIN = 10;

    /** Relative to the stress: the round-off of one formula in two dimensions and in three, with λ/μ up to 1e6. */
    private static final double SAME_STRESS = 1e-9;

    private static final String BASIS =
            "ten times the relative strain error with its floor, times the contrast of the moduli or what a nonlinear law makes of it";

    /** The bound follows from the measured displacement, so it is round-off in a patch test and shrinks with h. */
    public static void judge(SolvedProblem solved, MeasuredLevel level, Evidence evidence) {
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
        evidence.about(Cause.STRESS, () -> {
            points.ifPresent(at -> record.accept(
                    "error of the returned stress", outputs.stressError(at, Answer.PointStress::stress, stress)));
            points.filter(at -> at.get(0).outOfPlane().isPresent()).ifPresent(at -> {
                if (outputs.determinesOutOfPlane(stress)) {
                    record.accept("error of the returned σzz", outputs.outOfPlaneError(at, stress));
                } else {
                    evidence.remark("The returned σzz is not judged, since this problem is no section of one in 3D.");
                }
            });
        });
        solved.answer()
                .reactions()
                .ifPresent(reactions -> evidence.about(Cause.REACTIONS, () -> {
                    ReactionBalance balance = new ReactionBalance(solved, reactions, outputs.degree(), stress);
                    record.accept("imbalance of the returned reactions", balance.ofForces());
                    record.accept("error in the moments of the returned reactions", balance.ofMoments());
                }));
        OptionalDouble energy = solved.solution().reportedEnergy();
        OptionalDouble exact = energy.isPresent() ? outputs.exactEnergy() : OptionalDouble.empty();
        if (exact.isPresent()) {
            double scale = Math.max(exact.getAsDouble(), level.shearModulus() * strain * strain);
            double error = Math.abs(energy.getAsDouble() - exact.getAsDouble()) / scale;
            evidence.about(Cause.ENERGY, () -> record.accept("error of the returned energy", error));
        }
    }

    private double stressError(
            List<Answer.PointStress> points, Function<Answer.PointStress, double[][]> found, double leastScale) {
        return error(
                points,
                point -> Mandel.of(found.apply(point)),
                point -> exactStress(point.cell(), point.x()),
                leastScale);
    }

    private double outOfPlaneError(List<Answer.PointStress> points, double leastScale) {
        return error(
                points,
                point -> new double[] {point.outOfPlane().orElseThrow()},
                point -> new double[] {exactInSpace(point.cell(), point.x())[2][2]},
                leastScale);
    }

    /** In the root mean square over the body, whose cells weigh by their size and not by their number of points. */
    private double error(
            List<Answer.PointStress> points,
            Function<Answer.PointStress, double[]> found,
            Function<Answer.PointStress, double[]> expected,
            double leastScale) {
        int[] counts = new int[mesh.cellCount()];
        points.forEach(point -> counts[point.cell()]++);
        double error = 0;
        double size = 0;
        for (Answer.PointStress point : points) {
            try {
                double[] exact = expected.apply(point);
                double weight = mesh.cellMeasure(point.cell()) / counts[point.cell()];
                error += weight * Math.pow(MathArrays.distance(exact, found.apply(point)), 2);
                size += weight * Mandel.contract(exact, exact);
            } catch (BadInputException atASingularity) {
                // The exact stress is infinite here, so the point is left out.
            }
        }
        return Math.sqrt(error / Math.max(size, mesh.measure() * leastScale * leastScale));
    }

    private double[] exactStress(int cell, double[] x) {
        Manufactured known = solved.posed().exact(cell);
        return Cauchy.stress(solved.posed().kinematics(), known.strain(x), known.stress(x));
    }

    /** Cauchy's stress by the law of 3D, in plane strain. */
    private double[][] exactInSpace(int cell, double[] x) {
        Kinematics kinematics = solved.posed().kinematics();
        double[][] plane = solved.posed().exact(cell).gradient(x);
        double[] strain =
                kinematics.of(new double[][] {Arrays.copyOf(plane[0], 3), Arrays.copyOf(plane[1], 3), new double[3]});
        double[] stress = solved.posed().material(cell).stress(Arrays.copyOf(x, 3), strain);
        return Mandel.toMatrix(Cauchy.stress(kinematics, strain, stress));
    }

    /** A plate or a 2D tensor has no law in 3D, and a law of the 2D deviator has one with another stress in the plane. */
    private boolean determinesOutOfPlane(double stressScale) {
        try {
            return IntStream.range(0, mesh.cellCount()).allMatch(cell -> {
                double[] x = Spaces.cellRule(mesh, cell, 2).point(0);
                double[][] space = exactInSpace(cell, x);
                double[][] plane = {Arrays.copyOf(space[0], 2), Arrays.copyOf(space[1], 2)};
                double[] exact = exactStress(cell, x);
                return MathArrays.distance(exact, Mandel.of(plane))
                        <= SAME_STRESS * (stressScale + MathArrays.safeNorm(exact));
            });
        } catch (BadInputException for2dAlone) {
            return false;
        }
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

    private OptionalDouble exactEnergy() {
        return solved.energyOf((cell, x) -> solved.posed().exact(cell).strain(x), degree());
    }

    /** Exact for the energy of a patch test. */
    private int degree() {
        return 2 * solved.method().order();
    }
}
