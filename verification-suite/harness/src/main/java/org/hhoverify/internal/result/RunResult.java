package org.hhoverify.internal.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What one run found, or one shard of it. The ids and the checks are sorted by id, so threads and shards leave no trace in them.
 *
 * @param planned the ids of all the checks that the run selects, before sharding
 * @param diagnosis the likeliest cause first
 */
public record RunResult(
        RunInfo info,
        List<String> planned,
        List<CheckResult> checks,
        List<Diagnosis> diagnosis,
        List<Untested> untested) {
    /** The id of a check's comparison with its baseline is this, then the check's id. */
    public static final String BASELINE_PREFIX = "baseline/";

    /** The claim of what a baseline lacks is this, then the release that recorded the baseline. */
    public static final String NEW_SINCE = "Regression baseline: new since ";

    public RunResult {
        planned = planned.stream().sorted().toList();
        checks = checks.stream().sorted(Comparator.comparing(CheckResult::id)).toList();
        diagnosis = List.copyOf(diagnosis);
        untested = List.copyOf(untested);
    }

    /** The worst verdict of a check. A run in which no check ran is inconclusive, and one that lost a planned check has failed. */
    public Status status() {
        Status worst = accounted().stream().map(CheckResult::verdict).reduce(Status.NOT_APPLICABLE, Status::and);
        return worst == Status.NOT_APPLICABLE ? Status.INCONCLUSIVE : worst;
    }

    /** The checks, and a failure for each planned one that left no result. A shard cannot tell, until it is merged. */
    public List<CheckResult> accounted() {
        if (info.shardCount() > 1) {
            return checks;
        }
        Set<String> reported = checks.stream().map(CheckResult::id).collect(Collectors.toSet());
        List<CheckResult> all = new ArrayList<>(checks);
        planned.stream().filter(id -> !reported.contains(id)).forEach(id -> all.add(lost(id)));
        return all;
    }

    private static CheckResult lost(String id) {
        String statement = "Every planned check reports a result.";
        String reason = "This check was planned, but left no result.";
        return new CheckResult(
                id, "Completeness of the run", statement, Status.FAIL, reason, List.of(), List.of(), List.of(), 0);
    }
}
