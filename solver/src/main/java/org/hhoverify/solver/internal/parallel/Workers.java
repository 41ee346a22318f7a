package org.hhoverify.solver.internal.parallel;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;

/** Runs loops on a fixed number of threads, the caller's among them. There is nothing to close, and loops may nest. */
public final class Workers {
    /** Runs loops on the calling thread alone. */
    public static final Workers ONE = new Workers(1);

    private static final Executor HELPERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "hho-worker");
        thread.setDaemon(true);
        return thread;
    });

    private final int threads;

    public Workers(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("the number of threads must be at least 1, not " + threads);
        }
        this.threads = threads;
    }

    public int threads() {
        return threads;
    }

    /**
     * Calls {@code body} for 0 to {@code count} − 1, and returns when no call is running. If calls fail, it throws what
     * the lowest index threw, as a plain loop would.
     */
    public void forEach(int count, IntConsumer body) {
        int used = Math.min(threads, count);
        if (used <= 1) {
            for (int i = 0; i < count; i++) {
                body.accept(i);
            }
            return;
        }
        SharedLoop loop = new SharedLoop(count, used, body);
        try {
            for (int i = 1; i < used; i++) {
                HELPERS.execute(loop);
            }
        } finally {
            loop.run();
            loop.finish();
        }
    }
}
