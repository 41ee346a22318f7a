package org.hhoverify.internal.external;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Runs jobs side by side, the largest first, and small ones in batches if the solver takes them. */
final class JobPool {
    /** A batch is closed at either limit, so that progress shows and the processors finish together. */
    private static final int MOST_BATCHED_JOBS = 12;

    private static final int MOST_BATCHED_CELLS = 4000;

    private JobPool() {}

    static void run(SolverDescription solver, List<JobFolder> jobs, int threads, Consumer<String> progress)
            throws IOException {
        int most = solver.command().batch() ? Math.min(MOST_BATCHED_JOBS, (jobs.size() + threads - 1) / threads) : 1;
        List<List<Path>> batches = new ArrayList<>();
        int cells = 0;
        for (JobFolder job : jobs.stream()
                .sorted(Comparator.comparingInt(job -> -job.cells()))
                .toList()) {
            if (batches.isEmpty()
                    || cells >= MOST_BATCHED_CELLS
                    || batches.get(batches.size() - 1).size() == most) {
                batches.add(new ArrayList<>());
                cells = 0;
            }
            batches.get(batches.size() - 1).add(job.path());
            cells += job.cells();
        }
        AtomicInteger done = new AtomicInteger();
        long start = System.nanoTime();
        inParallel(
                threads,
                batches.stream()
                        .<Callable<Integer>>map(batch -> () -> {
                            Launcher.run(solver, batch);
                            int count = done.addAndGet(batch.size());
                            if (jobs.size() > 1) {
                                progress.accept(String.format(
                                        Locale.ROOT,
                                        "[%4d/%d] %4.0f s  jobs of %s",
                                        count,
                                        jobs.size(),
                                        (System.nanoTime() - start) * 1e-9,
                                        solver.name()));
                            }
                            return count;
                        })
                        .toList());
    }

    /** The results in the order of the tasks. It throws what the first to fail threw, once all have ended. */
    static <T> List<T> inParallel(int threads, List<Callable<T>> tasks) throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<T> results = new ArrayList<>();
            for (Future<T> result : pool.invokeAll(tasks)) {
                results.add(result.get());
            }
            return results;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IOException("the run was interrupted", interrupted);
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof IOException unwritable) {
                throw unwritable;
            }
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) Objects.requireNonNull(failed.getCause());
        } finally {
            pool.shutdownNow();
        }
    }
}
