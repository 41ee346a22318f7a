package org.hhoverify.internal.check;

import java.util.Collection;
import org.hhoverify.internal.result.Tags;

/**
 * What a result says of its check, before any evidence.
 *
 * @param topic a tag beside those of the id, or empty
 */
public record Heading(String id, String claim, String statement, String topic) {
    public Heading(String id, String claim, String statement) {
        this(id, claim, statement, "");
    }

    public boolean hasAny(Collection<String> tags) {
        return Tags.match(tags, id, topic);
    }
}
