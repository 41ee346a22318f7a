package org.hhoverify.internal.external;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a solver is started.
 *
 * @param words the program and its arguments, with placeholders
 * @param versionWords a command that prints the version, and fails if the solver is not installed; may be empty
 * @param placeholders the values of {@code here} and {@code variant}
 * @param packages the Debian packages that install it; may be empty
 * @param seconds the time limit of one job
 * @param batch whether it takes job folders as arguments, many in one start
 */
record Command(
        List<String> words,
        List<String> versionWords,
        Map<String, String> placeholders,
        List<String> packages,
        double seconds,
        boolean batch) {
    static final String DEGREE = "{degree}";
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(here|variant|degree)}");

    Command {
        words = List.copyOf(words);
        versionWords = List.copyOf(versionWords);
        placeholders = Map.copyOf(placeholders);
        packages = List.copyOf(packages);
    }

    /** The command of a job of this degree; a batch has the same for every degree. */
    List<String> line(int degree) {
        return expand(words, Integer.toString(degree));
    }

    /** With {@link #DEGREE} left as it is. */
    List<String> lineForAnyDegree() {
        return expand(words, DEGREE);
    }

    /** The folder of the solver's file. */
    String here() {
        return placeholders.getOrDefault("here", ".");
    }

    List<String> versionLine() {
        return expand(versionWords, DEGREE);
    }

    /** In one pass, so that braces in a folder's name stay as they are. */
    private List<String> expand(List<String> template, String degree) {
        return template.stream()
                .map(word -> PLACEHOLDER
                        .matcher(word)
                        .replaceAll(found -> Matcher.quoteReplacement(
                                found.group().equals(DEGREE)
                                        ? degree
                                        : placeholders.getOrDefault(found.group(1), found.group()))))
                .toList();
    }
}
