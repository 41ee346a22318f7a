package org.hhoverify.internal.diagnosis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.result.Cause;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.reports.internal.text.Numbers;
import org.hipparchus.util.MathArrays;

/**
 * Probes in a body that is held all over and has no load, whose answers hold for any moduli. Their errors add up from
 * one probe to another if the fault is in the equations, and do not if it is noise. Those of the supports are largest on
 * the boundary, and those of the stiffness vanish there.
 */
final class HeldBody {
    /** One error is nothing beside another that is this many times larger. */
    private static final double DWARFING = 30;

    /** These are the easiest of problems, so the failed one may have this much more noise. */
    private static final double REACH = 100;

    /** Up to this relative error, a solver may be right but inexact. */
    private static final double MOST_INEXACT = 1e-6;

    /** Relative to the amplitude: more than four digits lose, and far less than two nodes of a probe differ by. */
    private static final double SAME_VALUE = 1e-3;

    /** Numbers with more digits are as good as a solve leaves them. */
    private static final int MOST_DIGITS = 12;

    /** A corner of a cell, or the middle of an edge. */
    @SuppressWarnings("ArrayRecordComponent") // never changed
    private record Node(int cell, double[] x, boolean isHeld) {}

    private final Prober prober;
    private final Probe affine;
    private final Probe translation;
    private final Probe both;
    private final List<Node> nodes = new ArrayList<>();

    HeldBody(Prober prober) {
        this.prober = prober;
        Mesh mesh = prober.mesh;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int face : mesh.cellFaces(cell)) {
                int[] loop = mesh.faceVertices(face);
                for (int i = 0; i < loop.length; i++) {
                    double[] x = mesh.vertex(loop[i]);
                    nodes.add(new Node(cell, x, mesh.isBoundary(face)));
                    if (prober.method.order() > 1) {
                        double[] sum = MathArrays.ebeAdd(x, mesh.vertex(loop[(i + 1) % loop.length]));
                        nodes.add(new Node(cell, MathArrays.scale(0.5, sum), mesh.isBoundary(face)));
                    }
                }
            }
        }
        affine = Probe.affine(mesh.dimension());
        translation = Probe.heldTranslation(mesh.dimension(), largest(Node::x));
        both = affine.plus(translation);
    }

    /** A fault that is too large for a solver that is only inexact. It would mislead every other probe. */
    Optional<Finding> fault() {
        Reading reading = prober.read(affine);
        if (reading.error() <= MOST_INEXACT + reading.allowance()) {
            return Optional.empty();
        }
        return misplaced().or(() -> errorsAddUp() ? located(affine) : Optional.empty());
    }

    /** A rule can be exact enough for a uniform strain, and too weak for a varying one. */
    Optional<Finding> faultOfSecondDegree(double tolerance) {
        Probe bending = Probe.bending(prober.dimension());
        boolean isDue = prober.material.law().isLinear() && prober.method.patchDegree(prober.mesh) > 1;
        return isDue && prober.read(bending).error() > tolerance + MOST_INEXACT ? located(bending) : Optional.empty();
    }

    /** An error of any size, if it is more than the solver owns to, and enough to explain this one of a failed check. */
    Optional<Finding> explaining(double failed) {
        prober.prepare(List.of(affine, translation, both));
        Probe worst = Collections.max(
                List.of(affine, translation),
                Comparator.comparingDouble(probe -> prober.read(probe).unexplained()));
        double error = prober.read(worst).unexplained();
        if (!(error > 0 && failed <= REACH * error)) {
            return Optional.empty();
        }
        if (errorsAddUp()) {
            return located(worst);
        }
        double noise = prober.read(worst).relativeError();
        OptionalInt digits = digits(prober.read(translation).solved().solution().displacement(0, prober.anyPoint()));
        String meaning = digits.isPresent()
                ? "The values have about " + digits.getAsInt()
                        + " significant digits: give more, or state digits for a command."
                : "That is noise, as of a loose iterative tolerance or of single precision." + advice(noise);
        return Optional.of(worst.shows(Cause.PRECISION, offBy(noise) + ". " + meaning));
    }

    /** The tolerance that covers this relative error of the displacement, if it is small enough to be declared. */
    static String advice(double error) {
        return error > MOST_INEXACT
                ? ""
                : " If that is meant, state it in SOLVER.toml: tolerance = 1e" + (int) Math.ceil(Math.log10(error))
                        + " fits what was seen.";
    }

    /** Most of the wrong nodes find their value at another node, perhaps with the components in another order. */
    private Optional<Finding> misplaced() {
        SolvedProblem solved = prober.read(affine).solved();
        double same = SAME_VALUE * prober.amplitude;
        List<double[]> given = nodes.stream()
                .map(node -> sorted(solved.solution().displacement(node.cell, node.x)))
                .toList();
        List<double[]> missed = nodes.stream()
                .filter(node -> MathArrays.safeNorm(miss(affine, node)) > 2 * same)
                .map(node -> sorted(solved.posed().exact(node.cell).displacement(node.x)))
                .toList();
        long elsewhere = missed.stream()
                .filter(due -> given.stream().anyMatch(value -> MathArrays.distance(value, due) < same))
                .count();
        String seen =
                "the right values come back in the wrong places: the results are not in the order of the job's nodes, or of the components.";
        return Optional.of(affine.shows(Cause.NUMBERING, seen)).filter(any -> 2 * elsewhere > missed.size());
    }

    private boolean errorsAddUp() {
        prober.prepare(List.of(translation, both));
        double defect = largest(node -> MathArrays.ebeSubtract(
                miss(both, node), MathArrays.ebeAdd(miss(affine, node), miss(translation, node))));
        return DWARFING * defect < largest(node -> miss(both, node));
    }

    /** Empty for a displacement that jumps between cells, since any fault then shows on the boundary too. */
    private Optional<Finding> located(Probe probe) {
        double anywhere = largest(node -> miss(probe, node));
        double held = largest(node -> node.isHeld ? miss(probe, node) : new double[0]);
        double error = prober.read(probe).relativeError();
        if (DWARFING * held < anywhere) {
            return Optional.of(
                    probe.shows(
                            Cause.STIFFNESS,
                            offBy(error)
                                    + ", though the held values are met and no load or modulus matters: look at the shape functions' derivatives, the Jacobian, the quadrature and the assembly."));
        }
        Map<List<Double>, double[]> firstAt = new HashMap<>();
        double jump = largest(node -> MathArrays.ebeSubtract(
                miss(probe, node),
                firstAt.computeIfAbsent(Arrays.stream(node.x).boxed().toList(), any -> miss(probe, node))));
        if (2 * held < anywhere || DWARFING * jump > held) {
            return Optional.empty();
        }
        String seen = offBy(error) + ", and most where the boundary misses its held values";
        return Optional.of(
                error > MOST_INEXACT
                        ? probe.shows(
                                Cause.SUPPORTS,
                                seen + ": some nodes get other values, or are held loosely or not at all.")
                        : probe.shows(Cause.PRECISION, seen + ", as under a penalty." + advice(error)));
    }

    private double[] miss(Probe probe, Node node) {
        SolvedProblem solved = prober.read(probe).solved();
        return MathArrays.ebeSubtract(
                solved.solution().displacement(node.cell, node.x),
                solved.posed().exact(node.cell).displacement(node.x));
    }

    private double largest(Function<Node, double[]> vector) {
        return nodes.stream()
                .map(vector)
                .mapToDouble(MathArrays::safeNorm)
                .max()
                .orElseThrow();
    }

    private static String offBy(double error) {
        return "the displacement is off by " + Numbers.brief(error, 2) + " of its size";
    }

    private static double[] sorted(double[] values) {
        return Arrays.stream(values).sorted().toArray();
    }

    /** Interpolation adds round-off to the values as they were printed, so they need only be close to short ones. */
    private static OptionalInt digits(double[] values) {
        Predicate<DoubleUnaryOperator> survive = rounding -> Arrays.stream(values)
                .allMatch(value -> Math.abs(value - rounding.applyAsDouble(value))
                        <= Math.pow(10, -MOST_DIGITS - 2) * Math.abs(value));
        return survive.test(value -> (float) value)
                ? OptionalInt.of(7)
                : IntStream.rangeClosed(1, MOST_DIGITS)
                        .filter(digits -> survive.test(value -> new BigDecimal(value)
                                .round(new MathContext(digits))
                                .doubleValue()))
                        .findFirst();
    }
}
