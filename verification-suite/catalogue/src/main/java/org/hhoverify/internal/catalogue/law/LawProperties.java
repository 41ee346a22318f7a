package org.hhoverify.internal.catalogue.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hhoverify.internal.check.Evidence;
import org.hhoverify.internal.check.Heading;
import org.hhoverify.internal.check.Run;
import org.hhoverify.internal.experiment.RoundOff;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.reports.internal.text.Numbers;
import org.hhoverify.solver.law.Kinematics;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.law.Mandel;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathArrays;
import org.la4j.Matrix;

/**
 * What a law must satisfy by itself, with no mesh. The derivatives are central differences, which a law with a kink
 * passes too.
 *
 * @param largestStrain the law is tried at strains up to this norm, and at finite strain after any rotation
 * @param moduli the linear law to which it should reduce, if that is known
 */
public record LawProperties(Law law, int dimension, double largestStrain, Optional<Law> moduli) {
    /** Stretches from 0.7 to 1.3, where the usual laws are far from linear and still defined. */
    public static final double USUAL_STRAIN = 0.3;

    private static final int TRIES = 50;

    /** Relative to the largest strain. */
    private static final double STEP = 1e-5;

    /** The square of the step, with room for a third derivative that is some thousand times the first. */
    private static final double TRUNCATION = 1e-7;

    private static final String DIFFERENCES = "the truncation and the round-off of a central difference";

    /** One property: its name in an id, what it asserts, and its measurement. */
    public record Property(String name, String statement, BiConsumer<Random, Evidence> measure) {}

    public LawProperties {
        if (dimension != 2 && dimension != 3) {
            throw new BadInputException("a law is checked in dimension 2 or 3, not " + dimension);
        }
        boolean finite = law.kinematics() == Kinematics.FINITE;
        if (!(largestStrain >= 1e-4 && largestStrain < (finite ? 1 : 1e4))) {
            throw new BadInputException("the strain must be at least 1e-4 and under "
                    + (finite ? "1, which keeps J positive" : "1e4") + ", not " + largestStrain);
        }
    }

    /** Those that apply. A law of small strain never sees a rotation, so it is objective by its form. */
    public List<Property> all() {
        List<Property> all = new ArrayList<>();
        all.add(new Property("no-stress-at-rest", "At rest the stress and the energy vanish.", this::atRest));
        all.add(new Property(
                "small-strain-moduli",
                "The tangent at rest is stable, ignores rotations, and has the stated λ and μ if there are any.",
                this::moduliAtRest));
        if (law.hasEnergy()) {
            all.add(new Property(
                    "stress-from-energy", "The stress is the derivative of the energy.", this::stressFromEnergy));
        }
        all.add(new Property(
                "tangent-from-stress", "The tangent is the derivative of the stress.", this::tangentFromStress));
        if (law.kinematics() == Kinematics.FINITE) {
            all.add(new Property(
                    "objectivity",
                    "P(QF) = Q P(F) and W(QF) = W(F) for any rotation Q, and P Fᵀ is symmetric.",
                    this::objectivity));
        }
        return all;
    }

    /** Each property as a check of its own, with ids such as {@code law/objectivity/3d}. */
    public List<CheckResult> results(long seed) {
        List<CheckResult> results = new ArrayList<>();
        for (Property property : all()) {
            Heading heading =
                    new Heading("law/" + property.name + "/" + dimension + "d", "The law alone", property.statement);
            results.add(Run.alone(heading, evidence -> property.measure.accept(new Random(seed), evidence)));
        }
        return results;
    }

    private void atRest(Random random, Evidence evidence) {
        double[] x = point(random);
        double[] rest = new double[size()];
        double stiffness = MathArrays.safeNorm(law.tangent(x, rest));
        evidence.atRoundOff("stress at rest over the stiffness", MathArrays.safeNorm(law.stress(x, rest)) / stiffness);
        if (law.hasEnergy()) {
            evidence.atRoundOff("energy at rest over the stiffness", Math.abs(law.energy(x, rest)) / stiffness);
        }
    }

    private void moduliAtRest(Random random, Evidence evidence) {
        double[] x = point(random);
        double[] found = Material.stiffnessAtRest(law, x);
        double whole = MathArrays.safeNorm(law.tangent(x, new double[size()]));
        int n = Mandel.size(dimension);
        if (moduli.isEmpty()) {
            evidence.remark("At rest, C₁₁₂₂ = " + Numbers.brief(found[1], 7) + " and C₁₂₁₂ = "
                    + Numbers.brief(found[n * n - 1] / 2, 7) + ": λ and μ, if the law is isotropic.");
        }
        moduli.ifPresent(linear -> evidence.atRoundOff(
                "relative distance from the stated moduli",
                MathArrays.distance(found, linear.tangent(x, new double[n])) / whole));
        if (law.kinematics() == Kinematics.FINITE) {
            Matrix spin = Matrix.from1DArray(dimension, dimension, direction(random));
            double[] skew = flat(spin.subtract(spin.transpose()));
            evidence.atRoundOff(
                    "stress of a small rotation over the stiffness",
                    MathArrays.safeNorm(times(law.tangent(x, new double[size()]), skew)) / whole);
        }
        double least = Double.NaN;
        if (Double.isFinite(whole)) {
            RealMatrix tangent = MatrixUtils.createRealMatrix(
                    Matrix.from1DArray(n, n, found).toDenseMatrix().toArray());
            double[] twice = new EigenDecompositionSymmetric(tangent.add(tangent.transpose())).getEigenvalues();
            least = Arrays.stream(twice).min().orElseThrow() / 2;
        }
        evidence.atLeast("least stiffness over the whole", least / whole, RoundOff.LOCAL, "positive beyond round-off");
    }

    private void stressFromEnergy(Random random, Evidence evidence) {
        for (int i = 0; i < TRIES; i++) {
            double[] x = point(random);
            double[] e = strain(random);
            double[] along = direction(random);
            double slope = (law.energy(x, moved(e, 1, along)) - law.energy(x, moved(e, -1, along))) / (2 * step());
            double error = Math.abs(slope - Mandel.contract(law.stress(x, e), along))
                    / (MathArrays.safeNorm(law.tangent(x, e)) * largestStrain);
            evidence.atMost(
                    "relative error of the stress", error, TRUNCATION + rounding() / largestStrain, DIFFERENCES);
        }
    }

    private void tangentFromStress(Random random, Evidence evidence) {
        for (int i = 0; i < TRIES; i++) {
            double[] x = point(random);
            double[] e = strain(random);
            double[] along = direction(random);
            double[] change =
                    MathArrays.ebeSubtract(law.stress(x, moved(e, 1, along)), law.stress(x, moved(e, -1, along)));
            double[] slope = MathArrays.scale(0.5 / step(), change);
            double[] tangent = law.tangent(x, e);
            double error = MathArrays.distance(slope, times(tangent, along)) / MathArrays.safeNorm(tangent);
            evidence.atMost("relative error of the tangent", error, TRUNCATION + rounding(), DIFFERENCES);
        }
    }

    private void objectivity(Random random, Evidence evidence) {
        Matrix identity = Matrix.identity(dimension);
        for (int i = 0; i < TRIES; i++) {
            double[] x = point(random);
            double[] e = strain(random);
            Matrix f = matrix(e).add(identity);
            Matrix q = rotation(random);
            double[] turned = flat(q.multiply(f).subtract(identity));
            Matrix p = matrix(law.stress(x, e));
            double stiffness = MathArrays.safeNorm(law.tangent(x, e));
            evidence.atRoundOff(
                    "relative change of the turned stress",
                    MathArrays.distance(law.stress(x, turned), flat(q.multiply(p))) / stiffness);
            evidence.atRoundOff(
                    "relative asymmetry of P Fᵀ",
                    MathArrays.distance(flat(p.multiply(f.transpose())), flat(f.multiply(p.transpose()))) / stiffness);
            if (law.hasEnergy()) {
                evidence.atRoundOff(
                        "relative change of the energy",
                        Math.abs(law.energy(x, turned) - law.energy(x, e)) / stiffness);
            }
        }
    }

    /** At finite strain, that of F = Q (I + H) for a random rotation Q. */
    public double[] strain(Random random) {
        double[] strain = MathArrays.scale(largestStrain * (0.1 + 0.9 * random.nextDouble()), direction(random));
        Matrix identity = Matrix.identity(dimension);
        return law.kinematics() == Kinematics.SMALL
                ? strain
                : flat(rotation(random).multiply(matrix(strain).add(identity)).subtract(identity));
    }

    private Matrix rotation(Random random) {
        Matrix rotation = Matrix.identity(dimension);
        for (int i = 0; i < dimension; i++) {
            int j = (i + 1) % dimension;
            double angle = 2 * Math.PI * random.nextDouble();
            Matrix inPlane = Matrix.identity(dimension);
            inPlane.set(i, i, Math.cos(angle));
            inPlane.set(j, j, Math.cos(angle));
            inPlane.set(i, j, -Math.sin(angle));
            inPlane.set(j, i, Math.sin(angle));
            rotation = rotation.multiply(inPlane);
        }
        return rotation;
    }

    private double step() {
        return STEP * largestStrain;
    }

    /** What rounding leaves in a difference, over the stiffness. A law's terms may be of the size of F, however small the strain. */
    private double rounding() {
        return 10 * RoundOff.EPSILON * Math.max(1, largestStrain) / step();
    }

    private double[] moved(double[] strain, int sign, double[] along) {
        return MathArrays.ebeAdd(strain, MathArrays.scale(sign * step(), along));
    }

    private double[] point(Random random) {
        return random.doubles(dimension).toArray();
    }

    private double[] direction(Random random) {
        double[] direction = new double[size()];
        Arrays.setAll(direction, i -> random.nextGaussian());
        return MathArrays.scale(1 / MathArrays.safeNorm(direction), direction);
    }

    private int size() {
        return law.kinematics().size(dimension);
    }

    private Matrix matrix(double[] rows) {
        return Matrix.from1DArray(dimension, dimension, rows);
    }

    private static double[] flat(Matrix matrix) {
        return MathArrays.concatenate(matrix.toDenseMatrix().toArray());
    }

    private static double[] times(double[] matrix, double[] vector) {
        int n = vector.length;
        return IntStream.range(0, n)
                .mapToDouble(i -> Mandel.contract(Arrays.copyOfRange(matrix, i * n, (i + 1) * n), vector))
                .toArray();
    }
}
