package org.hhoverify.internal.diagnosis;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.hhoverify.internal.check.Orders;
import org.hhoverify.internal.experiment.MeasuredLevel;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.RoundOff;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.internal.result.Cause;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Measurement;
import org.hhoverify.internal.result.Series;
import org.hhoverify.internal.result.Status;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.law.Law;
import org.hipparchus.util.CombinatoricsUtils;
import org.hipparchus.util.MathArrays;

/**
 * A check that did not pass, with the problem that the probes take after.
 *
 * @param wrongOutputs its measurements out of bounds that are of a figure which the solver reports
 * @param level the errors on that problem, if it was solved and has an exact displacement
 */
record Suspect(
        CheckResult check,
        Map<Measurement, Cause> wrongOutputs,
        MethodAtDegree method,
        PosedProblem posed,
        Sample sample,
        Optional<MeasuredLevel> level) {
    /** An error that falls more slowly has stalled, which no singular solution explains. */
    private static final double LEAST_ORDER = 0.25;

    /** Such a problem is probed by the linear law alone, which shows the faults that both kinematics share. */
    boolean isFinite() {
        return posed.kinematics() == org.hhoverify.solver.law.Kinematics.FINITE;
    }

    boolean hasFailed() {
        return check.status() == Status.FAIL;
    }

    boolean failsOnlyInOutputs() {
        return FailedChecks.failsOnlyIn(wrongOutputs, check);
    }

    /** The size of what is to be explained: the largest figure out of bounds, or else the displacement's relative error. */
    Optional<Double> error() {
        return check.outOfBounds().stream()
                .map(Measurement::value)
                .max(Double::compare)
                .or(() -> level.map(
                        own -> own.errors().displacement() / own.errors().displacementNorm()));
    }

    /** Whether the errors fall as the method claims, or a study wants of it a reproduction that it does not claim. */
    boolean keepsItsClaims() {
        if (!check.series().isEmpty()) {
            return check.outOfBounds().isEmpty() && check.series().stream().allMatch(this::fallsAsClaimed);
        }
        return isStudy() && !check.outOfBounds().isEmpty() && wrongOutputs.isEmpty() && !isReproducible();
    }

    /** Whether a study's errors fall, but slowly. A sound method does that on a solution that is not smooth. */
    boolean convergesSlowly() {
        return isStudy()
                && check.outOfBounds().isEmpty()
                && !check.series().isEmpty()
                && check.series().stream().allMatch(series -> lastOrder(series) > LEAST_ORDER);
    }

    /** Whether the exact displacement is a polynomial that the method's elements hold, so that it cannot lock. */
    boolean isReproducible() {
        Mesh mesh = posed.mesh();
        return posed.hasExact()
                && Sample.cells(mesh).allMatch(cell -> {
                    Law law = posed.material(cell).law();
                    return law.isUniform() && isPolynomial(cell, law.isLinear() ? method.patchDegree(mesh) : 1);
                });
    }

    private boolean isStudy() {
        return check.family().equals("study");
    }

    private boolean fallsAsClaimed(Series series) {
        Orders orders = Orders.claimedBy(method);
        double claimed = series.name().equals("displacement") ? orders.displacementOrder() : orders.strainOrder();
        boolean isAskedMore = series.expectedOrder() > claimed;
        return series.status() == Status.PASS
                || series.levels().get(series.levels().size() - 1).error() <= series.floor()
                || ((isAskedMore || series.status() == Status.INCONCLUSIVE)
                        && (series.levels().size() < 2
                                || lastOrder(series) >= claimed - (series.expectedOrder() - series.lowestOrder())));
    }

    private static double lastOrder(Series series) {
        return series.orderAt(series.levels().size() - 1);
    }

    /** The differences of the next order vanish, on the way from the cell's centre towards each vertex. */
    private boolean isPolynomial(int cell, int degree) {
        double[] centre = posed.mesh().cellCentroid(cell);
        return Arrays.stream(posed.mesh().cellVertices(cell)).allMatch(vertex -> {
            double[] step = MathArrays.scale(
                    1.0 / (degree + 2), MathArrays.ebeSubtract(posed.mesh().vertex(vertex), centre));
            double[] difference = new double[centre.length];
            double size = 0;
            for (int i = 0; i <= degree + 1; i++) {
                double weight = (i % 2 == 0 ? 1 : -1) * CombinatoricsUtils.binomialCoefficientDouble(degree + 1, i);
                double[] term = MathArrays.scale(
                        weight, posed.exact(cell).displacement(MathArrays.ebeAdd(centre, MathArrays.scale(i, step))));
                difference = MathArrays.ebeAdd(difference, term);
                size += MathArrays.safeNorm(term);
            }
            return MathArrays.safeNorm(difference) <= RoundOff.LOCAL * size;
        });
    }
}
