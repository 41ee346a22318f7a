package org.hhoverify.internal.external;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.hhoverify.internal.experiment.SolverFailure;
import org.hhoverify.reports.internal.text.Numbers;

/** One run of a command: no shell, no input, a time limit, and no process left behind. */
final class TimedProcess {
    private static final long WATCH_MILLISECONDS = 100;
    private static final long DRAIN_MILLISECONDS = 2000;

    private TimedProcess() {}

    /** @throws SolverFailure unless the command ends in time with exit code 0 */
    static void run(List<String> command, Path folder, double seconds, LogTail log) {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);

        try (ProcessFamily family = new ProcessFamily()) {
            Process process = family.start(builder);
            Thread reader = new Thread(() -> log.drain(process.getInputStream()), "solver log");
            reader.setDaemon(true);
            reader.start();
            try {
                process.getOutputStream().close();
                await(process, family, seconds);
            } finally {
                // The log ends only when no process holds it open.
                family.kill();
                reader.join(DRAIN_MILLISECONDS);
            }
            if (process.exitValue() != 0) {
                throw new SolverFailure("ended with exit code " + process.exitValue());
            }
        } catch (IOException unstartable) {
            throw new SolverFailure("could not be started: " + unstartable.getMessage());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new SolverFailure("was interrupted");
        }
    }

    private static void await(Process process, ProcessFamily family, double seconds) throws InterruptedException {
        long start = System.nanoTime();
        while (!process.waitFor(WATCH_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            family.watch();
            if ((System.nanoTime() - start) * 1e-9 > seconds) {
                throw new SolverFailure("was stopped at its time limit of " + Numbers.brief(seconds) + " s");
            }
        }
    }
}
