package org.hhoverify.internal.result;

import java.util.Collection;
import java.util.List;

/** The words that select checks. */
public final class Tags {
    public static final String LOCKING = "locking";

    /** Ends the id of a problem whose errors are large enough to show in a few printed digits. */
    public static final String FEW_DIGITS = "/few-digits";

    private Tags() {}

    /** Whether any of the tags is the id, or a run of whole segments of it. */
    public static boolean match(Collection<String> tags, String id) {
        return tags.stream().anyMatch(tag -> ("/" + id + "/").contains("/" + tag + "/"));
    }

    /** The same for a check that may have a topic. */
    public static boolean match(Collection<String> tags, String id, String topic) {
        return match(tags, id) || (!topic.isEmpty() && tags.contains(topic));
    }

    public static String family(String id) {
        return id.split("/", 2)[0];
    }

    /** A sentence for each tag of an expected failure under which none of these checks fails. */
    public static List<String> idle(Collection<String> declared, List<CheckResult> checks) {
        return declared.stream()
                .filter(tag -> checks.stream()
                        .noneMatch(check -> check.hasTag(tag) && check.status().isProblem()))
                .map(tag -> "A failure is expected under '" + tag + "', but "
                        + (checks.stream().anyMatch(check -> check.hasTag(tag))
                                ? "nothing fails there; remove it from the expected failures."
                                : "no check has that tag."))
                .toList();
    }
}
