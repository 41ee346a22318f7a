package org.hhoverify.reports.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** A short name that follows from a text. It tells texts apart; it is no protection against forgery. */
public final class Fingerprint {
    private Fingerprint() {}

    /** Sixteen hexadecimal digits. */
    public static String of(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "")
                .substring(0, 16);
    }
}
