package org.hhoverify.internal.check;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.reports.internal.text.Escape;
import org.hhoverify.reports.internal.text.Numbers;

/** Prints a line for each family of checks, each check that does not pass, and every few seconds in between. */
public final class Progress implements RunObserver {
    private static final long QUIET_MILLISECONDS = 5000;
    private static final long LONG_CHECK_MILLISECONDS = 10_000;

    private final long patience;
    private final PrintWriter log;
    private final int total;
    private final long start = System.nanoTime();
    private final Set<String> families = new HashSet<>();
    private Future<?> heartbeat = CompletableFuture.completedFuture(null);
    private volatile String solving = "";
    private long lastLine;
    private int done;

    public Progress(PrintWriter log, int total) {
        this(log, total, LONG_CHECK_MILLISECONDS);
    }

    /** @param patience the milliseconds after which a check that is still running is named */
    Progress(PrintWriter log, int total, long patience) {
        this.patience = patience;
        this.log = log;
        this.total = total;
    }

    @Override
    public synchronized void started(Heading check) {
        solving = "";
        beatLater(check);
    }

    @Override
    public void asked(PosedProblem posed, int degree) {
        solving = ", on " + posed.meshName() + " with "
                + Numbers.count(posed.mesh().cellCount(), "cell");
    }

    @Override
    public synchronized void checked(CheckResult result) {
        heartbeat.cancel(false);
        done++;
        boolean trouble = result.verdict().isProblem();
        if (families.add(result.family()) || trouble || done == total || elapsed() - lastLine > QUIET_MILLISECONDS) {
            print(result.id() + (trouble ? "  " + result.status() : ""));
        }
    }

    private void beatLater(Heading check) {
        heartbeat = CompletableFuture.runAsync(
                () -> beat(check), CompletableFuture.delayedExecutor(patience, TimeUnit.MILLISECONDS, Runnable::run));
    }

    private synchronized void beat(Heading check) {
        if (!heartbeat.isCancelled()) {
            print(check.id() + "  still running" + solving);
            beatLater(check);
        }
    }

    private synchronized void print(String text) {
        lastLine = elapsed();
        log.printf(Locale.ROOT, "[%4d/%d] %4.0f s  %s%n", done, total, lastLine * 1e-3, Escape.oneLine(text));
    }

    private long elapsed() {
        return (System.nanoTime() - start) / 1_000_000;
    }
}
