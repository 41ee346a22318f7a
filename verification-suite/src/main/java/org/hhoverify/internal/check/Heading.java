package org.hhoverify.internal.check;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a result says of its check, before any evidence. */
public record Heading(String id, String claim, String statement) {
    static Heading of(Check check, List<String> arguments) {
        String id = Stream.concat(Stream.of(check.id()), arguments.stream()).collect(Collectors.joining("/"));
        return new Heading(id, check.claim().heading(), check.statement());
    }
}
