package org.hhoverify.internal.external;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.hhoverify.reports.internal.text.Numbers;

/** One run of a command: no shell, no input, a time limit, and no process left behind. */
final class TimedProcess {
    private static final long WATCH_MILLISECONDS = 100;
    private static final long DRAIN_MILLISECONDS = 2000;

    private TimedProcess() {}

    /** Empty if the command ends in time with exit code 0; otherwise words that complete "the solver ...". */
    static Optional<String> run(List<String> command, Path folder, double seconds, LogTail log) {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);

        try (ProcessFamily family = new ProcessFamily()) {
            Process process = family.start(builder);
            Thread reader = new Thread(() -> log.drain(process.getInputStream()), "solver log");
            reader.setDaemon(true);
            reader.start();
            try {
                process.getOutputStream().close();
                long start = System.nanoTime();
                while (!process.waitFor(WATCH_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                    family.watch();
                    if ((System.nanoTime() - start) * 1e-9 > seconds) {
                        return Optional.of("was stopped at its time limit of " + Numbers.brief(seconds) + " s");
                    }
                }
            } finally {
                // The log ends only when no process holds it open.
                family.kill();
                reader.join(DRAIN_MILLISECONDS);
            }
            return process.exitValue() == 0
                    ? Optional.empty()
                    : Optional.of("ended with exit code " + process.exitValue());
        } catch (IOException unstartable) {
            return Optional.of("could not be started: " + unstartable.getMessage());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Optional.of("was interrupted");
        }
    }
}
