package org.hhoverify.internal.diagnosis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hhoverify.internal.result.Cause;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Diagnosis;
import org.hhoverify.internal.result.Measurement;
import org.hhoverify.internal.result.Status;
import org.hhoverify.internal.result.Tags;
import org.hhoverify.reports.internal.text.Numbers;

/** What follows from which checks failed, and which passed. It counts only where no probe finds a fault. */
final class FailedChecks {
    /** These take lengths, moduli or loads far from one, which no other check does. */
    private static final List<String> OF_SCALE = List.of("invariance/units", "invariance/superposition");

    private static final String CLAPEYRON = "invariance/clapeyron";

    private final Map<Cause, Diagnosis> outputs = new EnumMap<>(Cause.class);

    /** But for those of locking, which a solver may have beside any fault. */
    private final List<CheckResult> failed = new ArrayList<>();

    private boolean passesAtUsualScale;

    static boolean isOfScale(CheckResult check) {
        return OF_SCALE.stream().anyMatch(check::hasTag);
    }

    /** @param wrongOutputs those measurements out of bounds that are of a figure which the solver reports */
    void add(CheckResult check, Map<Measurement, Cause> wrongOutputs) {
        passesAtUsualScale |= check.status() == Status.PASS && !isOfScale(check);
        if (check.verdict() != Status.FAIL || check.hasTag(Tags.LOCKING)) {
            return;
        }
        failed.add(check);
        if (failsOnlyIn(wrongOutputs, check)) {
            wrongOutputs.forEach((measured, output) -> outputs.putIfAbsent(
                    output,
                    new Diagnosis(
                            output,
                            "In " + check.id() + " the displacement is right, but the " + measured.name() + " is "
                                    + (Double.isFinite(measured.value())
                                            ? Numbers.brief(measured.value(), 2)
                                            : "not finite")
                                    + ". Look at " + whereToLook(output))));
        }
    }

    static boolean failsOnlyIn(Map<Measurement, Cause> wrongOutputs, CheckResult check) {
        return !wrongOutputs.isEmpty()
                && !check.unfinished()
                && wrongOutputs.keySet().containsAll(check.outOfBounds())
                && check.series().stream().allMatch(series -> series.status() == Status.PASS);
    }

    List<Diagnosis> causes() {
        if (!outputs.isEmpty() || failed.isEmpty() || !passesAtUsualScale) {
            return List.copyOf(outputs.values());
        }
        if (failed.stream().allMatch(FailedChecks::isOfScale)) {
            return List.of(
                    new Diagnosis(
                            Cause.UNITS,
                            "The checks fail only where lengths, moduli or loads are very small or very large. Look for a number that is not relative to the problem: a threshold, a stopping rule, a penalty, or a fixed count of decimals."));
        }
        if (failed.stream().allMatch(check -> check.hasTag(CLAPEYRON) && check.failsOnItsNumbers())) {
            return List.of(
                    new Diagnosis(
                            Cause.SUPPORTS,
                            "Only Clapeyron's identity fails, which weak supports such as Nitsche's do not owe. If the solver has them, state weak_supports = true in SOLVER.toml."));
        }
        return List.of();
    }

    private static String whereToLook(Cause output) {
        return switch (output) {
            case STRESS ->
                "how the stress is reported: the order of its components, the factor of the shear, its points, and each cell's law and moduli.";
            case ENERGY ->
                "how the energy is summed: the factor ½, the shear terms, and the work of supports that move.";
            default ->
                "how the reactions are taken: they are the supports' forces on the body, less any load, at every held node.";
        };
    }
}
