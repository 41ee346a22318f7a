package org.hhoverify.internal.check;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hhoverify.internal.experiment.LackOfMemory;
import org.hhoverify.internal.experiment.MissingResult;
import org.hhoverify.internal.experiment.NotApplicable;
import org.hhoverify.internal.experiment.RoundOff;
import org.hhoverify.internal.experiment.Uncertainty;
import org.hhoverify.internal.result.Cause;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.internal.result.Measurement;
import org.hhoverify.internal.result.Series;
import org.hhoverify.internal.result.Status;
import org.hhoverify.reports.internal.text.Numbers;

/** Collects what one check measures. The check's status follows from it, and from nothing else. */
public final class Evidence {
    private final Map<String, Measurement> measurements = new LinkedHashMap<>();
    private final List<Series> series = new ArrayList<>();
    private final List<Exhibit> exhibits = new ArrayList<>();
    private final Map<String, Cause> outputs = new HashMap<>();
    private Status ending = Status.PASS;
    private String endingReason = "";
    private boolean unfinished;

    /** Records a value with its upper bound. Of several under one name, the one nearest to failing is kept. */
    public void atMost(String name, double value, double bound, String basis) {
        keepWorst(new Measurement(name, value, Measurement.Relation.AT_MOST, bound, basis));
    }

    /** Records a relative error. One that only a loose tolerance can explain leaves the check open. */
    public void atMost(String name, double value, Uncertainty bound, String basis) {
        String why = basis + (bound.ofTolerance() > 0 ? "; and the solver's tolerance, up to 1e-6 for a pass" : "");
        boolean excused = value <= bound.excused();
        atMost(name, value, excused ? bound.excused() : bound.total(), why);
        if (!excused && value <= bound.total()) {
            leaveOpen(Uncertainty.TOO_LOOSE);
        }
    }

    /** Records a relative error that is zero but for the round-off of a few operations. */
    public void atRoundOff(String name, double value) {
        atMost(name, value, RoundOff.LOCAL, "round-off");
    }

    /** Records a value with its lower bound. */
    public void atLeast(String name, double value, double bound, String basis) {
        keepWorst(new Measurement(name, value, Measurement.Relation.AT_LEAST, bound, basis));
    }

    /** Takes measurements of one figure that the solver reports beside its displacement, so that a diagnosis can name it. */
    public void about(Cause output, Runnable measuring) {
        Set<String> others = Set.copyOf(measurements.keySet());
        measuring.run();
        measurements.keySet().stream()
                .filter(name -> !others.contains(name))
                .forEach(name -> outputs.put(name, output));
    }

    /** Those of such measurements that are out of bounds. */
    public Map<Measurement, Cause> wrongOutputs() {
        Map<Measurement, Cause> wrong = new LinkedHashMap<>();
        for (Measurement measured : measurements.values()) {
            Cause output = outputs.get(measured.name());
            if (output != null && !measured.holds()) {
                wrong.put(measured, output);
            }
        }
        return wrong;
    }

    public void add(Series judged) {
        series.add(judged);
    }

    List<Series> series() {
        return List.copyOf(series);
    }

    public void show(Exhibit exhibit) {
        exhibits.add(exhibit);
    }

    boolean shows(String title) {
        return exhibits.stream().anyMatch(exhibit -> exhibit.title().equals(title));
    }

    /** Adds a sentence that qualifies the verdict, whatever that is. */
    public void remark(String sentence) {
        Exhibit remark = new Exhibit.Text(CheckResult.REMARK, sentence);
        if (!exhibits.contains(remark)) {
            show(remark);
        }
    }

    /** The check is inconclusive for this reason, unless it fails. */
    public void leaveOpen(String reason) {
        ending = Status.INCONCLUSIVE;
        endingReason = reason;
    }

    /** Takes in the measurements of one try of a property, and what it left open. */
    public void absorb(Evidence other) {
        other.measurements.values().forEach(this::keepWorst);
        if (other.ending == Status.INCONCLUSIVE) {
            leaveOpen(other.endingReason);
        }
    }

    /** Records what a check threw. Only {@link NotApplicable} and {@link MissingResult} are not failures. */
    public void interruptedBy(Throwable thrown) {
        LackOfMemory.rethrowFrom(thrown);
        unfinished = !(thrown instanceof NotApplicable);
        boolean explainsItself = thrown.getClass().getName().startsWith("org.hhoverify.");
        ending = thrown instanceof NotApplicable
                ? Status.NOT_APPLICABLE
                : thrown instanceof MissingResult ? Status.INCONCLUSIVE : Status.FAIL;
        endingReason = explainsItself ? String.valueOf(thrown.getMessage()) : "the check ended with " + thrown;
        if (!explainsItself) {
            StringWriter trace = new StringWriter();
            thrown.printStackTrace(new PrintWriter(trace));
            show(new Exhibit.Text(
                    "Stack trace", trace.toString().lines().limit(20).collect(Collectors.joining("\n"))));
        }
    }

    public Status status() {
        Status status = measurements.values().stream().allMatch(Measurement::holds) ? Status.PASS : Status.FAIL;
        status = series.stream().map(Series::status).reduce(status, Status::and);
        if (ending == Status.NOT_APPLICABLE && status == Status.PASS) {
            return ending;
        }
        return measurements.isEmpty() && series.isEmpty() && ending == Status.PASS ? Status.FAIL : status.and(ending);
    }

    CheckResult result(Heading heading, double seconds) {
        return new CheckResult(
                heading.id(),
                heading.claim(),
                heading.statement(),
                status(),
                reason(),
                List.copyOf(measurements.values()),
                series,
                exhibits,
                seconds,
                heading.topic(),
                unfinished,
                "");
    }

    public String reason() {
        List<String> reasons = new ArrayList<>();
        measurements.values().stream().filter(m -> !m.holds()).forEach(m -> reasons.add(describe(m)));
        series.stream().filter(s -> s.status() != Status.PASS).forEach(s -> reasons.add(s.name() + ": " + s.reason()));
        if (!endingReason.isEmpty()) {
            reasons.add(endingReason);
        }
        if (reasons.isEmpty()) {
            series.forEach(s -> reasons.add(s.name() + ": " + s.reason()));
            if (series.stream().anyMatch(Series::passedOnThreeLevels)) {
                reasons.add("This pass rests on three levels only.");
            }
            measurements.values().stream()
                    .min(Comparator.comparingDouble(Measurement::slack))
                    .ifPresent(nearest -> reasons.add(describe(nearest)));
        }
        if (reasons.isEmpty()) {
            return "the check measured nothing";
        }
        reasons.addAll(CheckResult.remarks(exhibits));
        return String.join(" ", reasons);
    }

    private static String describe(Measurement m) {
        return m.name() + " is " + Numbers.brief(m.value()) + (m.holds() ? ", and must be at " : ", but must be at ")
                + (m.relation() == Measurement.Relation.AT_MOST ? "most " : "least ") + Numbers.brief(m.bound()) + ".";
    }

    private void keepWorst(Measurement measurement) {
        measurements.merge(measurement.name(), measurement, (old, other) -> other.slack() < old.slack() ? other : old);
    }
}
