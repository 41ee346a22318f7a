package org.hhoverify.internal.check;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The checks that one run performs. Listing, shards, export and the run itself all read this. */
public final class RunPlan {
    private final List<Suite.Entry> planned;
    private final List<Suite.Entry> share;
    private final Map<String, String> expectedFailures = new TreeMap<>();
    private final boolean asksForAFailure;

    public RunPlan(Suite suite, MethodUnderTest underTest, Selection selection) {
        List<Suite.Entry> all = suite.checks(underTest);
        Set<String> seen = new HashSet<>();
        for (String id : ids(all)) {
            if (!seen.add(id)) {
                throw new IllegalStateException("two checks share an id, so one could hide the other: " + id);
            }
        }
        planned = selection.of(all);
        Set<String> dealt = selection.share(ids(planned));
        share = planned.stream()
                .filter(check -> dealt.contains(check.heading().id()))
                .toList();
        expectedFailures.putAll(underTest.abilities().expectedFailures());
        // A solver's tags are for the catalogue, where a misspelt one must show. A study need not have them.
        expectedFailures.keySet().removeIf(tag -> !suite.isCatalogue() && !Selection.anyHas(all, tag));
        expectedFailures.putAll(suite.expectedFailures());
        expectedFailures.keySet().removeIf(tag -> Selection.anyHas(all, tag) && !Selection.anyHas(planned, tag));
        // A study that declares all its checks, and is run whole, has selected nothing.
        asksForAFailure = expectedFailures.keySet().stream()
                .filter(tag ->
                        !selection.only().isEmpty() || !suite.expectedFailures().containsKey(tag))
                .anyMatch(tag -> planned.stream()
                        .allMatch(check ->
                                !check.concernsSolver() || check.heading().hasAny(List.of(tag))));
    }

    /** The ids of the selected checks, before sharding. */
    public List<String> planned() {
        return ids(planned);
    }

    /** Those of this shard. */
    public List<String> share() {
        return ids(share);
    }

    /** The reason for each tag, but for the tags whose checks are all left out. */
    public Map<String, String> expectedFailures() {
        return expectedFailures;
    }

    /** Submits the jobs. A selection that lies wholly inside one declaration asks for that answer, so it is set aside. */
    public Run start(RunObserver... observers) {
        return new Run(share, asksForAFailure ? Map.of() : expectedFailures, List.of(observers));
    }

    private static List<String> ids(List<Suite.Entry> checks) {
        return checks.stream().map(check -> check.heading().id()).sorted().toList();
    }
}
