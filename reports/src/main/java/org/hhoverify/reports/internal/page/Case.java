package org.hhoverify.reports.internal.page;

import java.util.List;

/**
 * One entry of the page.
 *
 * @param id the same from run to run: links and history follow it
 * @param sections the headings above it, outermost first; three at most
 * @param message shown in a banner above the content, unless it is empty
 */
public record Case(
        String id,
        List<String> sections,
        String name,
        Outcome outcome,
        String message,
        double seconds,
        Content content) {
    /** How a case ended. */
    public enum Outcome {
        PASSED,
        FAILED,
        INCONCLUSIVE,
        NOT_APPLICABLE
    }

    public Case {
        if (sections.size() > 3) {
            throw new IllegalArgumentException("Allure nests three sections at most, not " + sections);
        }
        sections = List.copyOf(sections);
    }

    /** A case that presents something and judges nothing. */
    public static Case shown(String section, String name, Content content) {
        return new Case(section + "/" + name, List.of(section), name, Outcome.PASSED, "", 0, content);
    }
}
