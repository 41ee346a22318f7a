package org.hhoverify.internal.catalogue.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hhoverify.internal.check.CheckDefinition;
import org.hhoverify.internal.check.Evidence;
import org.hhoverify.internal.check.Locking;
import org.hhoverify.internal.check.ProblemSequence;
import org.hhoverify.internal.experiment.Errors;
import org.hhoverify.internal.experiment.Job;
import org.hhoverify.internal.experiment.MeasuredLevel;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.Noise;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.problem.ProblemOnMesh;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.reports.internal.text.Numbers;

/** Judges how the errors grow with λ/μ, by the rule of {@link Locking}. */
public final class Growth {
    /** An error, and the part of it that a solver's digits and tolerance may have caused. */
    private record Norm(String name, ToDoubleFunction<Errors> error, ToDoubleFunction<Noise> noise) {}

    private static final List<Norm> NORMS = List.of(
            new Norm("strain", Errors::strain, Noise::strain),
            new Norm("displacement", Errors::displacement, Noise::displacement));

    private Growth() {}

    /**
     * There is a solve for each ratio, and the first is the measure of the others. The level below is solved only if
     * a loss is suspect, but a costly solver gets its jobs at once.
     */
    public static CheckDefinition check(
            MethodAtDegree method,
            BiFunction<ProblemDescription, Integer, ProblemOnMesh> family,
            int level,
            double[] ratios,
            DoubleFunction<ProblemDescription> atRatio) {
        IntFunction<List<ProblemOnMesh>> atLevel = n -> Arrays.stream(ratios)
                .mapToObj(ratio -> family.apply(atRatio.apply(ratio), n))
                .toList();
        List<ProblemOnMesh> sweep = atLevel.apply(level);
        List<Job> coarser = atLevel.apply(level - 1).stream().map(method::job).toList();
        List<Job> jobs = new ArrayList<>(sweep.stream().map(method::job).toList());
        jobs.addAll(Coverage.isCostly() ? coarser : List.of());
        return new CheckDefinition(jobs, (solutions, evidence) -> {
            Supplier<List<MeasuredLevel>> coarse = () -> coarser.stream()
                    .map(job -> MeasuredLevel.of(solutions.apply(job), method.order()))
                    .toList();
            ProblemSequence.of(sweep)
                    .check(method, (fine, found) -> judge(ratios, fine, coarse, found))
                    .expectation()
                    .accept(solutions, evidence);
        });
    }

    private static void judge(
            double[] ratios, List<MeasuredLevel> fine, Supplier<List<MeasuredLevel>> coarser, Evidence evidence) {
        show(ratios, fine, evidence);
        List<MeasuredLevel> coarse = List.of();
        if (NORMS.stream().anyMatch(norm -> loss(fine, norm).isSuspect())) {
            coarse = coarser.get();
            show(ratios, coarse, evidence);
        }
        for (Norm norm : NORMS) {
            Locking.Loss loss = loss(fine, norm);
            evidence.atMost(
                    "growth of the " + norm.name() + " error (locking)",
                    loss.factor(),
                    coarse.isEmpty() ? Locking.MOST_GROWTH : loss.allowedAfter(loss(coarse, norm)),
                    Locking.BASIS);
        }
    }

    private static Locking.Loss loss(List<MeasuredLevel> sweep, Norm norm) {
        double largest = sweep.stream()
                .skip(1)
                .mapToDouble(level -> Math.max(
                        0,
                        norm.error().applyAsDouble(level.errors())
                                - norm.noise().applyAsDouble(level.noise())))
                .max()
                .orElseThrow();
        return new Locking.Loss(
                largest / norm.error().applyAsDouble(sweep.get(0).errors()),
                sweep.get(0).meanSize());
    }

    private static void show(double[] ratios, List<MeasuredLevel> sweep, Evidence evidence) {
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < ratios.length; i++) {
            Errors e = sweep.get(i).errors();
            rows.add(Stream.of(ratios[i], e.strain(), e.displacement())
                    .map(Numbers::scientific)
                    .toList());
        }
        evidence.show(
                new Exhibit.Grid("Errors on " + sweep.get(0).mesh(), List.of("λ/μ", "strain", "displacement"), rows));
    }
}
