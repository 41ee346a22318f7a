package org.hhoverify.internal.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hhoverify.internal.experiment.Errors;
import org.hhoverify.internal.experiment.MeasuredLevel;
import org.hhoverify.internal.experiment.NotApplicable;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.Spaces;
import org.hhoverify.solver.law.Mandel;
import org.hhoverify.solver.local.QuadratureRule;
import org.hhoverify.solver.problem.Problem;
import org.hipparchus.util.MathArrays;

/**
 * What came back from a probe, in units of its amplitude.
 *
 * <p>The mean strain is the sharpest of these. Testing equilibrium with an affine displacement shows that any method
 * which passes the patch test gets it exactly, on any mesh, if it integrates the loads exactly.
 *
 * @param found the mean strain, as a Mandel vector
 * @param exact the same of the exact solution
 * @param scatter the root mean square of the strain error, less its mean
 */
@SuppressWarnings("ArrayRecordComponent") // never changed
record Reading(
        SolvedProblem solved, MeasuredLevel level, double amplitude, double[] found, double[] exact, double scatter) {
    /** The checks allow round-off a thousand times its usual size, so this share of their bound is already more than that. */
    private static final double UNUSUAL_ROUND_OFF = 0.1;

    static Reading of(SolvedProblem solved, double amplitude) {
        Mesh mesh = solved.mesh();
        int order = solved.method().order();
        double[] found = new double[Mandel.size(mesh.dimension())];
        double[] exact = new double[found.length];
        List<double[]> errors = new ArrayList<>();
        List<Double> weights = new ArrayList<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            QuadratureRule rule = Spaces.cellRule(mesh, cell, order + 1);
            for (int q = 0; q < rule.size(); q++) {
                double[] own = MathArrays.scale(
                        1 / amplitude, Mandel.of(solved.solution().strain(cell, rule.point(q))));
                double[] due = MathArrays.scale(
                        1 / amplitude, solved.posed().exact(cell).strain(rule.point(q)));
                double weight = rule.weight(q);
                Arrays.setAll(found, i -> found[i] + weight * own[i]);
                Arrays.setAll(exact, i -> exact[i] + weight * due[i]);
                errors.add(MathArrays.ebeSubtract(own, due));
                weights.add(Math.abs(weight));
            }
        }
        double[] mean = MathArrays.ebeSubtract(found, exact);
        double variance = IntStream.range(0, errors.size())
                .mapToDouble(q -> weights.get(q) * Math.pow(MathArrays.distance(errors.get(q), mean), 2))
                .sum();
        MeasuredLevel level = MeasuredLevel.of(solved, order);
        if (!Double.isFinite(variance + level.errors().displacement())) {
            throw new NotApplicable("its answer to a probe is not finite");
        }
        return new Reading(solved, level, amplitude, found, exact, Math.sqrt(variance));
    }

    double displacementError() {
        return level.errors().displacement() / amplitude;
    }

    /** The error that round-off, the stated digits and the stated tolerance explain. */
    double allowance() {
        return level.roundOff() * level.contrast() + level.noise().strain() / amplitude;
    }

    /** Of the displacement, in a body of any size. */
    double relativeError() {
        return level.errors().displacement() / level.errors().displacementNorm();
    }

    /** The relative error in a body of any size, or zero if the solver owns to that much. */
    double unexplained() {
        Errors errors = level.errors();
        double size = errors.strainNorm() + errors.displacementNorm() / level.bodySize();
        double error = (errors.strain() + errors.displacement() / level.bodySize()) / size;
        double stated = (level.noise().strain() + level.noise().displacement() / level.bodySize()) / size;
        return error > UNUSUAL_ROUND_OFF * level.roundOff() * level.contrast() + stated ? error : 0;
    }

    /** The largest miss of a held value, at the centres of the faces. */
    double heldError() {
        Mesh mesh = solved.mesh();
        Problem problem = solved.posed().problem();
        double largest = 0;
        for (int face : mesh.faceRegion("boundary")) {
            double[] x = mesh.faceCentroid(face);
            double[] miss = MathArrays.ebeSubtract(
                    solved.solution().displacement(mesh.faceOwner(face), x), problem.displacement(face, x));
            for (int c = 0; c < x.length; c++) {
                largest = Math.max(largest, problem.isFixed(face, c) ? Math.abs(miss[c]) : 0);
            }
        }
        return largest / amplitude;
    }

    int dimension() {
        return Mandel.dimension(found);
    }

    double found(int i, int j) {
        return found[Mandel.index(dimension(), i, j)];
    }

    double exact(int i, int j) {
        return exact[Mandel.index(dimension(), i, j)];
    }

    /** The mean strain in a component, over the exact one. */
    double response(int i, int j) {
        return found(i, j) / exact(i, j);
    }

    /** Of the mean normal strains, which are those that rollers leave to be tested. */
    double normalError() {
        return Math.sqrt(IntStream.range(0, dimension())
                .mapToDouble(i -> Math.pow(found(i, i) - exact(i, i), 2))
                .sum());
    }

    /** Of the strain and the displacement together. */
    double error() {
        return MathArrays.distance(found, exact) + scatter + displacementError();
    }
}
