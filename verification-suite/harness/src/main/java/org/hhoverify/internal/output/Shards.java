package org.hhoverify.internal.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.result.Cause;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Diagnosis;
import org.hhoverify.internal.result.RunInfo;
import org.hhoverify.internal.result.RunResult;
import org.hhoverify.internal.result.Untested;
import org.hhoverify.reports.internal.text.Fingerprint;
import org.hhoverify.reports.internal.text.Numbers;

/** Joins the shards of a run into the run. */
public final class Shards {
    private static final int MOST_NAMED_SHARDS = 20;

    private record Shard(Path place, RunResult run) {}

    private Shards() {}

    /** It is bad input unless the places hold each shard of one and the same run exactly once. */
    public static RunResult merge(List<Path> places) {
        List<Shard> given = places.stream()
                .map(place -> new Shard(place, RunOutput.read(place)))
                .toList();
        int count = given.get(0).run().info().shardCount();
        SortedMap<Integer, Shard> byIndex = new TreeMap<>();
        for (Shard shard : given) {
            requireSameRun(given.get(0), shard);
            int index = shard.run().info().shardIndex();
            Shard twin = byIndex.put(index, shard);
            if (twin != null) {
                throw new BadInputException(
                        twin.place() + " and " + shard.place() + " both hold shard " + index + "/" + count);
            }
        }
        if (byIndex.size() < count) {
            throw new BadInputException("the run is not complete; missing: "
                    + IntStream.rangeClosed(1, count)
                            .filter(index -> !byIndex.containsKey(index))
                            .limit(MOST_NAMED_SHARDS)
                            .mapToObj(index -> "shard " + index + "/" + count)
                            .collect(Collectors.joining(", "))
                    + (count - byIndex.size() > MOST_NAMED_SHARDS ? ", and more" : ""));
        }
        List<RunResult> runs = byIndex.values().stream().map(Shard::run).toList();
        RunInfo info = joined(runs.stream().map(RunResult::info).toList());
        return new RunResult(info, runs.get(0).planned(), checks(byIndex.values()), diagnosis(runs), untested(runs));
    }

    /** Each cause once, by how many shards put it first. One shard's known cause outweighs another's unknown. */
    private static List<Diagnosis> diagnosis(List<RunResult> shards) {
        Map<Cause, Diagnosis> byCause = new LinkedHashMap<>();
        List<Cause> leading = new ArrayList<>();
        for (RunResult shard : shards) {
            shard.diagnosis().forEach(found -> byCause.putIfAbsent(found.cause(), found));
            shard.diagnosis().stream().findFirst().ifPresent(found -> leading.add(found.cause()));
        }
        if (leading.stream().anyMatch(cause -> cause != Cause.UNKNOWN)) {
            byCause.remove(Cause.UNKNOWN);
        }
        return byCause.values().stream()
                .sorted(Comparator.comparingInt(found -> -Collections.frequency(leading, found.cause())))
                .toList();
    }

    /** What no shard tested. */
    private static List<Untested> untested(List<RunResult> shards) {
        List<Untested> gaps = new ArrayList<>(shards.get(0).untested());
        shards.forEach(shard -> gaps.retainAll(shard.untested()));
        return gaps;
    }

    private static void requireSameRun(Shard first, Shard other) {
        Map<String, String> theirs = identity(other.run());
        identity(first.run()).forEach((aspect, value) -> {
            if (!value.equals(theirs.get(aspect))) {
                throw new BadInputException(first.place() + " and " + other.place() + " are not shards of one run: the "
                        + aspect + " is " + value + " in one and " + theirs.get(aspect) + " in the other");
            }
        });
    }

    private static Map<String, String> identity(RunResult run) {
        RunInfo info = run.info();
        Map<String, String> identity = new LinkedHashMap<>();
        identity.put("number of shards", Integer.toString(info.shardCount()));
        identity.put("version", info.version());
        identity.put("method", info.method());
        identity.put("defect", info.defect());
        identity.put("profile", info.profile());
        identity.put("study", info.study());
        identity.put("seed", Long.toString(info.seed()));
        identity.put("selection (--only)", String.join(", ", new TreeSet<>(info.only())));
        identity.put("selection (--except)", String.join(", ", new TreeSet<>(info.except())));
        identity.put(
                "list of expected failures",
                String.join(", ", info.expectedFailures().keySet()));
        identity.put("baseline's digest", info.baseline());
        String digest = Fingerprint.of(String.join("\n", run.planned()));
        identity.put("plan", Numbers.count(run.planned().size(), "check") + ", digest " + digest);
        identity.replaceAll((aspect, value) -> value.isEmpty() ? "none" : "'" + value + "'");
        return identity;
    }

    private static List<CheckResult> checks(Collection<Shard> shards) {
        Map<String, Path> owners = new HashMap<>();
        List<CheckResult> checks = new ArrayList<>();
        for (Shard shard : shards) {
            for (CheckResult check : shard.run().checks()) {
                Path owner = owners.put(check.id(), shard.place());
                if (owner != null && !owner.equals(shard.place())) {
                    throw new BadInputException(owner + " and " + shard.place() + " both hold the check " + check.id());
                }
                checks.add(check);
            }
        }
        return checks;
    }

    /** The seconds add up, as they would have on one machine. */
    private static RunInfo joined(List<RunInfo> shards) {
        RunInfo first = shards.get(0);
        return new RunInfo(
                first.version(),
                distinct(shards, RunInfo::javaVersion),
                distinct(shards, RunInfo::machine),
                first.method(),
                first.defect(),
                first.profile(),
                first.study(),
                first.seed(),
                first.only(),
                first.except(),
                first.expectedFailures(),
                1,
                1,
                Replay.without(Set.of("--shard", "--out"), first.arguments()),
                Collections.min(shards.stream().map(RunInfo::start).toList()),
                shards.stream().mapToDouble(RunInfo::seconds).sum(),
                first.baseline());
    }

    private static String distinct(List<RunInfo> shards, Function<RunInfo, String> fact) {
        return shards.stream().map(fact).distinct().collect(Collectors.joining("; "));
    }
}
