package org.hhoverify.internal.external;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The end of what a process prints. However much that is, it takes a fixed amount of memory. */
final class LogTail {
    private static final int KEPT_BYTES = 16 * 1024;
    private static final int QUOTED_LINES = 12;
    private static final int QUOTED_COLUMNS = 300;

    private byte[] kept = new byte[0];
    private boolean cut;

    /** Empty if there is no such file. */
    static LogTail of(Path file) throws IOException {
        LogTail log = new LogTail();
        if (Files.isRegularFile(file)) {
            log.drain(Files.newInputStream(file));
        }
        return log;
    }

    Optional<String> lastLine() {
        return text().lines().reduce((earlier, later) -> later).map(String::strip);
    }

    void drain(InputStream stream) {
        byte[] chunk = new byte[KEPT_BYTES];
        try (stream) {
            for (int count = stream.read(chunk); count >= 0; count = stream.read(chunk)) {
                append(chunk, count);
            }
        } catch (IOException closed) {
            // Killing the process closes the pipe. What came before is the log.
        }
    }

    /** Without colour codes and other control characters, which would act on the reader's terminal. */
    synchronized String text() {
        return (cut ? "[…] " : "")
                + new String(kept, StandardCharsets.UTF_8)
                        .replaceAll("\\e\\[[0-9;]*[A-Za-z]", "")
                        .replaceAll("\r\n?", "\n")
                        .replaceAll("[\\p{Cc}&&[^\n\t]]", "")
                        .strip();
    }

    /** A sentence with the last lines. */
    String quote() {
        List<String> lines = text().lines()
                .filter(line -> !line.isBlank())
                .map(line ->
                        line.length() > QUOTED_COLUMNS ? "…" + line.substring(line.length() - QUOTED_COLUMNS) : line)
                .toList();
        return lines.isEmpty()
                ? "Its log is empty."
                : "Its log ends:\n> "
                        + String.join("\n> ", lines.subList(Math.max(0, lines.size() - QUOTED_LINES), lines.size()));
    }

    private synchronized void append(byte[] chunk, int count) {
        int dropped = Math.max(0, kept.length + count - KEPT_BYTES);
        byte[] next = Arrays.copyOfRange(kept, dropped, kept.length + count);
        System.arraycopy(chunk, 0, next, next.length - count, count);
        kept = next;
        cut |= dropped > 0;
    }
}
