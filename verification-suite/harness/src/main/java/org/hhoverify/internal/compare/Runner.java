package org.hhoverify.internal.compare;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.experiment.Solver;
import org.hhoverify.method.Capability;

/**
 * Runs a comparison in two passes. The first measures every solve, several at a time, and warms the JVM up. The second
 * repeats the solves whose cost is wanted, one at a time.
 */
public final class Runner {
    private static final int MOST_TIMINGS = 20;

    /** A solve is timed again while its timings so far, at its best speed, add up to less. Long ones are steady. */
    private static final double SECONDS_PER_SOLVE = 0.2;

    private Runner() {}

    /** The seed shuffles the timings, so that a drift of the machine favours no method */
    public static List<CaseResult> run(Plan plan, long seed, Consumer<String> progress) {
        List<CaseResult> results =
                plan.cases().stream().map(c -> measure(c, progress)).toList();
        Random random = new Random(seed);
        return results.stream()
                .map(result -> result.plan().isTimed() ? time(result, random, progress) : result)
                .toList();
    }

    private static CaseResult measure(Case c, Consumer<String> progress) {
        progress.accept("solving " + c.name());
        int count = c.methods().size();
        List<List<Solve>> curves = each(
                c.tracks().size() * count,
                i -> c.methods().get(i % count),
                i -> curve(c, c.methods().get(i % count), c.tracks().get(i / count)));
        return new CaseResult(
                c,
                curves,
                c.sweep().filter(Case.Sweep::locking).isEmpty()
                        ? List.of()
                        : each(curves.size(), i -> c.methods().get(i % count), i -> loss(c, curves.get(i))),
                each(c.pictures().size(), i -> c.pictures().get(i).compared(), i -> {
                    Case.Picture picture = c.pictures().get(i);
                    Attempt attempt = Attempt.of(picture.compared(), picture.setup(), List.of());
                    return new CaseResult.Snapshot(picture, attempt.solve(), attempt.solved());
                }),
                Double.NaN);
    }

    private static SweepLoss loss(Case c, List<Solve> curve) {
        Solve first = curve.get(0);
        List<Setup> neighbour = c.neighbours().getOrDefault(first.setup().mesh(), List.of());
        return SweepLoss.of(curve, () -> curve(c, first.compared(), neighbour));
    }

    private static List<Solve> curve(Case c, ComparedMethod compared, List<Setup> track) {
        List<Solve> solves = new ArrayList<>();
        double unknownsPerCell = 0;
        for (Setup setup : track) {
            int cells = setup.body().cellCount();
            if (unknownsPerCell * cells > c.mostUnknowns()) {
                break;
            }
            Solve solve = Attempt.of(compared, setup, c.probe()).solve();
            unknownsPerCell = solve.isSolved() ? solve.get(Quantity.UNKNOWNS) / cells : unknownsPerCell;
            solves.add(solve);
        }
        return solves;
    }

    /** Methods that declare it safe share the processors. Any other runs alone. */
    private static <T> List<T> each(int count, IntFunction<ComparedMethod> compared, IntFunction<T> work) {
        Map<Integer, T> done = new ConcurrentHashMap<>();
        AtomicInteger next = new AtomicInteger();

        // Jobs differ widely in length, so they are taken one by one.
        IntStream.range(0, MethodOptions.DEFAULTS.threads()).parallel().forEach(thread -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                Solver solver = compared.apply(i).with(OptionalDouble.empty()).solver();
                if (solver.abilities().declares(Capability.THREAD_SAFE)) {
                    done.put(i, work.apply(i));
                }
            }
        });
        return IntStream.range(0, count)
                .mapToObj(i -> done.computeIfAbsent(i, work::apply))
                .toList();
    }

    private static CaseResult time(CaseResult result, Random random, Consumer<String> progress) {
        progress.accept("timing " + result.plan().name());
        List<Solve> order =
                new ArrayList<>(result.solves().filter(Solve::isSolved).toList());
        Map<Solve, Solve> timed = new HashMap<>();
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long wall = 0;
        long processor = 0;
        for (int round = 0; round < MOST_TIMINGS; round++) {
            Collections.shuffle(order, random);
            for (Solve solve : order) {
                Solve latest = timed.getOrDefault(solve, solve);
                if (round == 0 || (latest.isSolved() && round * latest.get(Quantity.SECONDS) < SECONDS_PER_SOLVE)) {
                    long start = System.nanoTime();
                    long used = threads.getCurrentThreadCpuTime();
                    timed.put(solve, Attempt.timed(latest));
                    if (solve.compared().isBuiltIn()) {
                        wall += System.nanoTime() - start;
                        processor += threads.getCurrentThreadCpuTime() - used;
                    }
                }
            }
        }
        return new CaseResult(
                result.plan(),
                result.curves().stream()
                        .map(curve -> curve.stream()
                                .map(solve -> timed.getOrDefault(solve, solve))
                                .toList())
                        .toList(),
                result.losses(),
                result.snapshots(),
                wall > 0 && processor > 0 ? (double) processor / wall : Double.NaN);
    }
}
