package org.hhoverify.internal.result;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What one check found.
 *
 * @param id unique and stable, such as {@code orders/dirichlet/2d/triangular/k2/linear}; its first part is the family of checks
 * @param claim what its kind of check is about, such as "The error estimate"
 * @param statement what the check asserts, in a sentence
 * @param reason why it has this status, in plain words
 * @param topic a tag beside those of the id, or empty
 * @param unfinished whether a crash, a broken job or a missing result ended it
 * @param expectedFailure the declared reason if it failed as declared, or else empty
 */
public record CheckResult(
        String id,
        String claim,
        String statement,
        Status status,
        String reason,
        List<Measurement> measurements,
        List<Series> series,
        List<Exhibit> exhibits,
        double seconds,
        String topic,
        boolean unfinished,
        String expectedFailure) {

    /** The title of a text that qualifies the verdict. */
    public static final String REMARK = "Remark";

    public CheckResult {
        measurements = List.copyOf(measurements);
        series = List.copyOf(series);
        exhibits = List.copyOf(exhibits);
    }

    public CheckResult(
            String id,
            String claim,
            String statement,
            Status status,
            String reason,
            List<Measurement> measurements,
            List<Series> series,
            List<Exhibit> exhibits,
            double seconds) {
        this(id, claim, statement, status, reason, measurements, series, exhibits, seconds, "", false, "");
    }

    public boolean failedAsExpected() {
        return !expectedFailure.isEmpty();
    }

    public List<Measurement> outOfBounds() {
        return measurements.stream().filter(measured -> !measured.holds()).toList();
    }

    /** What it counts as in the verdict of a run. */
    public Status verdict() {
        return failedAsExpected() ? Status.PASS : status;
    }

    /** The reason, after the declared one if the failure was expected. */
    public String explanation() {
        return failedAsExpected() ? "Expected failure: " + expectedFailure + "\n" + reason : reason;
    }

    public boolean hasTag(String tag) {
        return Tags.match(List.of(tag), id, topic);
    }

    /** Whether it did not pass on account of finite numbers that it measured. No other failure can be expected. */
    public boolean failsOnItsNumbers() {
        DoubleStream values = DoubleStream.concat(
                measurements.stream().mapToDouble(Measurement::value),
                series.stream().flatMap(one -> one.levels().stream()).mapToDouble(Series.Level::error));
        return status.isProblem()
                && !unfinished
                && measurements.size() + series.size() > 0
                && values.allMatch(Double::isFinite);
    }

    /** The same, with the reason of the longest of these tags that it has, if it failed as declared. */
    public CheckResult expecting(Map<String, String> reasons) {
        String why = reasons.keySet().stream()
                .filter(tag -> hasTag(tag) && failsOnItsNumbers())
                .max(Comparator.comparingInt(String::length))
                .map(reasons::get)
                .map(declared -> declared.isBlank() ? "No reason is given." : declared)
                .orElse(expectedFailure);
        return new CheckResult(
                id, claim, statement, status, reason, measurements, series, exhibits, seconds, topic, unfinished, why);
    }

    public static List<String> remarks(List<Exhibit> exhibits) {
        return exhibits.stream()
                .flatMap(exhibit ->
                        exhibit instanceof Exhibit.Text text && text.title().equals(REMARK)
                                ? Stream.of(text.text())
                                : Stream.of())
                .toList();
    }

    /** The family of checks, such as {@code orders}. */
    public String family() {
        return Tags.family(id);
    }
}
