package org.hhoverify.internal.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.check.Convergence;
import org.hhoverify.internal.check.Subject;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.internal.measure.Sample;
import org.hhoverify.internal.result.Series;
import org.hhoverify.internal.result.Status;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Method;
import org.hhoverify.solver.problem.Problem;

/** Solves on a family, level after level, and judges the orders. */
final class Refinement {
    /** The fewest levels from which the judge will give a verdict. */
    private static final int FEWEST_LEVELS = 3;
    /** No level is added if it would have more unknowns than this, which keeps a run within a 4 GB heap. */
    private static final int MOST_UNKNOWNS_2D = 400_000;

    private static final int MOST_UNKNOWNS_3D = 120_000;

    private final Subject subject;
    private final Family family;
    private final int degree;
    private final Manufactured exact;
    private final BiFunction<Mesh, Manufactured, Problem> posed;

    Refinement(
            Subject subject,
            Family family,
            int degree,
            Manufactured exact,
            BiFunction<Mesh, Manufactured, Problem> posed) {
        this.subject = subject;
        this.family = family;
        this.degree = degree;
        this.exact = exact;
        this.posed = posed;
    }

    Sample at(int level) {
        // Level 3 of these cells, with their fifteen faces each, would take 6 GB at k = 3.
        boolean reduced = family == Family.VORONOI3D && degree >= 3 && level == 3;
        Problem problem = posed.apply(reduced ? family.withSide(6) : family.at(level), exact);
        return Sample.of(
                reduced ? "voronoi3d, 6 cells a side" : family.spec(level),
                problem,
                subject.solve(problem, degree),
                exact,
                subject.method().strainOrder(degree));
    }

    /** Judges against the method's own orders. */
    List<Series> judge() {
        Method method = subject.method();
        return judge(
                samples -> Convergence.judge(samples, method.strainOrder(degree), method.displacementOrder(degree)));
    }

    /** Adds levels while the verdict is inconclusive. The verdict is that of all the levels solved. */
    List<Series> judge(Function<List<Sample>, List<Series>> judge) {
        List<Sample> samples = new ArrayList<>();
        while (true) {
            Sample finest = at(samples.size() + 1);
            samples.add(finest);
            if (samples.size() >= FEWEST_LEVELS) {
                List<Series> series = judge.apply(samples);
                Status status = series.stream().map(Series::status).reduce(Status.PASS, Status::and);
                if (status != Status.INCONCLUSIVE || !canRefine(samples.size(), finest)) {
                    return series;
                }
            }
        }
    }

    private boolean canRefine(int levels, Sample finest) {
        return family.dimension() == 2
                ? levels < 6 && 4L * finest.unknowns() <= MOST_UNKNOWNS_2D
                : levels < 5 && 8L * finest.unknowns() <= MOST_UNKNOWNS_3D;
    }
}
