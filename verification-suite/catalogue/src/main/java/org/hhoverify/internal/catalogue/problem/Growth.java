package org.hhoverify.internal.catalogue.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.hhoverify.internal.check.CheckDefinition;
import org.hhoverify.internal.check.Evidence;
import org.hhoverify.internal.check.Locking;
import org.hhoverify.internal.check.ProblemSequence;
import org.hhoverify.internal.experiment.Errors;
import org.hhoverify.internal.experiment.MeasuredLevel;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.problem.ProblemOnMesh;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.reports.internal.text.Numbers;

/** Judges how the errors on one mesh grow with λ/μ. */
public final class Growth {
    private Growth() {}

    /** There is a solve for each ratio, and the first is the measure of the others. */
    public static CheckDefinition check(MethodAtDegree method, double[] ratios, DoubleFunction<ProblemOnMesh> atRatio) {
        return ProblemSequence.of(Arrays.stream(ratios).mapToObj(atRatio).toList())
                .check(method, (solves, evidence) -> judge(ratios, solves, evidence));
    }

    private static void judge(double[] ratios, List<MeasuredLevel> solves, Evidence evidence) {
        Errors first = solves.get(0).errors();
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < ratios.length; i++) {
            Errors e = solves.get(i).errors();
            rows.add(Stream.of(ratios[i], e.strain(), e.displacement())
                    .map(Numbers::scientific)
                    .toList());
            if (i > 0) {
                record(evidence, "strain", e.strain() / first.strain());
                record(evidence, "displacement", e.displacement() / first.displacement());
            }
        }
        evidence.show(
                new Exhibit.Grid("Errors on " + solves.get(0).mesh(), List.of("λ/μ", "strain", "displacement"), rows));
    }

    private static void record(Evidence evidence, String error, double growth) {
        evidence.atMost("growth of the " + error + " error (locking)", growth, Locking.MOST_GROWTH, Locking.BASIS);
    }
}
