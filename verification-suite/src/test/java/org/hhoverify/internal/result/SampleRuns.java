package org.hhoverify.internal.result;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Made-up runs, for the tests of what presents them. */
public final class SampleRuns {
    public static final double FLOOR = 1e-12;

    private SampleRuns() {}

    /** Errors of exactly C h^p, for h = 1/2, 1/4 and so on. */
    public static Series powerLaw(String name, double constant, double order, int levels, int newton) {
        List<Series.Level> meshes = IntStream.rangeClosed(1, levels)
                .mapToObj(i -> new Series.Level(
                        "grid:" + i,
                        Math.pow(0.5, i),
                        10L << (2 * i),
                        constant * Math.pow(0.5, i * order),
                        i > 1,
                        newton))
                .toList();
        return new Series(name, meshes, 2, 1.75, order, 0.01, FLOOR, Status.PASS, "Settled.");
    }

    public static CheckResult check(String id, Status status, Series... series) {
        return new CheckResult(
                id, "Lemma 1", "It holds.", status, "Because.", List.of(), List.of(series), List.of(), 0.5);
    }

    public static RunInfo info(long seed, List<String> only, int shard, int shards, String... arguments) {
        return info("", seed, only, shard, shards, arguments);
    }

    public static RunInfo info(
            String baseline, long seed, List<String> only, int shard, int shards, String... arguments) {
        return new RunInfo(
                "0.1.0",
                "17",
                "machine",
                "hho",
                "",
                "quick",
                "",
                seed,
                only,
                List.of(),
                Map.of(),
                shard,
                shards,
                List.of(arguments),
                Instant.EPOCH,
                6.0 / shards,
                baseline);
    }

    public static RunResult run(RunInfo info, List<String> planned, List<CheckResult> checks) {
        return new RunResult(info, planned, checks, List.of(), List.of());
    }

    public static RunResult run(CheckResult... checks) {
        return shard(1, 1, checks);
    }

    /** Every n-th of the checks. */
    public static RunResult shard(int index, int count, CheckResult... checks) {
        return run(
                info(7, List.of(), index, count, "verify"),
                List.of(checks).stream().map(CheckResult::id).toList(),
                IntStream.range(0, checks.length)
                        .filter(i -> i % count == index - 1)
                        .mapToObj(i -> checks[i])
                        .toList());
    }
}
