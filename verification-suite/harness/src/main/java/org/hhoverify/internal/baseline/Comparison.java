package org.hhoverify.internal.baseline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hhoverify.internal.baseline.Pairing.Pair;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.internal.result.Measurement;
import org.hhoverify.internal.result.RunResult;
import org.hhoverify.internal.result.Series;
import org.hhoverify.internal.result.Status;
import org.hhoverify.reports.internal.chart.Axis;
import org.hhoverify.reports.internal.chart.Curve;
import org.hhoverify.reports.internal.chart.Curve.Point;
import org.hhoverify.reports.internal.chart.LineChart;
import org.hhoverify.reports.internal.chart.Style;
import org.hhoverify.reports.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Holds one case against its baseline. What has vanished is a failure. What the baseline lacks is inconclusive, unless
 * the baseline is of an earlier release: then it is new, and stands under a claim of its own.
 */
final class Comparison {
    private static final String CLAIM = "Regression baseline";

    private final @Nullable String earlierRelease;
    private final List<String> findings = new ArrayList<>();
    private final List<Measurement> measurements = new ArrayList<>();
    private Status status = Status.PASS;
    private String claim = CLAIM;

    private Comparison(@Nullable String earlierRelease) {
        this.earlierRelease = earlierRelease;
    }

    /**
     * @param outOfBounds the recorded measurements, if the check was under a declaration
     * @param earlierRelease that of the baseline, if a later one may have added what the baseline lacks
     */
    static CheckResult of(
            String id,
            List<Recorded> old,
            @Nullable Map<String, Double> outOfBounds,
            CheckResult check,
            @Nullable String earlierRelease) {
        if (lacksAResult(old, check)) {
            return vanished(id, Status.INCONCLUSIVE, "a result of its check is missing");
        }
        Comparison comparison = new Comparison(earlierRelease);
        if (old.isEmpty() && outOfBounds == null) {
            comparison.status = Status.NOT_APPLICABLE;
            comparison.added("This case");
            return comparison.result(id, List.of());
        }
        if (check.series().isEmpty() && (!old.isEmpty() || check.measurements().isEmpty())) {
            return vanished(id, Status.FAIL, "its check measured no errors");
        }
        Pairing<Recorded, Series> series = Pairing.of(old, Recorded::name, check.series(), Series::name);
        series.pairs().forEach(pair -> comparison.compare(pair.old(), pair.now()));
        series.vanished().forEach(gone -> comparison.fail(gone.name() + ": the series is missing from this run"));
        series.added().forEach(added -> comparison.added(added.name() + ": the series"));
        if (outOfBounds != null) {
            // A bound may rise with its value, as that of locking does, so what holds now can still be worse.
            check.measurements().stream()
                    .filter(now -> check.outOfBounds().contains(now) || outOfBounds.containsKey(now.name()))
                    .forEach(now -> comparison.compare(outOfBounds.getOrDefault(now.name(), now.bound()), now));
        }
        if (comparison.status == Status.PASS) {
            comparison.findings.add(0, outOfBounds == null ? "Nothing moved." : "Nothing grew worse.");
        }
        return comparison.result(id, check.series().isEmpty() ? List.of() : List.of(overlay(id, series)));
    }

    static boolean hasMoved(List<Recorded> old, CheckResult check) {
        return of(check.id(), old, null, check, null).status() != Status.PASS;
    }

    /** Whether a job that was to run elsewhere gave no result, or a finer mesh that the baseline has was not among the jobs. */
    static boolean lacksAResult(List<Recorded> old, CheckResult check) {
        return check.status() == Status.INCONCLUSIVE
                && (check.unfinished()
                        || (!old.isEmpty()
                                && check.series().stream()
                                        .anyMatch(now -> now.levels().size()
                                                < old.get(0).levels().size())));
    }

    static CheckResult vanished(String id, Status status, String cause) {
        Comparison comparison = new Comparison(null);
        comparison.status = status;
        comparison.findings.add("This case is missing from this run: " + cause + ".");
        return comparison.result(id, List.of());
    }

    /** An expected failure may be as bad as it was, and no worse. */
    private void compare(double old, Measurement now) {
        double allowance = Math.copySign(
                Drift.RELATIVE_ERROR_TOLERANCE * old, now.relation() == Measurement.Relation.AT_MOST ? 1 : -1);
        String basis = "The baseline's value, and 0.1% of it. " + Drift.ERROR_BASIS;
        Measurement held = new Measurement(now.name(), now.value(), now.relation(), old + allowance, basis);
        measurements.add(held);
        if (!held.holds()) {
            fail(now.name() + " is " + Numbers.brief(now.value()) + ", which is worse than the " + Numbers.brief(old)
                    + " that the baseline allows");
        }
    }

    private void compare(Recorded old, Series now) {
        Pairing<Recorded.Level, Series.Level> levels =
                Pairing.of(old.levels(), Recorded.Level::mesh, now.levels(), Series.Level::mesh);
        Drift drift = new Drift(old, now, levels.pairs());
        measurements.addAll(drift.measurements());
        drift.findings().forEach(finding -> fail(now.name() + ": " + finding));
        levels.vanished().forEach(level -> fail(now.name() + ": level " + level.mesh() + " is missing from this run"));
        levels.added().forEach(level -> added(now.name() + ": level " + level.mesh()));
    }

    private void fail(String finding) {
        status = Status.FAIL;
        findings.add(finding + ".");
    }

    private void added(String what) {
        if (earlierRelease == null) {
            status = status.and(Status.INCONCLUSIVE);
            findings.add(what + " is missing from the baseline; record it with --update-baseline.");
        } else {
            claim = RunResult.NEW_SINCE + earlierRelease;
            findings.add(
                    what + " is new since the baseline of " + earlierRelease + "; record it with --update-baseline.");
        }
    }

    private static Exhibit overlay(String id, Pairing<Recorded, Series> series) {
        LineChart chart = new LineChart(id + " against its baseline", Axis.log("mesh size h"), Axis.log("error"));
        int number = 0;
        for (Pair<Recorded, Series> pair : series.pairs()) {
            chart.add(oldCurve(pair.old(), number)).add(newCurve(pair.now(), number++));
        }
        for (Recorded old : series.vanished()) {
            chart.add(oldCurve(old, number++));
        }
        for (Series now : series.added()) {
            chart.add(newCurve(now, number++));
        }
        return new Exhibit.Picture("Old and new errors", chart.svg());
    }

    private static Curve oldCurve(Recorded old, int number) {
        Stream<Point> points = old.levels().stream().map(level -> new Point(level.h(), level.error(), true));
        return new Curve(old.name() + ", baseline", Style.of(number).dashed(1), points.toList());
    }

    private static Curve newCurve(Series now, int number) {
        Stream<Point> points = now.levels().stream().map(level -> new Point(level.h(), level.error(), false));
        return new Curve(now.name() + ", this run", Style.of(number), points.toList());
    }

    private CheckResult result(String id, List<Exhibit> exhibits) {
        return new CheckResult(
                RunResult.BASELINE_PREFIX + id,
                status == Status.FAIL ? CLAIM : claim,
                "The errors, orders and Newton counts are those that the baseline recorded.",
                status,
                String.join("\n", findings),
                measurements,
                List.of(),
                exhibits,
                0);
    }
}
