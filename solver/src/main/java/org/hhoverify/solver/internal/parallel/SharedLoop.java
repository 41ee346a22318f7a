package org.hhoverify.solver.internal.parallel;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One loop, whose chunks are taken in ascending order by whichever thread is free. */
final class SharedLoop implements Runnable {
    /** Enough chunks that the last one leaves the other threads idle for little time. */
    private static final int CHUNKS_PER_THREAD = 64;

    private final int count;
    private final int chunk;
    private final IntConsumer body;
    private int next;
    private int running;
    private int failedIndex = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    SharedLoop(int count, int threads, IntConsumer body) {
        this.count = count;
        this.chunk = Math.max(1, count / threads / CHUNKS_PER_THREAD);
        this.body = body;
    }

    @Override
    public void run() {
        for (int from = take(); from >= 0; from = take()) {
            int i = from;
            try {
                for (int to = from + Math.min(chunk, count - from); i < to; i++) {
                    body.accept(i);
                }
                release(i, null);
            } catch (Throwable thrown) {
                release(i, thrown);
            }
        }
    }

    /** Waits for the chunks that other threads hold. They write to the caller's data, so an interrupt has to wait. */
    synchronized void finish() {
        boolean interrupted = false;
        while (running > 0) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
    }

    /** The start of the next chunk, or −1. After a failure, every lower index has been taken already. */
    private synchronized int take() {
        if (next == count || failure != null) {
            return -1;
        }
        int from = next;
        next += Math.min(chunk, count - from);
        running++;
        return from;
    }

    private synchronized void release(int index, @Nullable Throwable thrown) {
        if (thrown != null && index < failedIndex) {
            failedIndex = index;
            failure = thrown;
        }
        if (--running == 0) {
            notifyAll();
        }
    }
}
