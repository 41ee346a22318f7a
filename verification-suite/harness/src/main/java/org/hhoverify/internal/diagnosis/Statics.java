package org.hhoverify.internal.diagnosis;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.result.Cause;
import org.hhoverify.reports.internal.text.Numbers;
import org.hhoverify.solver.law.Mandel;
import org.hipparchus.util.MathArrays;

/**
 * The probes that tell wrong moduli from wrong loads. Moduli that are too stiff look like a load that is too small, so
 * they are blamed only if one pair explains tractions, body forces and a bar with no load alike.
 */
final class Statics {
    /** Two responses agree if they differ by this part of their distance from the right one. */
    private static final double AGREEMENT = 0.1;

    /** A real loss of order is one, so half of it parts the sound from the faulty. */
    private static final double ORDER_SLACK = 0.5;

    private final Prober prober;
    private final Prober finer;
    private final int d;
    private final Lame given;
    private final int displacementOrder;
    private final Probe contraction;
    private final Probe stretch;
    private final Probe varying;
    private final List<Probe> columns;

    Statics(Prober prober) {
        this.prober = prober;
        finer = prober.refined();
        d = prober.dimension();
        given = prober.lame();
        displacementOrder = prober.method.displacementOrder();
        // The lowest degree of a load that a rule one order too weak gets wrong.
        int loadDegree = Math.max(1, Math.min(displacementOrder, prober.method.order() + 1) - 2);
        contraction = Probe.contraction(d, given);
        stretch = Probe.stretch(d);
        varying = Probe.varyingTraction(d, loadDegree);
        columns = IntStream.range(0, d)
                .mapToObj(axis -> Probe.column(d, axis, loadDegree))
                .toList();
    }

    List<Probe> probes() {
        return Stream.of(List.of(contraction, stretch, varying), Probe.shears(d), columns)
                .flatMap(List::stream)
                .toList();
    }

    /** @param tolerance errors up to this are noise */
    Optional<Finding> moduli(double tolerance) {
        return normalModuli(tolerance).or(() -> shearModulus(tolerance));
    }

    /** For a solver whose moduli are right. */
    List<Finding> loads(double tolerance) {
        Optional<Finding> bodyForce = IntStream.range(0, d)
                .mapToObj(axis -> bodyForce(axis, tolerance))
                .flatMap(Optional::stream)
                .findFirst();
        // The varying traction comes with a body force, so it tells nothing if that is wrong.
        Optional<Finding> traction = uniformTraction(tolerance)
                .or(() -> bodyForce.isPresent() ? Optional.empty() : varyingTraction(tolerance));
        return Stream.concat(traction.stream(), bodyForce.stream()).toList();
    }

    private Optional<Finding> normalModuli(double tolerance) {
        Lame fitted = given.fittedTo(prober.read(stretch));
        Reading bar = prober.read(contraction);
        boolean explainsBar =
                fitted.isStable(d) && agree(bar.found(1, 1), fitted.contraction(d), given.contraction(d), tolerance);
        boolean explainsColumns = IntStream.range(0, d)
                .allMatch(axis -> agree(
                        prober.read(columns.get(axis)).response(axis, axis),
                        given.constrained() / fitted.constrained(),
                        1,
                        tolerance));
        boolean isBarWrong = bar.normalError() > tolerance + bar.scatter();
        if (prober.read(stretch).normalError() > tolerance && explainsBar && (explainsColumns || isBarWrong)) {
            return Optional.of(FittedModuli.finding(stretch, given, fitted, tolerance));
        }
        return isBarWrong
                ? Optional.of(contraction.shows(
                        Cause.MODULI,
                        "the lateral strain is " + Numbers.brief(bar.found(1, 1), 6) + " of the axial one, where "
                                + given.describe(4) + " give " + Numbers.brief(given.contraction(d), 6) + "."))
                : Optional.empty();
    }

    private Optional<Finding> shearModulus(double tolerance) {
        List<Probe> shears = Probe.shears(d);
        for (int i = 0; i < shears.size() && prober.read(stretch).normalError() <= tolerance; i++) {
            int j = (i + 1) % d;
            double response = prober.read(shears.get(i)).response(i, j);
            if (Math.abs(response - 1) > tolerance
                    && response > 0
                    && agree(prober.read(Probe.shearByWeight(d, i)).response(i, j), response, 1, tolerance)) {
                String mu = Numbers.brief(given.mu() / response, Finding.digitsToShow(Math.abs(response - 1)));
                String seen = "the solver behaves as μ = " + mu
                        + ", and so it does under a body force; in a stretch it has the given " + given.describe(4)
                        + ". A factor of 2 is that between the engineering and the tensor shear strain.";
                return Optional.of(shears.get(i).shows(Cause.MODULI, seen));
            }
        }
        return Optional.empty();
    }

    private Optional<Finding> uniformTraction(double tolerance) {
        return Stream.concat(Stream.of(stretch), Probe.shears(d).stream())
                .filter(probe -> prober.read(probe).error()
                        > tolerance + prober.read(contraction).error())
                .findFirst()
                .map(probe -> probe.shows(
                        Cause.TRACTION,
                        actionOf(prober.read(probe), tolerance) + " A bar with no load has the right contraction."));
    }

    private static String actionOf(Reading reading, double tolerance) {
        double factor =
                Mandel.contract(reading.found(), reading.exact()) / Mandel.contract(reading.exact(), reading.exact());
        double rest =
                MathArrays.distance(reading.found(), MathArrays.scale(factor, reading.exact())) + reading.scatter();
        if (rest <= tolerance * Math.max(1, Math.abs(factor))) {
            return "the traction " + actsAs(factor, tolerance);
        }
        return MathArrays.distance(reading.found(), reading.exact()) <= AGREEMENT * reading.scatter()
                ? "the mean strain is about right, but the strain is uneven by " + Numbers.brief(reading.scatter(), 2)
                        + " of its size: the traction is wrongly shared among the nodes of a face."
                : "the strain is off by " + Numbers.brief(MathArrays.distance(reading.found(), reading.exact()), 2)
                        + " of its size, and by no one factor: the traction is wrong on some faces or in some components.";
    }

    private Optional<Finding> bodyForce(int axis, double tolerance) {
        Probe column = columns.get(axis);
        return orderIfTooLow(column, tolerance)
                .map(order -> column.shows(
                        Cause.BODY_FORCE,
                        order < ORDER_SLACK
                                ? "the force " + actsAs(finer.read(column).response(axis, axis), tolerance)
                                : tooSlow(column, order)));
    }

    private Optional<Finding> varyingTraction(double tolerance) {
        return orderIfTooLow(varying, tolerance)
                .map(order -> varying.shows(Cause.TRACTION, tooSlow(varying, order) + " Uniform tractions are right."));
    }

    /** A sound rule need not be exact, but its error falls as fast as that of the displacement. */
    private Optional<Double> orderIfTooLow(Probe probe, double tolerance) {
        double coarse = prober.read(probe).normalError();
        if (!(coarse > tolerance)) {
            return Optional.empty();
        }
        double fine = finer.read(probe).normalError();
        return Optional.of(Math.log(coarse / fine) / Math.log(2))
                .filter(order -> fine > tolerance && order < displacementOrder - ORDER_SLACK);
    }

    private String tooSlow(Probe probe, double order) {
        return "the mean strain is off by " + Numbers.brief(prober.read(probe).normalError(), 2)
                + " of its size, and that falls at order " + Numbers.fixed(order, 1) + " where " + displacementOrder
                + " is due: the load's quadrature is too weak, or it is taken at the wrong points.";
    }

    private static String actsAs(double factor, double tolerance) {
        return "acts as " + Finding.factor(factor) + " times the given one"
                + (Math.abs(factor + 1) <= tolerance
                        ? ": its sign is wrong."
                        : Math.abs(factor) <= tolerance ? ": it is left out." : ".");
    }

    private static boolean agree(double found, double predicted, double right, double tolerance) {
        return Math.abs(found - predicted) <= tolerance + AGREEMENT * Math.abs(predicted - right);
    }
}
