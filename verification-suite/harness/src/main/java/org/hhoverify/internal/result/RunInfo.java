package org.hhoverify.internal.result;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What was run, where and when. A text that does not apply, such as the defect of an ordinary run, is empty.
 *
 * @param only the values of {@code --only}; none selects every check
 * @param expectedFailures the declared reason for each tag
 * @param shardIndex from 1; a whole run is shard 1 of 1
 * @param arguments what followed {@code hho} on the command line
 * @param baseline a digest of the baseline that the run was compared with
 */
public record RunInfo(
        String version,
        String javaVersion,
        String machine,
        String method,
        String defect,
        String profile,
        String study,
        long seed,
        List<String> only,
        List<String> except,
        Map<String, String> expectedFailures,
        int shardIndex,
        int shardCount,
        List<String> arguments,
        Instant start,
        double seconds,
        String baseline) {

    public RunInfo {
        if (shardIndex < 1 || shardIndex > shardCount) {
            throw new IllegalArgumentException("there is no shard " + shardIndex + "/" + shardCount);
        }
        only = List.copyOf(only);
        except = List.copyOf(except);
        expectedFailures = new TreeMap<>(expectedFailures);
        arguments = List.copyOf(arguments);
    }

    /** Whether a check with this id, and no topic, would be selected. */
    public boolean selects(String id) {
        return (only.isEmpty() || Tags.match(only, id)) && !Tags.match(except, id);
    }

    /** Whether it is a shard, or was chosen by tags. */
    public boolean leavesChecksOut() {
        return !only.isEmpty() || !except.isEmpty() || shardCount > 1;
    }
}
