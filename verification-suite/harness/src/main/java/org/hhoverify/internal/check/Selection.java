package org.hhoverify.internal.check;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.result.Tags;

/**
 * The part of a suite that one run performs.
 *
 * @param only tags; none selects all
 * @param shardIndex from 1
 */
public record Selection(List<String> only, List<String> except, int shardIndex, int shardCount) {
    /** Reads a shard written I/N. */
    public static Selection of(List<String> only, List<String> except, String shard) {
        String[] parts = shard.split("/", -1);
        if (!shard.matches("[1-9]\\d{0,5}/[1-9]\\d{0,5}") || Integer.parseInt(parts[0]) > Integer.parseInt(parts[1])) {
            throw new BadInputException("--shard takes I/N with 1 ≤ I ≤ N, such as 2/4, not '" + shard + "'");
        }
        return new Selection(
                List.copyOf(only), List.copyOf(except), Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
    }

    /** A check that does not concern the solver is kept only for a tag that has no other, so that it can say why. */
    List<Suite.Entry> of(List<Suite.Entry> all) {
        requireKnown("--only", only, all);
        requireKnown("--except", except, all);
        List<Suite.Entry> concerning =
                all.stream().filter(Suite.Entry::concernsSolver).toList();
        List<String> inVain =
                only.stream().filter(tag -> !anyHas(concerning, tag)).toList();
        return all.stream()
                .filter(check -> check.concernsSolver()
                        ? only.isEmpty() || check.heading().hasAny(only)
                        : check.heading().hasAny(inVain))
                .filter(check -> !check.heading().hasAny(except))
                .toList();
    }

    /** Sorted ids are dealt out in turn: neighbours cost about the same, so the shards do too. */
    Set<String> share(List<String> sorted) {
        return IntStream.range(0, sorted.size())
                .filter(i -> i % shardCount == shardIndex - 1)
                .mapToObj(sorted::get)
                .collect(Collectors.toSet());
    }

    public static boolean anyHas(List<Suite.Entry> checks, String tag) {
        return checks.stream().anyMatch(check -> check.heading().hasAny(List.of(tag)));
    }

    /** A tag that selects nothing is likely a typing error. */
    private static void requireKnown(String option, List<String> tags, List<Suite.Entry> all) {
        for (String tag : tags) {
            if (!anyHas(all, tag)) {
                throw new BadInputException(option + " " + tag + " selects no check of this run; the families are "
                        + all.stream()
                                .filter(Suite.Entry::concernsSolver)
                                .map(check -> Tags.family(check.heading().id()))
                                .distinct()
                                .collect(Collectors.joining(", "))
                        + ", and --list prints every id");
            }
        }
    }
}
