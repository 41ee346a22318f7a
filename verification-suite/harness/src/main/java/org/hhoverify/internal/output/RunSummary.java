package org.hhoverify.internal.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.RunInfo;
import org.hhoverify.internal.result.RunResult;
import org.hhoverify.internal.result.Status;
import org.hhoverify.internal.result.Tags;
import org.hhoverify.reports.internal.document.Outcome;
import org.hhoverify.reports.internal.text.NaturalOrder;
import org.hhoverify.reports.internal.text.Numbers;

/** The order, the counts and the words that all the outputs of a run share. */
final class RunSummary {
    private final RunResult run;
    private final List<CheckResult> checks;

    RunSummary(RunResult run) {
        this.run = run;
        checks = run.accounted().stream()
                .sorted(Comparator.comparing(CheckResult::id, NaturalOrder.OF_TEXT))
                .toList();
    }

    List<CheckResult> checks() {
        return checks;
    }

    Map<String, List<CheckResult>> byFamily() {
        return checks.stream()
                .collect(Collectors.groupingBy(CheckResult::family, LinkedHashMap::new, Collectors.toList()));
    }

    /** The outcomes that some check has. */
    List<Outcome> outcomes() {
        return Stream.of(Outcome.values())
                .filter(outcome -> count(checks, outcome) > 0)
                .toList();
    }

    /** The failed checks, then the inconclusive ones, then those that failed as expected. */
    List<CheckResult> problems() {
        return checks.stream()
                .filter(check -> check.status().isProblem())
                .sorted(Comparator.comparing(RunSummary::outcome))
                .toList();
    }

    /** A shard cannot tell, until it is merged. */
    List<String> idleDeclarations() {
        return shard().isEmpty() ? Tags.idle(run.info().expectedFailures().keySet(), checks) : List.of();
    }

    /** Whether the solver locks, has not declared it, and fails nothing else. */
    boolean failsOnlyByLocking() {
        List<CheckResult> unexpected =
                checks.stream().filter(check -> check.verdict().isProblem()).toList();
        return run.status() == Status.FAIL
                && !run.info().expectedFailures().containsKey(Tags.LOCKING)
                && unexpected.stream().allMatch(check -> check.hasTag(Tags.LOCKING) && check.failsOnItsNumbers());
    }

    /** A line for each cause, the likeliest first. */
    List<String> diagnosis() {
        return run.diagnosis().stream()
                .map(found -> found.cause() + ": " + found.evidence())
                .toList();
    }

    /** A line for each gap. Only a pass can mislead by them, so no other verdict shows any. */
    List<String> untested() {
        return run.untested().stream()
                .filter(gap -> run.status() == Status.PASS)
                .map(gap -> gap.what() + ": " + gap.why())
                .toList();
    }

    boolean nothingRan() {
        return count(checks, Outcome.NOT_APPLICABLE) == checks.size();
    }

    /** Such as "FAIL: 410 passed, 2 failed". */
    String verdict() {
        List<String> parts = new ArrayList<>();
        if (nothingRan()) {
            parts.add("no check ran");
        }
        outcomes().forEach(outcome -> parts.add(count(checks, outcome) + " " + outcome.words()));
        return run.status() + ": " + String.join(", ", parts) + (shard().isEmpty() ? "" : " in shard " + shard());
    }

    /** What a reader needs to repeat the run. */
    Map<String, String> environment() {
        RunInfo info = run.info();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Command", Replay.ofRun(info));
        facts.put("Method", info.method());
        facts.put("Defect", info.defect());
        facts.put("Profile", info.profile());
        facts.put("Study", info.study());
        facts.put("Only", String.join(", ", info.only()));
        facts.put("Except", String.join(", ", info.except()));
        facts.put("Shard", shard());
        facts.put("Seed", Long.toString(info.seed()));
        facts.put("Baseline digest", info.baseline());
        facts.put("HHO Verify", info.version());
        facts.put("Java", info.javaVersion());
        facts.put("Machine", info.machine());
        facts.put("Start", info.start().toString());
        facts.put("Seconds", Numbers.fixed(info.seconds(), 1));
        facts.values().removeIf(String::isEmpty);
        return facts;
    }

    static long count(List<CheckResult> checks, Outcome outcome) {
        return checks.stream().filter(check -> outcome(check) == outcome).count();
    }

    static Outcome outcome(CheckResult check) {
        return check.failedAsExpected() ? Outcome.EXPECTED : outcome(check.status());
    }

    static Outcome outcome(Status status) {
        return switch (status) {
            case PASS -> Outcome.PASSED;
            case FAIL -> Outcome.FAILED;
            case INCONCLUSIVE -> Outcome.INCONCLUSIVE;
            case NOT_APPLICABLE -> Outcome.NOT_APPLICABLE;
        };
    }

    private String shard() {
        RunInfo info = run.info();
        return info.shardCount() > 1 ? info.shardIndex() + "/" + info.shardCount() : "";
    }
}
